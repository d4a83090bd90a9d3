import fc from 'fast-check';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { faultsByState } from '../../machines/brains/check-brain.ts';
import { copyOfBrain } from '../../machines/brains/copy-brain.ts';
import type { OwnBrain } from '../../machines/brains/own-brain.ts';
import { waysOf } from '../../machines/brains/ways.ts';
import { BrainWatch } from '../../scenes/battle/brain-watch.ts';
import { layOutChart } from '../../scenes/ui/brain-chart/lay-out-chart.ts';
import { addState, deleteState, startWith, warnBefore, withStance } from '../../scenes/workshop/brain/edit-brain.ts';
import { OwnBrainSchema } from '../../src/game/levels/brain-schema.ts';
import { unmetBrainNeeds } from '../../src/game/levels/checks/brain-needs.ts';
import { levelWith, sketch } from '../../src/game/levels/sketch.ts';
import { stepWorld } from '../../src/game/world/step-world.ts';
import { BODIES, withBrain } from '../support/own-brains.ts';
import { scenario } from '../support/scenario.ts';

const sentry = copyOfBrain('sentry');
const outlineOf = (brain: OwnBrain) =>
  waysOf(brain).map(
    ({ from, to, percept, ms }) => `${brain.states[from]!.name} ${percept ?? ms} ${brain.states[to]!.name}`,
  );
const anyState = fc
  .constantFrom(...BODIES)
  .chain((body) => fc.tuple(fc.constant(copyOfBrain(body)), fc.nat(copyOfBrain(body).states.length - 1)));
const SIZE = { card: 10, heading: 3, margin: 3 };
const SETTINGS = { seed: 1, numRuns: 60 };

test('a new state is joined in, and never between a warning and its strike', () => {
  const [brain, index] = addState(sentry, 2);
  expect(brain.states[index]!.name).toBe('new state');
  expect(outlineOf(brain).slice(-3)).toEqual([
    'warning 500 firing',
    'firing 1200 new state',
    'new state 1000 watching',
  ]);
  fc.assert(
    fc.property(anyState, ([its, at]) => faultsByState(addState(its, at)[0]).length === 0),
    SETTINGS,
  );
});

test('what led to a deleted state leads on, and the brain keeps its shape', () => {
  expect(outlineOf(deleteState(sentry, 2)[0])).toContain('tracking hasAim firing');
  fc.assert(
    fc.property(anyState, ([brain, at]) => {
      fc.pre(brain.states.length > 1);
      return v.is(OwnBrainSchema, deleteState(brain, at)[0]);
    }),
    SETTINGS,
  );
});

test('another first state changes no way', () => {
  const [brain] = startWith(sentry, 2);
  expect(brain.states[0]!.name).toBe('warning');
  expect(outlineOf(brain).toSorted()).toEqual(outlineOf(sentry).toSorted());
});

test('"Warn first" mends the warning that is there, or adds one, and the strike is then signalled', () => {
  const [mended] = warnBefore(withStance(sentry, 3, { deed: 'ring' }), 3);
  expect(mended.states.map(({ stance }) => stance.signal)).toEqual([undefined, undefined, 'flash', undefined]);

  fc.assert(
    fc.property(anyState, ([brain, at]) => {
      const [warned, index] = warnBefore(withStance(brain, at, { deed: 'rocket' }), at);
      expect(warned.states[index]!.name).toBe(brain.states[at]!.name);
      expect(faultsByState(warned).filter(({ state, kind }) => state === index && kind === 'unsignalled')).toEqual([]);
    }),
    SETTINGS,
  );
});

test('the chart has an arrow for each way, no two cards touch, and a new state moves none above it', () => {
  fc.assert(
    fc.property(anyState, ([brain, at]) => {
      const { cards, arrows, width } = layOutChart(brain, SIZE);
      expect(arrows.map(({ way }) => way)).toEqual(waysOf(brain));
      expect(cards.slice(1).every(({ top }, index) => top > cards[index]!.top + cards[index]!.height)).toBe(true);

      const [grown, index] = addState(brain, at);
      const after = layOutChart(grown, SIZE);
      expect(after.width).toBe(width);
      expect(after.cards.slice(0, index).map(({ top }) => top)).toEqual(cards.slice(0, index).map(({ top }) => top));
    }),
    SETTINGS,
  );
});

test('the live chart follows the nearest enemy, and the way that it took', () => {
  const drawing = 'P....s#s';
  const { world } = scenario(drawing, withBrain(sketch(drawing), sentry));
  const watch = new BrainWatch(world.level);
  while (world.tick < 135) watch.follow(world, stepWorld(world, []));
  expect(watch.view).toEqual({ brain: sentry, states: [2, 0], way: { from: 1, to: 2, percept: 'hasAim', ms: 0 } });
});

test('a map is warned of a device that a brain counts on, and that it lacks', () => {
  const jumper = withStance(sentry, 0, { deed: 'jump' });
  const needsOf = (drawing: string) => [...unmetBrainNeeds(levelWith(withBrain(sketch(drawing), jumper)))];
  expect(needsOf('P.s.@.@')).toEqual([]);
  expect(needsOf('P.s')).toEqual([
    {
      message: 'In the brain "My sentry", "watching" needs a pair of portals, and the map has none.',
      at: { x: 2.5, y: 0.5 },
    },
  ]);
});
