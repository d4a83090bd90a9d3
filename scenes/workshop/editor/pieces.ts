import type { Piece } from '../../../src/game/workshop/drawing.ts';
import type { Editor } from '../../../src/game/workshop/editor.ts';
import { meaningOf } from '../../../src/game/workshop/plan.ts';
import type { Tool } from '../../../src/game/workshop/strokes.ts';

/** All that a first level needs. */
export const FIRST_PIECES: readonly Piece[] = (
  ['wall', 'chaser', 'gunner', 'star', 'exit', 'water', 'crate', 'player', 'sentry', 'ground'] as const
).map((name) => ({ name }));

export function isSamePiece(a: Piece, b: Piece): boolean {
  return a.name === b.name && a.brain === b.brain;
}

/** With the timing that the last one had, so that a wave can be of several kinds. */
export function takePiece(editor: Editor, piece: Piece): void {
  const { arriveSeconds, returnSeconds, name } = editor.piece;
  const [role, roleBefore] = [meaningOf(piece.name).role, meaningOf(name).role];
  const timing = role === 'enemy' && roleBefore === 'enemy' ? { arriveSeconds, returnSeconds } : {};
  editor.take({ ...piece, ...timing }, { keepsShape: role === 'terrain' });
}

/** Whether it puts down the piece that is in hand. */
export function placesPieces(tool: Tool): boolean {
  return tool === 'draw' || tool === 'rectangle' || tool === 'fill';
}
