import type { Road } from '../../../../machines/expedition/roads.ts';
import { shuffled } from '../../../../machines/random.ts';
import { distance } from '../../world/vector.ts';
import { type Dice, markAt, pick, placesOf, setMark, twinsAmong } from './drawing.ts';
import { OPEN_GROUND } from './marks.ts';
import type { Site } from './site.ts';

/** In tiles. */
const APART = 3;

/** Stars in mirrored sets, those that are locked away first, and a power-up or two. */
export function placePrizes(dice: Dice, { drawing, starts, route }: Site, { goal, danger }: Road): void {
  const wanted = goal === 'collectAll' ? 12 : 7;
  const marked = placesOf(drawing, '*');
  const prizes = placesOf(drawing, '$');
  for (const at of marked) setMark(drawing, at, '.');

  const spare = twinsAmong(placesOf(drawing, OPEN_GROUND)).filter((set) => set.length === 4);
  for (const set of [...shuffled(dice, twinsAmong(marked)), ...shuffled(dice, spare)]) {
    if (prizes.length >= wanted) break;
    const isClear = set.every((at) =>
      [...prizes, ...set].every((other) => other === at || distance(at, other) >= APART),
    );
    if (isClear)
      prizes.push(
        ...set.filter((at) => Number.isFinite(route.stepsFrom(at)) && starts.every((one) => distance(at, one) > 1.5)),
      );
  }

  const [nearest, ...others] = prizes.toSorted((a, b) => route.stepsFrom(a) - route.stepsFrom(b));
  const locked = others.filter((at) => markAt(drawing, at) === '$');
  for (const at of prizes) setMark(drawing, at, '*');
  if (nearest && danger === 1) setMark(drawing, nearest, '+');
  // A better gun would cut a boss's fight short.
  if (goal !== 'beatBoss') setMark(drawing, pick(dice, locked.length > 0 ? locked : others), pick(dice, [...'RWF']));
}
