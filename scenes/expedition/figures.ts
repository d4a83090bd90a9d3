import { RUN_LENGTH, TOP_RANK } from '../../machines/expedition/roads.ts';
import { type Run, stageOf, winsOf } from '../../machines/expedition/run.ts';
import { formatNumber, formatTime } from '../art/formats.ts';

/** One of a run's results, beside the best of its rank before it. */
export interface Figure {
  readonly name: string;
  readonly value: string;
  readonly best: string | undefined;
  readonly isNewBest: boolean;
}

export function figuresOf(run: Run): Figure[] {
  const { toBeat, seconds, points } = run;
  const quickest = toBeat?.seconds;

  return [
    {
      name: 'Battles won',
      value: String(winsOf(run)),
      best: toBeat && String(toBeat.wins),
      isNewBest: winsOf(run) > (toBeat?.wins ?? 0),
    },
    {
      name: 'Time',
      value: formatTime(seconds),
      best: quickest === undefined ? undefined : formatTime(quickest),
      isNewBest: stageOf(run) === 'won' && seconds < (quickest ?? Number.POSITIVE_INFINITY),
    },
    {
      name: 'Points',
      value: formatNumber(points),
      best: toBeat && formatNumber(toBeat.points),
      isNewBest: points > (toBeat?.points ?? 0),
    },
  ];
}

/** The rank that a run has opened, by being the first to win its own. */
export function unlockedBy(run: Run): number | undefined {
  const isFirstWin = winsOf(run) >= RUN_LENGTH && (run.toBeat?.wins ?? 0) < RUN_LENGTH;
  return isFirstWin && run.rank < TOP_RANK ? run.rank + 1 : undefined;
}
