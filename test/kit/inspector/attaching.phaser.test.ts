import { createInspector } from 'finite-front/inspector';
import { expect, onTestFinished, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { createActor } from 'xstate';
import { started } from '../../support/inspection.ts';
import { checkout, kettle, player } from '../../support/sample-machines.ts';
import { dockOf, openDock, PATIENCE } from '../../support/shadow-dock.ts';

const settled = <T>(read: () => T) => expect.poll(read, { ...PATIENCE, timeout: 10_000 });

test('as the inspect option, it hears the actor from its start', async () => {
  await page.viewport(1280, 720);
  const inspect = createInspector({ mainFlow: ['basket', 'deciding'] });
  const actor = createActor(checkout, { inspect }).start();
  const dock = await dockOf(inspect);

  await dock.button('pay').click();
  expect([actor.getSnapshot().value, dock.all('.arrow.main').length]).toEqual(['receipt', 1]);
  await dock.button('Sequence').click();
  await settled(() => dock.texts('.sequence .unseen').slice(0, 2)).toEqual([
    'From outside to checkout: ',
    'From checkout to tracker: ',
  ]);

  inspect.destroy();
  const before = document.body.childElementCount;
  createActor(player, { inspect }).start();
  expect(document.body.childElementCount).toBe(before);
});

test('the function itself can be the inspect option', () => {
  const before = document.body.childElementCount;
  createActor(checkout, { inspect: createInspector }).start().send({ type: 'pay' });
  const host = document.body.lastElementChild!;
  onTestFinished(() => host.remove());
  expect([document.body.childElementCount - before, host.shadowRoot!.querySelector('h2 span')!.textContent]).toEqual([
    1,
    'checkout',
  ]);
});

test('a second root is listed beside the first, and one that starts after both have ended takes their place', async () => {
  const inspect = createInspector();
  createActor(checkout, { inspect });
  const roots = [player, kettle].map((machine) => createActor(machine, { inspect }).start());
  const dock = await dockOf(inspect);
  await page.getByRole('tab', { name: 'Actors' }).click();
  await settled(() => dock.texts('.actors li')).toEqual(['player off', 'kettle cold']);

  for (const root of roots) root.stop();
  createActor(kettle, { inspect }).start();
  expect([dock.root.host.isConnected, (await dockOf(inspect)).texts('h2')]).toEqual([false, ['kettle cold']]);
});

test('options that do not fit the machine are reported, and the actor still starts', () => {
  const report = vi.spyOn(window, 'reportError').mockImplementation(() => {});
  onTestFinished(() => report.mockRestore());
  const actor = createActor(player, { inspect: createInspector({ collapsed: ['of'] }) }).start();
  actor.send({ type: 'unplug' });

  expect([actor.getSnapshot().value, report.mock.calls.map(([{ message }]) => message)]).toEqual([
    'scrapped',
    [expect.stringMatching(/"of" is not a state/)],
  ]);
  expect(() => createInspector({ sample: {} } as any)).toThrow(/Unknown field "sample"/);
  expect(() => createInspector(player as any)).toThrow(/must be a director or an XState 5 actor/);
});

test("a plain actor's past is shown, under a banner that says where it really is", async () => {
  const actor = started(kettle);
  const dock = await openDock(actor);
  await dock.button('press').click();
  await page.getByRole('tab', { name: 'Context' }).click();
  const shown = () => [...dock.texts('.active[data-state] .title, .tree'), ...dock.texts('.past span')];

  await dock.button('Step back').click();
  await settled(shown).toEqual(['boils: 0', 'cold', 'This is the past, to look at. The actor is in heating.']);
  await dock.button('cold: press [hasWater] → heating').click();
  await settled(dock.notice).toMatch(/the past can only be looked at/);
  await dock.button('Back to now').click();
  await settled(shown).toEqual(['boils: 1', 'heating']);
});

test('a switch is told of each change, outlasts hiding, and is turned off with the inspector', async () => {
  const told: Record<string, boolean[]> = { Grid: [], Paths: [], Unused: [] };
  const switches = Object.entries(told).map(([label, list]) => [label, (isOn: boolean) => list.push(isOn)]);
  const dock = await openDock(started(kettle), { switches: Object.fromEntries(switches) });

  for (const label of ['Grid', 'Paths', 'Paths']) await dock.button(label).click();
  dock.inspector.isOpen = false;
  dock.inspector.isOpen = true;
  expect(told).toEqual({ Grid: [true], Paths: [true, false], Unused: [] });
  dock.inspector.destroy();
  expect(told).toEqual({ Grid: [true, false], Paths: [true, false], Unused: [] });
});
