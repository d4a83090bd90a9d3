import type { Assumptions } from './assumptions.ts';

function bullets(lines: readonly string[]): string {
  return lines.map((line) => `\n- ${line.replaceAll('\n', '\n  ')}`).join('');
}

/** An error with a verdict against the machine, and what that rests on. */
export function verdict(words: string, { gaps, others }: Assumptions): Error {
  const doubt =
    gaps.length > 0 ? `The model falls short of the machine, so what follows may be wrong.${bullets(gaps)}\n\n` : '';
  return new Error(`${doubt}${words}${others.length > 0 ? `\n\nThis rests on:${bullets(others)}` : ''}`);
}

/** A soft lock may lie where the model has not looked. */
export function checkNoGaps(goal: string, { gaps }: Assumptions): void {
  if (gaps.length > 0)
    throw new Error(
      `No soft lock was found for "${goal}", but that proves nothing: the model falls short of the machine.${bullets(gaps)}`,
    );
}
