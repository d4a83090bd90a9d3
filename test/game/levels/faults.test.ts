import { expect, test } from 'vitest';
import { SOLO } from '../../../machines/battle.ts';
import type { OwnBrain } from '../../../machines/brains/own-brain.ts';
import type { DevicePart, Goal, Layout, Level, Spawn } from '../../../machines/level.ts';
import { faultsOf, warningsOf } from '../../../src/game/levels/checks/faults.ts';
import { levelWith, sketch } from '../../../src/game/levels/sketch.ts';
import { createWorld } from '../../../src/game/world/create-world.ts';
import { stepWorld } from '../../../src/game/world/step-world.ts';
import { NO_ORDERS } from '../../../src/game/world/world.ts';

const at = (x: number, y = 0) => ({ x: x + 0.5, y: y + 0.5 });
const levelOf = (drawing: string, goal: Goal = 'survive', changes: Partial<Layout> = {}): Level<Goal> => ({
  ...levelWith({ layout: { ...sketch(drawing), ...changes } }),
  goal,
});
const found = (x: number, words: string) => ({ at: at(x), message: expect.stringContaining(words) });

const LOST: OwnBrain = {
  name: 'Lost',
  body: 'chaser',
  states: [
    { name: 'waits', stance: {}, on: [] },
    { name: 'never', stance: {}, on: [] },
  ],
};

test('every fault is listed with its tile, and each thing only once', () => {
  const level = levelOf('P.#~..', 'collectAll', {
    devices: [{ name: 'portal', at: at(1) }],
    pickups: [2, 4, 5].map((x) => ({ kind: 'star', at: at(x) })),
    enemies: [{ kind: 'sentry', at: at(3) }],
  });
  expect(faultsOf(level)).toMatchObject([
    found(2, 'The star stands on a wall.'),
    found(3, 'The sentry stands on water.'),
    found(1, 'The portal leads nowhere.'),
    found(4, 'The star cannot be reached'),
    found(5, 'The star cannot be reached'),
  ]);
});

test('the list stops at 50', () => {
  expect(faultsOf(levelOf(`P#${'*'.repeat(80)}`, 'collectAll'))).toHaveLength(50);
});

test.each<[string, Partial<Spawn>, Partial<Spawn>, number]>([
  ['one after the other', {}, { arriveSeconds: 5 }, 0],
  ['in two waves', { arriveSeconds: 3 }, { arriveSeconds: 5 }, 0],
  ['both from the start', {}, {}, 1],
  ['in one wave', { arriveSeconds: 5 }, { arriveSeconds: 5 }, 1],
])('two enemies on a tile, %s', (_name, one, other, faults) => {
  const enemies = [one, other].map((spawn): Spawn => ({ kind: 'chaser', at: at(2), ...spawn }));
  expect(faultsOf(levelOf('P..', 'survive', { enemies }))).toHaveLength(faults);
});

test('no wave may come on a start', () => {
  const level = levelOf('P..', 'survive', { enemies: [{ kind: 'chaser', at: at(0), arriveSeconds: 5 }] });
  expect(faultsOf(level)).toMatchObject([found(0, 'The chaser shares its tile with the player.')]);
});

test('a wave that comes on top of an enemy that never moved can drive off', () => {
  const enemies: Spawn[] = [
    { kind: 'sentry', at: at(12) },
    { kind: 'chaser', at: at(12), arriveSeconds: 1 },
  ];
  const level = levelOf(`P${'.'.repeat(13)} ${'.'.repeat(14)}`, 'survive', { enemies });
  const world = createWorld({ ...SOLO, level, seed: 1 });
  for (let tick = 0; tick < 180; tick++) stepWorld(world, [NO_ORDERS]);
  expect(world.enemies.find(({ kind }) => kind === 'chaser')!.at.x).toBeLessThan(11);
});

test.each<[string, DevicePart[], string]>([
  [
    'a plate to a barrel',
    [
      { name: 'plate', at: at(1), links: [1] },
      { name: 'barrel', at: at(2) },
    ],
    'cannot be wired to the barrel',
  ],
  [
    'a gate to a switch',
    [
      { name: 'openGate', at: at(1), links: [1] },
      { name: 'switch', at: at(2) },
    ],
    'The open gate cannot be wired',
  ],
  ['a portal to itself', [{ name: 'portal', at: at(1), links: [0] }], 'cannot be wired to itself'],
  [
    'a portal one way',
    [
      { name: 'portal', at: at(1), links: [1] },
      { name: 'portal', at: at(2) },
    ],
    'leads nowhere',
  ],
])('a wire from %s, which no Tiled map can hold, is a fault', (_name, devices, words) => {
  expect(faultsOf(levelOf('P...', 'survive', { devices }))[0]).toMatchObject(found(1, words));
});

test('a brain is at fault only once an enemy has it', () => {
  const unused = { ...levelOf('P.c'), brains: [LOST] };
  const used = { ...levelOf('P..', 'survive', { enemies: [{ kind: 'chaser', at: at(2), brain: 0 }] }), brains: [LOST] };

  expect([faultsOf(unused), warningsOf(unused)]).toEqual([[], [{ message: 'No enemy has the brain "Lost".' }]]);
  expect([faultsOf(used), warningsOf(used)]).toMatchObject([[found(2, '"never" can never happen')], []]);
});

test('a truck may drive to an exit under a crate, but not to one behind it', () => {
  expect(faultsOf(levelOf('PT.x', 'escortTruck', { exits: [at(3)] }))).toEqual([]);
  expect(faultsOf(levelOf('PT.xE', 'escortTruck'))).toMatchObject([found(1, 'no way to an exit')]);
});

test.each([
  ['PY.', 'The switch is wired to nothing.'],
  ['PG.', 'The gate never opens'],
  ['PE.', 'The exit does nothing'],
  ['PA.', 'The warden needs a switch'],
  ['PUO', 'The furnace needs a barrel that returns'],
  ['PI. ../', 'The prism needs a mirror in its row or column'],
  ['PN.', 'The phantom needs a pair of portals'],
])('%s can be played, with a warning', (drawing, words) => {
  expect([faultsOf(levelOf(drawing)), warningsOf(levelOf(drawing))]).toMatchObject([[], [found(1, words)]]);
});

test.each(['PYGG', 'PYA', 'P:.', 'PI./', 'PN@.@'])('%s has no warning', (drawing) => {
  expect(warningsOf(levelOf(drawing))).toEqual([]);
});
