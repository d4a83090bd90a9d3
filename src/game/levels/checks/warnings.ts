import type { EnemyKind, Goal, Layout, Level } from '../../../../machines/level.ts';
import { createDevices } from '../../world/devices/devices.ts';
import { isPassage, isSource, PARTS } from '../../world/devices/parts.ts';
import type { Vector } from '../../world/vector.ts';
import { quote } from '../tiled/map-error.ts';
import { type Fault, faultOf } from './fault.ts';
import { wordsFor } from './words.ts';

type Part = NonNullable<Layout['devices']>[number];

/** The device that a boss's fight is built on. */
const NEEDS: Readonly<Partial<Record<EnemyKind, { words: string; isMetBy(part: Part, boss: Vector): boolean }>>> = {
  warden: { words: 'a switch', isMetBy: ({ name }) => name === 'switch' },
  furnace: {
    words: 'a barrel that returns',
    isMetBy: ({ name, returnSeconds }) => name === 'barrel' && returnSeconds !== undefined,
  },
  prism: {
    words: 'a mirror in its row or column',
    isMetBy: ({ name, at }, boss) => PARTS[name].kind === 'mirror' && (at.x === boss.x || at.y === boss.y),
  },
  phantom: { words: 'a pair of portals', isMetBy: ({ name }) => name === 'portal' },
};

function* idleDevices(layout: Layout): Generator<Fault> {
  const hasWarden = layout.enemies.some(({ kind }) => kind === 'warden');

  for (const { kind, parts, sources } of createDevices(layout, 0)) {
    const [part] = parts;
    const name = wordsFor(part.name);
    if (isSource(kind) && !part.links?.length && !(kind === 'switch' && hasWarden))
      yield faultOf(part, `The ${name} is wired to nothing.`);
    if (isPassage(kind) && sources.length === 0 && !PARTS[part.name].startsOpen)
      yield faultOf(part, `The ${name} never opens: no plate or switch is wired to it.`);
  }
}

/** What can be played, but is surely not what its maker meant. */
export function* unmeantIn({ goal, seconds, par, brains = [], layout }: Level<Goal>): Generator<Fault> {
  const { devices = [], enemies, exits } = layout;
  yield* idleDevices(layout);

  for (const { kind, at, brain } of enemies) {
    const need = brain === undefined ? NEEDS[kind] : undefined;
    if (need && !devices.some((part) => need.isMetBy(part, at)))
      yield faultOf({ name: kind, at }, `The ${kind} needs ${need.words}, and the map has none.`);
  }
  if (exits[0] && goal !== 'reachExit' && goal !== 'escortTruck')
    yield faultOf({ name: 'exit', at: exits[0] }, 'The exit does nothing, since the goal is not to reach it.');
  if (par > seconds) yield { message: `The par, ${par} seconds, is more than the ${seconds} that the map gives.` };

  for (const [index, { name }] of brains.entries())
    if (!enemies.some(({ brain }) => brain === index)) yield { message: `No enemy has the brain ${quote(name)}.` };
}
