import type { GameEvent } from '../../../machines/events.ts';
import type { GameRun } from '../../game-run.ts';

/** Whether the board is in use, with no panel open. */
export function isDrawing({ snapshot }: GameRun): boolean {
  return snapshot.matches({ workshop: { editor: 'drawing' } });
}

export function closePanel(run: GameRun): void {
  if (!isDrawing(run)) run.send({ type: 'back' });
}

/** Asks for a state that `drawing` leads to, from whichever panel is open. */
export function sendFromDrawing(run: GameRun, event: GameEvent): void {
  closePanel(run);
  run.send(event);
}
