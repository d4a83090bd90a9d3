import type { Director } from 'finite-front/director';
import { render } from 'preact';
import type { GameMachine } from '../../../machines/game.ts';
import type { BattleFeed } from '../../game/replay/battle-feed.ts';
import type { Enemy } from '../../game/world/world.ts';

interface Host {
  isInspecting(): boolean;
  pick(enemy: Enemy): void;
}

/** Over each enemy: while the game is frozen a button that picks its brain, and if asked the name of its state. */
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

    const enemies = showing && isInspecting() && (isFrozen || showsStates) ? showing.world.enemies : [];
    const tags = enemies.map((enemy) => {
      const { x = 0, y = 0 } = showing?.placeOf(enemy.at) ?? {};
      return (
        <div key={enemy.id} style={{ left: `${100 * x}%`, top: `${100 * y}%` }}>
          {showsStates && <span>{enemy.state}</span>}
          {isFrozen && (
            <button
              type="button"
              aria-label={`Show the brain of ${enemy.kind} ${enemy.id}`}
              onClick={() => pick(enemy)}
            />
          )}
        </div>
      );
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
