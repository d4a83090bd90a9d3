import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createMachine } from 'xstate';
import { DETAILS } from '../../../src/kit/inspector/diagram/detail.ts';
import { diagramOf, statesIn } from '../../../src/kit/inspector/diagram/diagram.ts';
import { focusOn } from '../../../src/kit/inspector/diagram/focus.ts';
import { expectSound, layoutOf } from '../../support/layouts.ts';
import { machineOf, shapes } from '../../support/random-machines.ts';
import { checkout, player, tower, web } from '../../support/sample-machines.ts';

const WIDE = { width: 1200, height: 400 };
const TALL = { width: 400, height: 1200 };

test('in any machine, however it is shown, no boxes overlap, and each line runs clear from its label to its target', () => {
  const looks = fc.record({
    picks: fc.array(fc.nat(), { maxLength: 2 }),
    detail: fc.constantFrom(...DETAILS),
    frame: fc.constantFrom(WIDE, TALL),
  });
  fc.assert(
    fc.property(shapes, looks, (shape, { picks, detail, frame }) => {
      const diagram = diagramOf(machineOf(shape, { isRich: true }));
      const ids = statesIn(diagram.root).map(({ id }) => id);
      expectSound(
        layoutOf(diagram, { collapsed: new Set(picks.map((pick) => ids[pick % ids.length]!)), detail }, frame),
      );
    }),
    { seed: 1, numRuns: Number(process.env.RUNS ?? 40) },
  );
});

test('an arrow with two targets reaches both, and a machine with no states still has a box', () => {
  const region = (name: string) => ({ initial: 'a', states: { a: {}, b: { id: name } } });
  const fork = createMachine({
    initial: 'one',
    states: {
      one: { on: { go: { target: ['#left', '#right'] } } },
      two: { type: 'parallel', states: { left: region('left'), right: region('right') } },
    },
  });

  const layout = layoutOf(diagramOf(fork));
  expectSound(layout);
  expect(layout.lines.map(({ to }) => to).sort()).toEqual(['left', 'right']);
  expect(layoutOf(diagramOf(createMachine({ id: 'lone' }))).boxes.map(({ box }) => box.title.text)).toEqual(['lone']);
});

test.each([
  ['tower', tower],
  ['web', web],
])('the %s takes the shape of its pane', (_name, machine) => {
  const [wide, tall] = [WIDE, TALL].map((frame) => layoutOf(diagramOf(machine), {}, frame));
  expect(wide!.width / wide!.height).toBeGreaterThan(2);
  expect(tall!.height / tall!.width).toBeGreaterThan(2);
  for (const layout of [wide!, tall!]) expectSound(layout);
});

test('48 transitions, between many states or all from one, can be read whole in the pane of a 1280×720 window', () => {
  const events = Array.from({ length: 48 }, (_, index) => [`SOME_LONG_EVENT_${index}`, index % 2 ? 'b' : 'a']);
  const hub = createMachine({ initial: 'a', states: { a: { on: Object.fromEntries(events) }, b: {} } });
  const pane = { width: 866, height: 616 };

  for (const diagram of [diagramOf(web), diagramOf(hub)]) {
    const layout = layoutOf(diagram, {}, pane);
    expect(diagram.arrows).toHaveLength(48);
    expect(13 * Math.min(pane.width / layout.width, pane.height / layout.height)).toBeGreaterThanOrEqual(10);
    expectSound(layout);
  }
});

test('a chart is laid out the same way every time', () => {
  expect(layoutOf(diagramOf(player))).toEqual(layoutOf(diagramOf(player)));
});

test('the main flow takes one arrow for each step, and the first way to any other state is forward', () => {
  const { lines } = layoutOf(diagramOf(checkout, { mainFlow: ['basket', 'deciding', 'paying', 'receipt'] }));
  expect(lines.map(({ row }) => `${row.role} ${row.arrows[0].name}`).sort()).toEqual([
    'forward deciding: always [isFree] → receipt',
    'forward receipt: fetchReceipt is done → thanks',
    'main basket: pay → deciding',
    'main deciding: always [otherwise] → paying',
    'main paying: paid → receipt',
    'other paying: cancel → basket',
    'other receipt: fetchReceipt fails → basket',
  ]);
});

test('the focus keeps the active states, and those one transition before or after', () => {
  const layout = layoutOf(focusOn(diagramOf(checkout), ['checkout', 'checkout.paying']));
  expect(layout.boxes.map(({ box }) => box.state.path).sort()).toEqual(['', 'basket', 'deciding', 'paying', 'receipt']);
  expect(layout.lines.map(({ row }) => row.arrows[0].trigger).sort()).toEqual(['always', 'cancel', 'paid']);
  expectSound(layout);
});
