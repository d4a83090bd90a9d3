import { RUN_LENGTH, STRETCH_LENGTH } from '../../machines/expedition/roads.ts';
import { type Course, type Run, winsOf } from '../../machines/expedition/run.ts';
import { seedNameOf } from '../../src/game/expedition/run-link.ts';
import { formatTime } from '../art/formats.ts';
import { type LegMark, markOf } from './marks.ts';
import { wordsOfStreak } from './words.ts';

const SIGNS: Readonly<Record<LegMark, string>> = { clean: '🟩', retried: '🟨', fell: '💥', ahead: '⬜' };

export interface Shared extends Course, Pick<Run, 'legs' | 'seconds' | 'players' | 'counts'> {
  readonly isOver: boolean;
}

function rowsOf({ legs, isOver }: Shared): string[] {
  return Array.from({ length: Math.ceil(Math.max(legs.length, RUN_LENGTH) / STRETCH_LENGTH) }, (_, row) =>
    Array.from({ length: STRETCH_LENGTH }, (_, at) => SIGNS[markOf(legs[row * STRETCH_LENGTH + at], isOver)]).join(''),
  );
}

/** A few lines on how a run went, which give away nothing of what is in it. Only a daily run that counts has a streak. */
export function shareText(run: Shared, { streak, link }: { streak: number; link: string }): string {
  const { day, rank, counts, players, seconds, isOver } = run;
  const wins = winsOf(run);
  const tally = wins > RUN_LENGTH ? `${RUN_LENGTH}/${RUN_LENGTH} +${wins - RUN_LENGTH}` : `${wins}/${RUN_LENGTH}`;
  const facts = [
    `${tally} in ${formatTime(seconds)}${isOver ? '' : ' so far'}`,
    players > 1 && `${players} players`,
    day && !counts && 'practice',
    counts && streak > 0 && wordsOfStreak(streak),
  ];

  return [
    `Finite Front · ${day ? `Daily run ${day}` : `Expedition ${seedNameOf(run)} · Rank ${rank}`}`,
    ...rowsOf(run),
    facts.filter(Boolean).join(' · '),
    link,
  ].join('\n');
}
