import type { Meaning } from '../tileset.ts';

/** A thing's name within a sentence: `openGate` is "open gate", and `player2` is "player 2 start". */
export function wordsFor(name: Meaning['name']): string {
  if (name.startsWith('conveyor')) return 'conveyor';
  if (name === 'backMirror') return 'mirror';
  return name.replace(/\d$/, ' $& start').replace(/[A-Z]/, (letter) => ` ${letter.toLowerCase()}`);
}
