import { createInspector } from 'finite-front/inspector';
import { expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { assign, createActor, createMachine, fromPromise } from 'xstate';
import { started } from '../../support/inspection.ts';
import { holds, misplaced } from '../../support/overlaps.ts';
import { checkout, player, tower } from '../../support/sample-machines.ts';
import { openDock, PATIENCE } from '../../support/shadow-dock.ts';
import { openTheatre } from '../../support/theatre.ts';

const settled = <T>(read: () => T) => expect.poll(read, { ...PATIENCE, timeout: 10_000 });

test.each([
  ['player', player, 14],
  ['checkout', checkout, 5],
  ['tower', tower, 200],
])('the %s is drawn with no overlapping states', async (name, machine, count) => {
  const dock = await openDock(started(machine));

  expect(dock.states()).toHaveLength(count);
  expect(misplaced(dock.states())).toEqual([]);
  await page.screenshot({ path: `../../../.test-output/screenshots/inspector-${name}.png` });
});

test('the panel is there at once, and the page goes on drawing frames while a large chart is laid out', async () => {
  const inspector = createInspector(started(tower));
  onTestFinished(() => inspector.destroy());
  const root = document.body.lastElementChild!.shadowRoot!;
  expect(root.querySelector('.event')!.textContent).toBe('next');

  // Each look at the clock finds a slice used up.
  let now = performance.now();
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 10));
  onTestFinished(() => clock.mockRestore());
  let frames = 0;
  for (; !root.querySelector('.drawing'); frames++) await new Promise(requestAnimationFrame);
  expect(frames).toBeGreaterThan(5);
});

test('the chart marks initial, final, history and parallel states, and labels event, guard and delay', async () => {
  const dock = await openDock(started(player, 'power'));
  const paths = (selector: string) => dock.all(`${selector}[data-state]`).map(({ dataset }) => dataset.state);

  expect(dock.all('.initial')).toHaveLength(4);
  expect(paths('.final:has(.rim)')).toEqual(['scrapped']);
  expect([paths('.history:has(.memory.deep)'), paths('.history:has(.memory:not(.deep))')]).toEqual([
    ['on.resume'],
    ['on.deck.playing.last'],
  ]);
  expect(paths('.region')).toEqual(expect.arrayContaining(['on.deck', 'on.sound']));
  expect(dock.labels()).toEqual(expect.arrayContaining(['play [hasTracks]', 'after 180000 ms [isLastTrack]']));

  await dock.button('on.sound.loud: mute → on.sound.muted').click();
  await settled(() => paths('.active')).toEqual(['on', 'on.deck', 'on.deck.stopped', 'on.sound', 'on.sound.muted']);
  expect(dock.texts('.label.last title')).toEqual(['on.sound.loud: mute → on.sound.muted']);

  await dock.button('off: unplug → scrapped').click();
  await settled(dock.notice).toMatch(/^Nothing was sent: the machine is not in/);
});

test('the chart pans, zooms, fits and collapses, by pointer and by keyboard', async () => {
  const dock = await openDock(started(player));
  const chart = page.getByRole('application');
  const fitted = dock.boxOf('off');

  await dock.button('Zoom in').click();
  await settled(() => dock.boxOf('off').width / fitted.width).toBeCloseTo(1.25);
  await dock.button('Fit').click();
  await userEvent.dragAndDrop(chart, chart, { sourcePosition: { x: 5, y: 5 }, targetPosition: { x: 45, y: 25 } });
  await settled(() => dock.boxOf('off').x - fitted.x).toBeCloseTo(40);
  await userEvent.keyboard('0{ArrowDown}');
  await settled(() => dock.boxOf('off').y - fitted.y).toBeCloseTo(-80);
  await chart.wheel({ delta: { y: 200 } });
  await settled(() => dock.boxOf('off').width).toBeLessThan(fitted.width);

  await dock.button('Fit').click();
  await dock.button('Collapse on.deck').click();
  await settled(() => dock.states().length).toBe(8);
  await dock.find('on.deck');
  await dock.button('Expand').click();
  await settled(() => dock.states().length).toBe(14);
});

