import type { Director } from 'finite-front/director';
import { render } from 'preact';
import type { GameMachine } from '../../../machines/game.ts';
import type { BattleFeed } from '../../game/replay/battle-feed.ts';
import type { Device, Enemy } from '../../game/world/world.ts';

interface Host {
  isInspecting(): boolean;
  pick(thinker: Enemy | Device): void;
}

/** Over each enemy and device: while the game is frozen a button that picks its chart, and if asked the name of its state. */
export function tagEnemies(
  director: Director<GameMachine>,
  battleFeed: BattleFeed,
  { isInspecting, pick }: Host,
): { showStates(isOn: boolean): void } {
  const element = Object.assign(document.createElement('div'), { id: 'tags' });
  document.getElementById('game')?.append(element);
  let showsStates = false;

  function draw(): void {
    const { showing } = battleFeed;
    const isFrozen = director.clock.paused;
    document.documentElement.toggleAttribute('data-frozen', isFrozen);

    const world = isInspecting() && (isFrozen || showsStates) ? showing?.world : undefined;
    // Enemies come last, so that one which stands on a device can still be picked.
    const tags = [...(world?.devices ?? []), ...(world?.enemies ?? [])].flatMap((thinker) => {
      const [places, chart] = 'parts' in thinker ? [thinker.parts, 'chart'] : [[thinker], 'brain'];
      return places.map(({ at }, index) => {
        const { x = 0, y = 0 } = showing?.placeOf(at) ?? {};
        // Any tile of a device takes a click, but only its first has a label or takes the focus.
        const isFirst = index === 0;
        return (
          <div key={`${thinker.id} ${index}`} style={{ left: `${100 * x}%`, top: `${100 * y}%` }}>
            {showsStates && isFirst && <span>{thinker.state}</span>}
            {isFrozen && (
              <button
                type="button"
                class={chart}
                tabIndex={isFirst ? 0 : -1}
                aria-hidden={!isFirst}
                aria-label={`Show the ${chart} of ${thinker.kind} ${thinker.id}`}
                onClick={() => pick(thinker)}
              />
            )}
          </div>
        );
      });
    });
    render(tags, element);
    requestAnimationFrame(draw);
  }

  requestAnimationFrame(draw);
  return {
    showStates(isOn) {
      showsStates = isOn;
    },
  };
}
