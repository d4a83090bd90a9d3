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

const PIECES = {
  1: drawingsOf(LARGE),
  2: drawingsOf(SMALL),
  3: drawingsOf(CORNERS),
  4: drawingsOf(HEARTS),
  5: drawingsOf(GRAND),
};
const ANY_DEVICE = Object.values(DEVICE_MARKS).join('');
/** The share of slots that get a piece with the look's own device, where there is one. */
const OWN_PIECES = 0.45;
/** Which of three fillings each quarter has, in reading order: four-way, point and mirror symmetry, and one odd quarter. */
const SYMMETRIES = ['aaaa', 'aaaa', 'abba', 'abba', 'aabb', 'aabb', 'abab', 'abab', 'aaab'];
/** An arena that has a bit of everything looks like a heap, so each does without water, crates or soft ground. */
const ANY_LEFT_OUT = ['~,', 'xk,', '~xk', '~'];
const LEFT_OUT: Readonly<Partial<Record<Look, readonly string[]>>> = {
  meadow: ['~,', 'xk,', ','],
  harbour: [',', 'xk,'],
  factory: ['~,'],
  crystal: ['xk,'],
};

export interface Style {
  readonly look: Look;
  /** No piece with any of these marks is used. */
  readonly without: string;
}

function hasAny(piece: Drawing, marks: string): boolean {
  return piece.some((row) => row.some((mark) => marks.includes(mark)));
}

function pieceFor(dice: Dice, slot: keyof typeof PIECES, { look, without }: Style): Drawing {
  const allowed = PIECES[slot].filter((piece) => !hasAny(piece, without));
  const own = allowed.filter((piece) => hasAny(piece, DEVICE_MARKS[look] ?? ''));
  const isOwn = own.length > 0 && random(dice) < OWN_PIECES;
  return pick(dice, isOwn ? own : allowed.filter((piece) => !hasAny(piece, ANY_DEVICE)));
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

  const second = hasAny(plan, '15') ? furnished() : filled(dice, filled(dice, plan, 3, style), 2, style);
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
