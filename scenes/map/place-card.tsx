import type { ComponentChildren, JSX } from 'preact';
import type { Place } from '../../machines/campaign-data.ts';
import { currentBests, currentLevel, currentPlace, type GameContext } from '../../machines/context.ts';
import { levelsReached } from '../../machines/progress.ts';
import type { Controls } from '../../src/game/input/controls.ts';
import { titleOf } from '../../src/game/levels/built-in.ts';
import { PRIZES } from '../art/prizes.ts';
import { Icon } from '../ui/icon.tsx';
import { type Prompt, Prompts } from '../ui/prompts.tsx';

const CONFIRM_DOES: Readonly<Record<Place['kind'], string>> = {
  region: 'Attack',
  miniGame: 'Play',
  exit: 'Sail home',
  crossroads: '',
};

export function describePlace(context: GameContext): string {
  const place = currentPlace(context);

  switch (place.kind) {
    case 'region': {
      const { id } = currentLevel(context);
      return `${context.won.includes(id) ? 'Play again' : 'Next up'}: ${titleOf(context.campaign, id)}`;
    }
    case 'miniGame': {
      const { name } = PRIZES[place.prize];
      const best = currentBests(context).miniGameBests[place.id];
      if (context.prizes.includes(place.id))
        return `You have won ${name} here. ${best ? `Can you beat your best of ${best}?` : 'Play on for a best score.'}`;
      return `Score ${place.pointsForPrize} in ${place.level.seconds} seconds to win ${name}.${best ? ` Your best is ${best}.` : ''}`;
    }
    case 'exit':
      return 'Sail home to read your report. You can come back.';
    case 'crossroads':
      return 'The road forks here. Pick a way and drive on.';
  }
}

function promptsFor(context: GameContext, { device }: Controls): Prompt[] {
  if (device === 'touch') return [['confirm', 'a place to drive there']];

  const place = currentPlace(context);
  const confirm: Prompt[] = CONFIRM_DOES[place.kind] ? [['confirm', CONFIRM_DOES[place.kind]]] : [];
  const pick: Prompt[] = place.kind === 'region' && levelsReached(context, place).length > 1 ? [['pick', 'Level']] : [];
  return [['travel', 'Drive'], ...pick, ...confirm, ['pauseKey', 'Players'], ['back', 'Title']];
}

interface PlaceCardProps {
  readonly context: GameContext;
  readonly controls: Controls;
  readonly words: string;
  /** The levels to pick from. */
  readonly children: ComponentChildren;
}

/** Says what is at the place where the player stands, and what they can do there. */
export function PlaceCard({ context, controls, words, children }: PlaceCardProps): JSX.Element {
  const place = currentPlace(context);
  const isTouch = controls.device === 'touch';

  return (
    <div class="foot" data-device={controls.device}>
      <div class="card place">
        <div>
          <h2>{place.name}</h2>
          <p>{words}</p>
        </div>
        {place.kind === 'miniGame' && <Icon name={PRIZES[place.prize].icon} />}
        {children}
      </div>
      <Prompts controls={controls} prompts={promptsFor(context, controls)} />
      {isTouch && (
        <button type="button" class="slab back" onClick={() => controls.buttons.tap('TouchBack')}>
          Title
        </button>
      )}
      {isTouch && CONFIRM_DOES[place.kind] && (
        <button type="button" class="slab confirm" onClick={() => controls.buttons.tap('TouchConfirm')}>
          {CONFIRM_DOES[place.kind]}
        </button>
      )}
    </div>
  );
}
