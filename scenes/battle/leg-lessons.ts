import { type Run, roadOf } from '../../machines/expedition/run.ts';
import type { UpgradeId } from '../../machines/expedition/upgrades.ts';
import type { Control } from '../../src/game/input/key-caps.ts';
import type { Prompt } from '../ui/prompts.tsx';
import type { HudOptions } from './hud.tsx';

/** An expedition may be the first thing that someone plays, by a friend's link. */
const FIRST_LESSONS: readonly Control[] = ['move', 'aim', 'fire', 'mine', 'pause'];
const LESSONS: Readonly<Partial<Record<UpgradeId, Prompt>>> = {
  charge: ['fire', 'Wait, then fire a charged shot'],
  magnets: ['mine', 'Magnetic mine'],
  bigMines: ['mine', 'Big mine'],
  decoy: ['mine', 'Decoy'],
  turret: ['mine', 'Gun mine'],
  dash: ['mine', 'Dash'],
  pulse: ['mine', 'Pulse'],
  ram: ['move', 'Ram tanks and crates'],
  hover: ['move', 'Glide over water'],
};

/** The controls that were changed by the upgrades picked since the battle before. */
export function lessonsOf(run: Run): Pick<HudOptions, 'teaches' | 'meanings'> {
  const number = run.legs.length;
  if (number === 1) return { teaches: FIRST_LESSONS };

  const newest = run.upgrades.slice(roadOf(run, number - 1).reward === 'double' ? -2 : -1);
  const lessons = newest.map((id) => LESSONS[id]).filter((lesson) => lesson !== undefined);
  const wordsOf = (control: Control): string =>
    lessons.flatMap(([taught, words]) => (taught === control ? words : [])).join(' + ');
  const teaches = lessons.map(([control]) => control);
  return { teaches, meanings: Object.fromEntries(teaches.map((control) => [control, wordsOf(control)])) };
}
