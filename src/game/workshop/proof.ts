import type { Level } from '../../../machines/level.ts';
import { lengthOf, type Replay } from '../replay/replay.ts';

function playOf({ goal, seconds, shells, brains, layout }: Level): string {
  return JSON.stringify([goal, seconds, shells, brains, layout]);
}

/** The quickest of these wins that still holds for a level. A new name, hint, look or par spoils none. */
export function proofFor(level: Level, wins: readonly Replay[]): Replay | undefined {
  const play = playOf(level);
  const [best] = wins.filter(({ setup }) => playOf(setup.level) === play).sort((a, b) => lengthOf(a) - lengthOf(b));
  return best && { ...best, setup: { ...best.setup, level } };
}
