import type { ComponentChildren, JSX } from 'preact';
import { islandOf, type Place } from '../../machines/campaign-data.ts';
import { currentBests, currentIsland, currentLevel, currentPlace, type GameContext } from '../../machines/context.ts';
import { hidesSecret, landingOf, levelsReached } from '../../machines/progress.ts';
import type { Controls } from '../../src/game/input/controls.ts';
import { titleOf } from '../../src/game/levels/built-in.ts';
import { PRIZES } from '../art/prizes.ts';
import { Icon } from '../ui/icon.tsx';
import { type Prompt, Prompts } from '../ui/prompts.tsx';
import type { Voyage } from './map-input.ts';

const CONFIRM_DOES: Readonly<Record<Place['kind'], string>> = {
  region: 'Attack',
  miniGame: 'Play',
  secret: 'Play',
  exit: 'Sail home',
  crossroads: '',
};

function confirmDoes(context: GameContext, voyage: Voyage | undefined): string {
  return voyage === 'across' ? 'Sail' : CONFIRM_DOES[currentPlace(context).kind];
}

export function hintAt(context: GameContext): string | undefined {
  const isHinted = currentPlace(context).kind === 'region' && hidesSecret(context, currentLevel(context).id);
  return isHinted ? 'Hides a secret exit' : undefined;
}

export function describePlace(context: GameContext, voyage: Voyage | undefined): string {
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
    case 'secret':
      return `${context.won.includes(place.level.id) ? 'Solve again' : 'A puzzle'}: ${titleOf(context.campaign, place.level.id)}. It costs no life.`;
    case 'exit': {
      const landing = voyage === 'across' && landingOf(context);
      if (landing) return `Cross to ${islandOf(context.campaign, landing.id).name}. You can come back.`;
      return 'Sail home to read your report. You can come back.';
    }
    case 'crossroads':
      return 'The road forks here. Pick a way and drive on.';
  }
}

function promptsFor(context: GameContext, { device }: Controls, voyage: Voyage | undefined): Prompt[] {
  if (device === 'touch') return [['confirm', 'a place to drive there']];

  const place = currentPlace(context);
  const does = confirmDoes(context, voyage);
  const confirm: Prompt[] = does ? [['confirm', does]] : [];
  const hasChoice = place.kind === 'region' ? levelsReached(context, place).length > 1 : voyage !== undefined;
  const pick: Prompt[] = hasChoice ? [['pick', voyage ? 'Voyage' : 'Level']] : [];
  return [['travel', 'Drive'], ...pick, ...confirm, ['pauseKey', 'Players'], ['back', 'Title']];
}

interface PlaceCardProps {
  readonly context: GameContext;
  readonly controls: Controls;
  readonly words: string;
  readonly voyage: Voyage | undefined;
  /** The levels or voyages to pick from. */
  readonly children: ComponentChildren;
}

/** Says what is at the place where the player stands, and what they can do there. */
export function PlaceCard({ context, controls, words, voyage, children }: PlaceCardProps): JSX.Element {
  const place = currentPlace(context);
  const isTouch = controls.device === 'touch';
  const isOnFirstIsland = currentIsland(context) === context.campaign.islands[0];
  const [hint, does] = [hintAt(context), confirmDoes(context, voyage)];

  return (
    <div class={isOnFirstIsland ? 'foot' : 'foot overseas'} data-device={controls.device}>
      <div class="card place">
        <div>
          <div class="head">
            <h2>{place.name}</h2>
            {hint && (
              <small class="hint">
                <Icon name="secret-key" />
                <span>{hint}</span>
              </small>
            )}
          </div>
          <p>{words}</p>
        </div>
        {place.kind === 'miniGame' && <Icon name={PRIZES[place.prize].icon} />}
        {children}
      </div>
      <Prompts controls={controls} prompts={promptsFor(context, controls, voyage)} />
      {isTouch && (
        <button type="button" class="slab back" onClick={() => controls.buttons.tap('TouchBack')}>
          Title
        </button>
      )}
      {isTouch && does && (
        <button type="button" class="slab confirm" onClick={() => controls.buttons.tap('TouchConfirm')}>
          {does}
        </button>
      )}
    </div>
  );
}
