import type { JSX } from 'preact';
import { numberOf } from '../../machines/campaign-data.ts';
import { currentBests, currentLevel, currentPlace, type GameContext } from '../../machines/context.ts';
import type { LevelSummary } from '../../machines/level.ts';
import { hidesSecret, levelsReached } from '../../machines/progress.ts';
import { titleOf } from '../../src/game/levels/built-in.ts';
import { formatTime } from '../art/formats.ts';
import { Picker } from './picker.tsx';

interface LevelPickerProps {
  readonly context: GameContext;
  onPick(id: string): void;
  onPlay(id: string): void;
}

/** A button on the card for each level of the place, with its medal and best time. Tab picks one, and a click plays it. */
export function LevelPicker({ context, onPick, onPlay }: LevelPickerProps): JSX.Element | null {
  const place = currentPlace(context);
  if (place.kind !== 'region' && place.kind !== 'secret') return null;

  const [{ campaign }, { records }] = [context, currentBests(context)];
  const picked = currentLevel(context);
  const [levels, reached] =
    place.kind === 'region' ? [place.levels, levelsReached(context, place)] : [[picked], [picked]];

  function buttonFor(level: LevelSummary): JSX.Element {
    const { id } = level;
    const [number, record, isReached] = [numberOf(campaign, id), records[id], reached.includes(level)];
    const name = isReached ? titleOf(campaign, id) : `${number}, not reached`;
    const isHinted = isReached && hidesSecret(context, id);
    const label = record ? `${name}: ${record.medal} medal, ${formatTime(record.seconds)}` : name;

    return (
      <button
        key={id}
        type="button"
        class="slab"
        data-medal={record?.medal ?? (isReached ? 'none' : 'locked')}
        title={name}
        data-hint={isHinted || undefined}
        aria-label={isHinted ? `${label}. It hides a secret exit` : label}
        aria-current={level === picked}
        aria-disabled={!isReached}
        tabIndex={isReached ? 0 : -1}
        onFocus={() => isReached && level !== picked && onPick(id)}
        onClick={() => onPlay(id)}
      >
        {record ? formatTime(record.seconds) : number}
      </button>
    );
  }

  return <Picker label="Levels">{levels.map(buttonFor)}</Picker>;
}