test('a large chart opens on the active state, and follows it until told not to', async () => {
  const actor = started(tower);
  const dock = await openDock(actor);
  const isInView = (path: string) => holds(dock.all('.viewport')[0]!.getBoundingClientRect(), dock.boxOf(path));
  expect([isInView('floor0.room0'), isInView('floor12.room3')]).toEqual([true, false]);

  await dock.find('floor12.room3');
  await dock.button('Go there').click();
  await settled(dock.notice).toMatch(/^Arrived/);
  await dock.find('floor1.room0');
  actor.send({ type: 'next' });
  await settled(() => isInView('floor12.room4')).toBe(true);

  await dock.button('Follow').click();
  await dock.find('floor1.room1');
  actor.send({ type: 'next' });
  await settled(() => dock.texts('h2')).toEqual(['tower floor12.room5']);
  expect(isInView('floor12.room5')).toBe(false);
});

test('a payload comes from the samples, can be edited, and gets a message if it is bad', async () => {
  const actor = started(checkout);
  const add = [{ item: { name: 'Hat', price: -1 } }, { item: { name: 'Map', price: 4 } }];
  const dock = await openDock(actor, { samples: { add } });
  const field = page.getByRole('textbox', { name: 'Payload of add' });

  await expect.element(field).toHaveValue(JSON.stringify(add[1]));
  await dock.button('Next sample for add').click();
  await settled(() => dock.texts('.verdict')[0]).toBe('blocked by isPriced');

  for (const [text, message] of [
    ['{"item":', /^Nothing was sent. Bad JSON/],
    ['[1]', /must be a JSON object/],
    ['{"type": "pay"}', /cannot change the "type"/],
    ['{"item": {"name": "Pin", "price": 2}}', /^add was taken/],
  ] as const) {
    await field.fill(text);
    await userEvent.keyboard('{Enter}');
    await settled(dock.notice).toMatch(message);
  }
  expect(actor.getSnapshot().context).toEqual({ total: 2, items: ['Pin'] });

  await page.getByRole('textbox', { name: 'Any event' }).fill('dance');
  await dock.button('Send').click();
  await settled(dock.notice).toBe('dance was unhandled in basket.');
});

test('its tabs show child actors, and what has been covered', async () => {
  const actor = started(checkout);
  const dock = await openDock(actor);
  actor.send({ type: 'add', item: { name: 'Map', price: 4 } });
  actor.send({ type: 'pay' });

  await page.getByRole('tab', { name: 'Coverage 3/9' }).click();
  await settled(() => dock.all('.coverage .uncovered').length).toBe(6);
  expect(dock.all('.drawing :is(.label, .row).uncovered')).toHaveLength(6);

  await userEvent.keyboard('{ArrowLeft}');
  await settled(() => dock.texts('.actors li')).toEqual(['checkout paying', 'tracker active', 'bank asking']);
  await dock.button('bank').click();
  await settled(() => dock.states().map(({ path }) => path)).toEqual(['asking', 'approved', 'asking again']);
});

test('a context with a cycle, a DOM node and a Phaser game is shown a piece at a time', async () => {
  const { game } = await openTheatre();
  const cycle: any = { list: Array.from({ length: 1e6 }, (_, index) => index) };
  cycle.self = cycle;
  const machine = createMachine({
    id: 'heavy',
    context: { cycle, node: document.body, game },
    initial: 'a',
    states: { a: { on: { go: { target: 'b', actions: assign({ cycle: () => ({ ...cycle }) }) } } }, b: {} },
  });
  const actor = started(machine);
  const dock = await openDock(actor);
  actor.send({ type: 'dance', game, cycle });

  await dock.find('b');
  await dock.button('Go there').click();
  await settled(dock.notice).toBe('Arrived by 1 event: go.');

  await page.getByRole('tab', { name: 'Context' }).click();
  await settled(() => dock.texts('.tree summary').slice(1)).toEqual(['node: <body>', 'game: Game']);
  await page.getByText('cycle', { exact: true }).click();
  await page.getByText('list', { exact: true }).click();
  await settled(() => dock.texts('.tree .leaf').at(-1)).toBe('Show more of 1000000 fields');
  expect(dock.all('.tree li').length).toBeLessThan(60);
});

