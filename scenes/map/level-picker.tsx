import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { numberOf } from '../../machines/campaign-data.ts';
import { currentBests, currentLevel, currentPlace, type GameContext } from '../../machines/context.ts';
import type { LevelSummary } from '../../machines/level.ts';
import { levelsReached } from '../../machines/progress.ts';
import { hasKeys } from '../../src/game/input/has-keys.ts';
import { titleOf } from '../../src/game/levels/built-in.ts';
import { formatTime } from '../art/text.ts';

interface LevelPickerProps {
  readonly context: GameContext;
  onPick(id: string): void;
  onPlay(id: string): void;
}

/** A button on the card for each level of the region, with its medal and best time. Tab picks one, and a click plays it. */
export function LevelPicker({ context, onPick, onPlay }: LevelPickerProps): JSX.Element | null {
  const row = useRef<HTMLElement>(null);
  // Enter plays the level that is picked, so the focus may rest on no other.
  useLayoutEffect(() => {
    if (hasKeys() && row.current?.contains(document.activeElement))
      row.current.querySelector<HTMLElement>('[aria-current=true]')?.focus({ preventScroll: true });
  });

  const place = currentPlace(context);
  if (place.kind !== 'region') return null;

  const [{ campaign }, { records }] = [context, currentBests(context)];
  const [picked, reached] = [currentLevel(context), levelsReached(context, place)];

  function buttonFor(level: LevelSummary): JSX.Element {
    const { id } = level;
    const [number, record, isReached] = [numberOf(campaign, id), records[id], reached.includes(level)];
    const name = isReached ? titleOf(campaign, id) : `${number}, not reached`;

    return (
      <button
        key={id}
        type="button"
        class="slab"
        data-medal={record?.medal ?? (isReached ? 'none' : 'locked')}
        title={name}
        aria-label={record ? `${name}: ${record.medal} medal, ${formatTime(record.seconds)}` : name}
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

  return (
    <nav class="levels" aria-label="Levels" ref={row}>
      {place.levels.map(buttonFor)}
    </nav>
  );
}
