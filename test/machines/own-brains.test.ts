import { describe, expect, test } from 'vitest';
import { canDrive, canPerceive } from '../../machines/brains/bodies.ts';
import { faultsByState, faultsOfBrain } from '../../machines/brains/check-brain.ts';
import { copyOfBrain } from '../../machines/brains/copy-brain.ts';
import type { OwnState } from '../../machines/brains/own-brain.ts';
import { ownMachineOf, ownTableOf } from '../../machines/brains/own-chart.ts';
import { PERCEPTS } from '../../machines/brains/percepts-and-stances.ts';
import { stateTableOf } from '../../machines/state-table.ts';
import { isBoss, TANK_KINDS } from '../../src/game/world/tank-kinds.ts';
import { AWKWARD_NAMES, BODIES, brainOf, state } from '../support/own-brains.ts';

const faultsOf = (...states: OwnState[]) =>
  faultsByState(brainOf('gunner', ...states)).map(({ state: index, kind }) => `${states[index]!.name} ${kind}`);

test.each(BODIES)('a copy of the %s has no faults, and its body is known for what it is', (body) => {
  expect(faultsOfBrain(copyOfBrain(body))).toEqual([]);
  expect(canDrive(body)).toBe(TANK_KINDS[body].speed > 0);
  expect(canPerceive(body, 'isWounded')).toBe(isBoss(body));
});

test('whatever its states are called, the machine of a brain takes the steps of its table', () => {
  const count = AWKWARD_NAMES.length;
  for (const name of AWKWARD_NAMES) {
    const states = AWKWARD_NAMES.map((its, index) => state(its, {}, { seesPlayer: index, 500: (index + 1) % count }));
    const brain = { ...brainOf('gunner', ...states), name };
    expect(ownTableOf(brain).states.size).toBe(count);
    expect(stateTableOf(ownMachineOf(brain), PERCEPTS)).toEqual(ownTableOf(brain));
  }
});

describe('a strike', () => {
  const fire = state('fire', { deed: 'fire' }, { 500: 0 });

  test('may follow a warning that is waited out', () => {
    expect(faultsOf(state('warn', { signal: 'shot' }, { 400: 1 }), fire)).toEqual([]);
  });

  test.each([
    ['no signal', state('warn', {}, { 900: 1 })],
    ['too short a signal', state('warn', { signal: 'shot' }, { 399: 1 })],
    ['a signal that a percept cuts short', state('warn', { signal: 'shot' }, { hasAim: 1, 900: 1 })],
    ['headlamps', state('warn', { signal: 'lamps' }, { 900: 1 })],
    ['the signal of another strike', state('warn', { signal: 'rush' }, { 900: 1 })],
  ])('may not follow %s', (_what, before) => {
    expect(faultsOf(before, fire)).toEqual(['fire unsignalled']);
  });

  test('may not come first, or have a second way in with no warning', () => {
    expect(
      faultsOf(state('fire', { deed: 'fire' }, { 500: 1 }), state('warn', { signal: 'shot' }, { 500: 0 })),
    ).toEqual(['fire unsignalled']);
    const states = [state('wait', {}, { isNear: 2, 500: 1 }), state('warn', { signal: 'shot' }, { 500: 2 }), fire];
    expect(faultsOfBrain(brainOf('gunner', ...states))).toEqual([
      'In the brain "Mine", "fire" fires a shell with no fair warning, as soon as it is near you in "wait". It must follow a state that shows a red line and waits 0.4 s or more.',
    ]);
  });

  test('is a ram too, which goes straight and ends', () => {
    const [rev, rams] = [state('rev', { signal: 'rush' }, { 500: 1 }), { move: 'charge', rams: true } as const];
    expect(faultsOf(rev, state('ram', rams, { bumps: 0 }))).toEqual([]);
    expect(faultsOf(state('rev', {}, { 500: 1 }), state('ram', rams, { bumps: 0 }))).toEqual(['ram unsignalled']);
    expect(faultsOf(rev, state('ram', rams, { bumps: 1 }))).toEqual(['ram unsignalled']);
    expect(faultsOf(rev, state('ram', rams))).toEqual(['ram endless']);
    expect(faultsOf(rev, state('ram', { ...rams, move: 'hunt' }, { 500: 0 }))).toEqual(['ram unfit']);
  });

  test('may not be repeated for ever, or too fast', () => {
    const warn = state('warn', { signal: 'shot' }, { 400: 1 });
    expect(faultsOf(warn, state('burst', { deed: 'fire', repeatMs: 200 }, { 5000: 0 }))).toEqual([]);
    expect(faultsOf(warn, state('burst', { deed: 'fire', repeatMs: 200 }, { 5100: 0 }))).toEqual(['burst endless']);
    expect(faultsOf(warn, state('burst', { deed: 'fire', repeatMs: 100 }, { 900: 0 }))).toEqual(['burst tooFast']);
  });
});

test.each(['layMine', 'summon', 'jump', 'flipSwitches'] as const)('no loop may %s too fast', (deed) => {
  expect(faultsOf(state('do', { deed }, { 2000: 0 }))).toEqual([]);
  expect(faultsOf(state('do', { deed }, { 400: 0 }))).toEqual(['do tooFast']);
  expect(faultsOf(state('do', { deed }, { isNear: 1, 2000: 0 }), state('by', {}, { isNear: 0 }))).toEqual([
    'do tooFast',
  ]);
  expect(faultsOf(state('do', { deed, repeatMs: 2000 }, { 2100: 0 }))).toEqual(['do tooFast']);
});

test('a warning may not flicker', () => {
  expect(faultsOf(state('warn', { signal: 'shot' }, { seesPlayer: 0 }))).toEqual(['warn tooFast']);
});

test('every state must be within reach, by a way that is not always forestalled', () => {
  expect(faultsOf(state('a'), state('b', {}, { 500: 2 }), state('c', {}, { 500: 1 }))).toEqual([
    'b unreachable',
    'c unreachable',
  ]);
  expect(faultsOf(state('a', {}, { seesPlayer: 0, losesPlayer: 0, 500: 1 }), state('b'))).toEqual(['b unreachable']);
});

test('there must always be a chance to harm it still to come', () => {
  const shut = state('shut', { armour: 'all' }, { 900: 1 });
  expect(faultsOf(shut, state('open', {}, { 400: 0 }))).toEqual([]);
  expect(faultsOf(shut, state('open', {}, { 100: 0 }))).toEqual(['shut unbeatable']);
  expect(faultsOf(shut, state('open', {}, { isAlone: 0, hasCompany: 0 }))).toEqual(['shut unbeatable']);
  expect(faultsOf(state('up', {}, { 900: 1 }), state('down', { cover: 'underground' }))).toEqual(['down unbeatable']);
  const boss = brainOf('marshal', state('shut', { armour: 'all' }, { isWounded: 1 }), state('open'));
  expect(faultsByState(boss).map(({ kind }) => kind)).toEqual(['unbeatable']);
});

test('a brain may not ask what its body cannot do', () => {
  expect(faultsOfBrain(brainOf('sentry', state('go', { move: 'hunt' }, { isWounded: 0 })))).toEqual([
    'In the brain "Mine", "go" hunts you, which a sentry cannot do.',
    'In the brain "Mine", "go" waits until it is wounded, which never happens to a sentry.',
  ]);
});