test('names and values are text, never markup', async () => {
  const markup = '<img src=x onerror=alert(1)>';
  const machine = createMachine({
    id: markup,
    context: { [markup]: markup },
    initial: markup,
    states: {
      [markup]: { on: { [markup]: { guard: markup, target: markup, actions: assign({ [markup]: `${markup}!` }) } } },
    },
  }).provide({ guards: { [markup]: () => true } });
  const dock = await openDock(started(machine));
  await dock.button(markup).click();

  for (const name of ['Log', 'Context', 'Actors', 'Coverage']) {
    await page.getByRole('tab', { name }).click();
    await settled(() => dock.texts('[role=tabpanel]')[0]).toContain(markup);
    expect(dock.all('img')).toEqual([]);
  }
  expect(dock.texts('.title')).toEqual([markup]);
  await dock.find(markup);
  await dock.button('Sequence').click();
  expect([dock.texts('.card b'), dock.texts('.sequence b'), dock.all('img')]).toEqual([[markup], [markup], []]);
});

test('an actor that is no machine has no chart, and shows its output', async () => {
  const dock = await openDock(createActor(fromPromise(async () => 42)).start());
  await page.getByRole('tab', { name: 'Context' }).click();
  await settled(() => dock.texts('.tree, .blank')).toEqual([
    'output: 42',
    'actor is not a state machine, so it has no chart.',
  ]);
});

test('it gives the game its element back when hidden, and leaves nothing when destroyed', async () => {
  const beside = document.body.appendChild(document.createElement('div'));
  beside.style.width = '900px';
  const canvas = beside.appendChild(Object.assign(document.createElement('canvas'), { width: 800, height: 600 }));
  const actor = started(player);
  const { inspector, all, root } = await openDock(actor, { beside });
  await settled(() => beside.getBoundingClientRect().toJSON()).toEqual(
    all('.game-pane')[0]!.getBoundingClientRect().toJSON(),
  );
  expect(holds(beside.getBoundingClientRect(), canvas.getBoundingClientRect())).toBe(true);
  expect(canvas.clientWidth / canvas.clientHeight).toBeCloseTo(4 / 3, 1);

  inspector.isOpen = false;
  expect(beside.style.cssText).toBe('width: 900px;');

  inspector.destroy();
  expect(root.host.isConnected).toBe(false);
  expect(() => (inspector.isOpen = true)).toThrow('This inspector has been destroyed.');
  expect(() => inspector.show(actor)).toThrow('This inspector has been destroyed.');
  beside.remove();
});

test.each<[any, any, RegExp]>([
  [player, {}, /must be a director or an XState 5 actor/],
  [undefined, {}, /must be a director or an XState 5 actor/],
  [createActor(player), { sample: {} }, /Unknown field "sample".*Valid fields: beside, collapsed, mainFlow, samples/],
  [createActor(player), { collapsed: ['of'] }, /"of" is not a state/],
  [createActor(player), { mainFlow: ['off', 'of'] }, /"of" is not a state/],
  [createActor(player), { samples: { ply: [{}] } }, /The samples name "ply"/],
  [createActor(player), { scripted: ['ply'] }, /The scripted events name "ply"/],
  [createActor(player), { beside: '#game' }, /"beside" must be an HTML element/],
  [createActor(player), { viewerUrl: 'javascript:alert(1)' }, /"viewerUrl" must be an http/],
])('a wrong argument is named, and nothing is added to the page (%#)', (target, options, message) => {
  const before = document.body.childElementCount;
  expect(() => createInspector(target, options)).toThrow(message);
  expect(document.body.childElementCount).toBe(before);
});
