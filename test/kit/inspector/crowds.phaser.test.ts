import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { assign, createMachine, spawnChild } from 'xstate';
import { started } from '../../support/inspection.ts';
import { holds } from '../../support/overlaps.ts';
import { openDock, PATIENCE } from '../../support/shadow-dock.ts';

const settled = <T>(read: () => T) => expect.poll(read, { ...PATIENCE, timeout: 10_000 });
const rectOf = (element: Element | undefined) => element!.getBoundingClientRect();
const numbered = <T>(name: string, length: number, value: T) =>
  Object.fromEntries(Array.from({ length }, (_, index) => [`${name}${index}`, value]));

const pointer = createMachine({
  id: 'pointer',
  context: { x: 0 },
  on: { move: { actions: assign({ x: ({ event }) => event.x }) } },
});

test('a payload that is being edited is not replaced by one that has just been seen', async () => {
  const actor = started(pointer);
  const dock = await openDock(actor);
  const field = page.getByRole('textbox', { name: 'Payload of move' });
  const text = () => (field.element() as HTMLInputElement).value;
  actor.send({ type: 'move', x: 1 });
  await settled(text).toBe('{"x":1}');

  await field.click();
  actor.send({ type: 'move', x: 2 });
  await settled(() => dock.all('.log li').length).toBe(3);
  expect(text()).toBe('{"x":1}');
  await userEvent.keyboard('{Enter}');
  expect(actor.getSnapshot().context.x).toBe(1);

  await dock.button('Fit').click();
  actor.send({ type: 'move', x: 3 });
  await settled(text).toBe('{"x":3}');
});

test('the names of many parallel states leave room for the events', async () => {
  const region = { initial: 'switchedOff', states: { switchedOff: { on: { flip: 'on' } }, on: {} } };
  const dock = await openDock(started(createMachine({ type: 'parallel', states: numbered('region', 40, region) })));
  expect(holds(rectOf(dock.all('.step')[0]), rectOf(dock.button('flip').element()))).toBe(true);
});

test('an empty payload field stays on the line of its event, beside a long verdict', async () => {
  const name = 'a state with a name that is too long to fit beside the field';
  const dock = await openDock(
    started(createMachine({ initial: 'a', states: { a: { on: { go: name } }, [name]: {} } })),
  );
  expect(rectOf(dock.all('.payload')[0]).top).toBe(rectOf(dock.button('go').element()).top);
});

test('a state that is taller than the pane opens at its name', async () => {
  const states = { hub: { on: numbered('event', 100, 'other') }, other: {} };
  const dock = await openDock(started(createMachine({ initial: 'hub', states })));
  await settled(() => holds(rectOf(dock.all('.viewport')[0]), rectOf(dock.all('[data-state=hub] .title')[0]))).toBe(
    true,
  );
  expect(dock.boxOf('hub').height).toBeGreaterThan(rectOf(dock.all('.viewport')[0]).height);
});

test('on a phone, the log follows its events without scrolling the buttons above it away', async () => {
  const actor = started(pointer);
  const dock = await openDock(actor);
  await page.viewport(390, 844);
  for (let x = 1; x <= 20; x++) actor.send({ type: 'move', x });
  await settled(() => dock.texts('.log .now code')[0]).toBe('{x: 20} ');

  expect(dock.all('.panels')[0]!.scrollTop).toBe(0);
  expect(holds(rectOf(dock.all('.log')[0]), rectOf(dock.all('.log .now')[0]))).toBe(true);
});

test('of a full sequence diagram, only the rows near the latest are painted', async () => {
  const actor = started(pointer);
  const dock = await openDock(actor);
  await dock.button('Sequence').click();
  for (let x = 1; x <= 1200; x++) actor.send({ type: 'move', x });
  await settled(() => dock.texts('.sequence code').at(-1)).toBe('{x: 1200}');

  const rows = dock.all('.sequence li');
  const painted = () => rows.filter((row) => row.checkVisibility({ contentVisibilityAuto: true }));
  await settled(() => painted().includes(rows.at(-1)!) && painted().length < 150).toBe(true);
  expect(rows).toHaveLength(1000);
  expect(holds(rectOf(dock.all('.sequence')[0]), rectOf(rows.at(-1)))).toBe(true);
});

test('an event between actors that are off to the side can still be read', async () => {
  const child = createMachine({ initial: 'a', states: { a: { after: { 1: 'b' } }, b: {} } });
  const entry = Array.from({ length: 20 }, (_, index) => spawnChild(child, { id: `child${index}` }));
  const actor = started(createMachine({ on: { begin: { actions: entry } } }));
  const dock = await openDock(actor);
  await dock.button('Sequence').click();
  actor.send({ type: 'begin' });
  await settled(() => dock.all('.sequence .itself').length).toBe(20);

  const isInSight = (part: string) =>
    holds(rectOf(dock.all('.sequence')[0]), rectOf(dock.all(`.sequence ${part}`).at(-1)));
  await settled(() => [isInSight('.words'), isInSight('i')]).toEqual([true, false]);
});
