import type { Look } from '../../../../machines/level.ts';
import { random } from '../../../../machines/random.ts';
import {
  type Dice,
  type Drawing,
  drawingOf,
  drawingsOf,
  flippedAcross,
  flippedAtRandom,
  flippedDown,
  markAt,
  pick,
  placesOf,
  setMark,
  WIDTH,
} from './drawing.ts';
import { DEVICE_MARKS, MARKS_OF_LOOKS } from './marks.ts';
import { CORNERS, GRAND, HEARTS, LARGE, SMALL } from './pieces.ts';
import type { Scheme } from './schemes.ts';

interface Piece {
  readonly drawing: Drawing;
  readonly marks: readonly string[];
}

function piecesOf(sheet: string): Piece[] {
  return drawingsOf(sheet).map((drawing) => ({ drawing, marks: [...new Set(drawing.flat())] }));
}

const PIECES = {
  1: piecesOf(LARGE),
  2: piecesOf(SMALL),
  3: piecesOf(CORNERS),
  4: piecesOf(HEARTS),
  5: piecesOf(GRAND),
};
const ANY_DEVICE = Object.values(DEVICE_MARKS).join('');
/** What a look is known by: in its corners, and elsewhere if it has no device. */
const FRAMES: Readonly<Partial<Record<Look, string>>> = { harbour: '~', factory: '#', crystal: '#', ruins: '~' };
const FEATURES: Readonly<Partial<Record<Look, string>>> = { meadow: '~', desert: '!', night: ',' };
/** The share of slots that get such a piece, where there is one. */
const OWN_PIECES = 0.5;
/** Which of three fillings each quarter has, in reading order: four-way, point and mirror symmetry, and one odd quarter. */
const SYMMETRIES = ['aaaa', 'aaaa', 'abba', 'abba', 'aabb', 'aabb', 'abab', 'abab', 'aaab'];
/** An arena that has a bit of everything looks like a heap, so each does without water, crates or soft ground. */
const ANY_LEFT_OUT = ['~,', 'xk,', '~xk', '~'];
const LEFT_OUT: Readonly<Partial<Record<Look, readonly string[]>>> = {
  meadow: ['xk,', ','],
  harbour: [',', 'xk,'],
  factory: ['~,'],
  crystal: ['xk,'],
};

export interface Style {
  readonly look: Look;
  /** No piece with any of these marks is used. */
  readonly without: string;
}

function pieceFor(dice: Dice, slot: keyof typeof PIECES, { look, without }: Style): Drawing {
  const has = (piece: Piece, marks: string): boolean => piece.marks.some((mark) => marks.includes(mark));
  const ownMarks = (slot === 3 ? FRAMES[look] : (DEVICE_MARKS[look] ?? FEATURES[look])) ?? '';
  const foreign = look in DEVICE_MARKS && slot !== 3 ? '' : ANY_DEVICE;
  const allowed = PIECES[slot].filter((piece) => !has(piece, without));
  const own = allowed.filter((piece) => has(piece, ownMarks) && !has(piece, foreign));
  const isOwn = own.length > 0 && random(dice) < OWN_PIECES;
  return pick(dice, isOwn ? own : allowed.filter((piece) => !has(piece, ANY_DEVICE))).drawing;
}

/** Slots of one size mostly share a piece, as a builder would repeat one. */
function filled(dice: Dice, plan: Drawing, slot: keyof typeof PIECES, style: Style): Drawing {
  const drawing = plan.map((row) => [...row]);
  let piece = pieceFor(dice, slot, style);

  for (const corner of placesOf(plan, `${slot}`)) {
    if (markAt(drawing, corner) !== `${slot}`) continue;
    const inCorner = corner.x < 1 ? piece : flippedAcross(piece);
    for (const [y, row] of (slot === 3 ? inCorner : flippedAtRandom(dice, piece)).entries())
      for (const [x, mark] of row.entries()) setMark(drawing, { x: corner.x + x, y: corner.y + y }, mark);
    if (slot !== 3 && random(dice) < 0.35) piece = pieceFor(dice, slot, style);
  }
  return drawing;
}

function unfolded(dice: Dice, plan: Drawing, style: Style): Drawing {
  const framed = filled(dice, filled(dice, plan, 3, style), 2, style);
  const furnished = (): Drawing => filled(dice, filled(dice, framed, 5, style), 1, style);
  const first = furnished();
  if (plan[0]?.length === WIDTH) return [...first, ...flippedAcross(flippedDown(first)).slice(1)];

  const second = placesOf(plan, '15').length > 0 ? furnished() : filled(dice, filled(dice, plan, 3, style), 2, style);
  const [topLeft = first, topRight = first, bottomLeft = first, bottomRight = first] = [...pick(dice, SYMMETRIES)].map(
    (letter) => (letter === 'a' ? first : second),
  );
  const half = (left: Drawing, right: Drawing): Drawing =>
    flippedAcross(right).map((row, y) => [...(left[y] ?? []), ...row.slice(1)]);
  return [...half(topLeft, topRight), ...flippedDown(half(bottomLeft, bottomRight)).slice(1)];
}

/** A whole arena's terrain and devices, from a scheme and pieces. */
export function compose(dice: Dice, scheme: Scheme, { look, without }: Style): Drawing {
  const style = { look, without: without + pick(dice, LEFT_OUT[look] ?? ANY_LEFT_OUT) };
  const whole = filled(dice, unfolded(dice, drawingOf(scheme.drawing), style), 4, style);
  const marks = MARKS_OF_LOOKS[look];
  return flippedAtRandom(dice, whole).map((row) => row.map((mark) => marks[mark] ?? mark));
}
