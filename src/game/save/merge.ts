import { bestOf } from '../../../machines/medals.ts';
import type { Bests, Progress } from '../../../machines/progress.ts';
import type { Save } from './format.ts';

/** As a text that is the same for the same progress, whatever the order of its parts. */
export function printProgress({ won, prizes, secrets, records, miniGameBests, coop, ...rest }: Progress): string {
  const sorted = (object: object): unknown[] => Object.entries(object).sort(([a], [b]) => (a < b ? -1 : 1));
  const parts = [records, miniGameBests, coop.records, coop.miniGameBests, rest];
  return JSON.stringify([won.toSorted(), prizes.toSorted(), secrets.toSorted(), ...parts.map(sorted)]);
}

function winsOf({ won, prizes, secrets, records, miniGameBests, coop }: Progress): string[] {
  const bests = [records, miniGameBests, coop.records, coop.miniGameBests].flatMap((part, index) =>
    Object.entries(part).map((entry) => JSON.stringify([index, entry])),
  );
  return [...won, ...prizes, ...secrets, ...bests];
}

function mergeBests(mine: Bests, theirs: Bests): Bests {
  const better = Object.entries(mine.records).map(([id, result]) => [id, bestOf(result, theirs.records[id])]);
  const higher = Object.entries(mine.miniGameBests).map(([id, points]) => [
    id,
    Math.max(points, theirs.miniGameBests[id] ?? 0),
  ]);
  return {
    records: { ...theirs.records, ...Object.fromEntries(better) },
    miniGameBests: { ...theirs.miniGameBests, ...Object.fromEntries(higher) },
  };
}

/**
 * What to store when this tab has gone from `base` to `mine`, and the store holds `theirs`. If another
 * tab has played meanwhile, nothing that either has won is dropped.
 */
export function mergeProgress({ base, mine, theirs }: Record<'base' | 'mine' | 'theirs', Progress>): Progress {
  if (printProgress(theirs) === printProgress(base)) return mine;
  if (printProgress(mine) === printProgress(base)) return theirs;

  // A tab that has won nothing new does not bring back what the other has erased.
  const kept = winsOf(mine).every((win) => winsOf(base).includes(win)) ? theirs : mine;

  const sum = (name: 'attempt' | 'score' | 'stars' | 'tanksDestroyed'): number =>
    Math.max(theirs[name] + Math.max(mine[name] - base[name], 0), kept[name]);
  const newBest = mine.bestScore > base.bestScore ? mine.bestScore : 0;

  return {
    place: mine.place,
    attempt: sum('attempt'),
    // With no life left, the title would take the other tab's score.
    lives: kept.lives || theirs.lives,
    won: [...new Set([...theirs.won, ...kept.won])],
    prizes: [...new Set([...theirs.prizes, ...kept.prizes])],
    secrets: [...new Set([...theirs.secrets, ...kept.secrets])],
    ...mergeBests(kept, theirs),
    coop: mergeBests(kept.coop, theirs.coop),
    score: sum('score'),
    bestScore: Math.max(theirs.bestScore, kept.bestScore, newBest, sum('score')),
    stars: sum('stars'),
    tanksDestroyed: sum('tanksDestroyed'),
  };
}

/** The same for a whole save. A setting that both have changed is as this tab has it. */
export function mergeSaves({ base, mine, theirs }: Record<'base' | 'mine' | 'theirs', Save>): Save {
  const before = new Map(Object.entries(base.settings));
  const changed = Object.entries(mine.settings).filter(([name, value]) => value !== before.get(name));

  return {
    progress: mergeProgress({ base: base.progress, mine: mine.progress, theirs: theirs.progress }),
    settings: { ...theirs.settings, ...Object.fromEntries(changed) },
  };
}
