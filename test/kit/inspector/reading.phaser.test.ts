import axe from 'axe-core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { createMachine } from 'xstate';
import { started } from '../../support/inspection.ts';
import { holds } from '../../support/overlaps.ts';
import { checkout, kettle, player, web } from '../../support/sample-machines.ts';
import { openDock, PATIENCE } from '../../support/shadow-dock.ts';

const settled = <T>(read: () => T) => expect.poll(read, { ...PATIENCE, timeout: 10_000 });
const pathsOf = (states: HTMLElement[]) => states.map(({ dataset }) => dataset.state).sort();

function catchDownloads() {
  const files: Blob[] = [];
  const spies = [
    vi.spyOn(URL, 'createObjectURL').mockImplementation((file) => `blob:${files.push(file as Blob)}`),
    vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(() => {}),
  ];
  onTestFinished(() => spies.forEach((spy) => void spy.mockRestore()));
  return files;
}

test('each level of detail adds to the one before', async () => {
  const dock = await openDock(started(kettle));
  const shown = async (detail: string, labels: string[], notes: string[]) => {
    await page.getByRole('combobox', { name: 'Detail' }).selectOptions(detail);
    await settled(dock.labels).toEqual(labels);
    expect(dock.texts('.state text:not(.title)').join(' ')).toBe(notes.join(' '));
  };
  const actions = 'entry / hum, assign boils exit / whistle';

  await shown('Events', ['press', 'after 90000 ms'], []);
  await shown('Guards', ['press [hasWater]', 'shake', 'after 90000 ms'], []);
  await shown('Actions', ['press [hasWater] / click', 'shake / raise press', 'after 90000 ms'], ['#safe', actions]);
  await shown(
    'Everything',
    ['press [hasWater] / click The switch stays down.', 'shake / raise press', 'after 90000 ms'],
    ['#safe', kettle.states.heating!.description!, 'watts: 2000', actions],
  );
});

test('pointing at a state or a transition lights what it joins, and dims the rest', async () => {
  const dock = await openDock(started(checkout));
  const opacityOf = (path: string) => Number(getComputedStyle(dock.all(`[data-state=${path}]`)[0]!).opacity);

  await userEvent.hover(dock.all('[data-state=paying] .heading')[0]!, { position: { x: 12, y: 8 } });
  await settled(() => pathsOf(dock.all('.lit[data-state]'))).toEqual(['basket', 'deciding', 'paying', 'receipt']);
  expect([dock.all('.arrow.lit').length, dock.all('.arrow.dimmed').length]).toEqual([3, 4]);
  expect([opacityOf('paying'), opacityOf('thanks')]).toEqual([1, 0.3]);

  await dock.button('basket: pay → deciding').hover();
  await settled(() => pathsOf(dock.all('.lit[data-state]'))).toEqual(['basket', 'deciding']);
  await dock.button('Fit').hover();
  await settled(() => dock.all('.dimmed')).toEqual([]);
});

test('the focus view shows the active states and their neighbours, and moves with the actor', async () => {
  const actor = started(checkout);
  const dock = await openDock(actor);
  await dock.button('Focus').click();
  await settled(() => pathsOf(dock.all('[data-state]'))).toEqual(['basket', 'deciding', 'paying', 'receipt']);

  actor.send({ type: 'pay' });
  await settled(() => pathsOf(dock.all('[data-state]'))).toEqual(['basket', 'deciding', 'paying', 'receipt', 'thanks']);
  await dock.button('receipt: fetchReceipt is done → thanks').click();
  await settled(() => pathsOf(dock.all('[data-state]'))).toEqual(['receipt', 'thanks']);
});

test('a search lights what it finds, and opens whatever hides the state that is chosen', async () => {
  const dock = await openDock(started(player), { collapsed: ['on.deck'] });
  const field = page.getByRole('combobox', { name: 'Find a state' });

  await field.fill('nowhere');
  await settled(() => dock.texts('[role=alert]')).toEqual(['No state fits.']);
  await field.fill('ED deck');
  await settled(() => dock.texts('[role=option]')).toEqual([
    'on.deck.stopped',
    'on.deck.playing.shuffled',
    'on.deck.paused',
  ]);
  expect(pathsOf(dock.all('.lit[data-state]'))).toEqual(['on.deck']);

  await userEvent.keyboard('{ArrowDown}{Enter}');
  await settled(() => pathsOf(dock.all('.picked[data-state]'))).toEqual(['on.deck.playing.shuffled']);
  await settled(() =>
    holds(dock.all('.viewport')[0]!.getBoundingClientRect(), dock.boxOf('on.deck.playing.shuffled')),
  ).toBe(true);
});

test('a state is found by its tags or description, and its card says all of it', async () => {
  const dock = await openDock(started(kettle));
  await dock.find('#safe');
  expect(dock.texts('.card :is(b, p)')).toEqual(['cold', 'tags safe']);
  await dock.find('watches');
  expect(dock.texts('.card p').slice(1)).toEqual(['entry hum, assign boils', 'exit whistle', 'meta watts: 2000']);
});

test('the chart is laid out again when its pane changes shape', async () => {
  const dock = await openDock(started(web));
  const shape = () => {
    const { width, height } = dock.all('.drawing')[0]!.getBoundingClientRect();
    return width / height;
  };
  expect(shape()).toBeGreaterThan(1.4);
  await page.viewport(850, 1900);
  await settled(shape).toBeLessThan(0.7);
});

test('a saved SVG stands alone, with its colours and fonts as attributes, whatever the names hold', async () => {
  const files = catchDownloads();
  const name = '<a&"\u0000';
  const dock = await openDock(
    started(createMachine({ initial: name, states: { [name]: { on: { go: 'b' } }, b: {} } })),
  );
  await page.getByText('Share').click();
  await dock.button('Save as SVG').click();

  const text = await files[0]!.text();
  const svg = new DOMParser().parseFromString(text, 'image/svg+xml');
  expect([...svg.querySelectorAll('text')].map(({ textContent }) => textContent)).toEqual(['<a&"\ufffd', 'b', 'go']);
  expect(svg.querySelector('.body')!.getAttribute('fill')).toBe('rgb(48, 58, 82)');
  expect(svg.querySelector('text')!.getAttribute('font-size')).toBe('15px');
  expect(text).not.toMatch(/var\(|<style/);

  const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(text)}` });
  await image.decode();
  expect(image.width).toBe(Number(svg.documentElement.getAttribute('width')));
});

test('Mermaid is copied, or saved where the page may not copy', async () => {
  const files = catchDownloads();
  const write = vi
    .spyOn(navigator.clipboard, 'writeText')
    .mockResolvedValueOnce()
    .mockRejectedValueOnce(new Error('Denied'));
  onTestFinished(() => write.mockRestore());
  const dock = await openDock(started(kettle));

  for (const notice of [/^Copied/, /saved as kettle.mmd/]) {
    await page.getByText('Share').click();
    await dock.button('Copy as Mermaid').click();
    await settled(dock.notice).toMatch(notice);
  }
  expect(write.mock.calls[0]![0]).toContain('s1_cold --> s2_heating : press [hasWater]');
  expect(await files[0]!.text()).toBe(write.mock.calls[0]![0]);
});

test('the sequence diagram joins the actors that an event passes between, and can be filtered', async () => {
  const actor = started(checkout);
  const dock = await openDock(actor);
  actor.send({ type: 'add', item: { name: 'Map', price: 4 } });
  actor.send({ type: 'pay' });
  actor.getSnapshot().children.bank.send({ type: 'approve' });
  await dock.button('Sequence').click();
  await page.screenshot({ path: '../../../.test-output/screenshots/inspector-sequence.png' });
  expect(dock.texts('.parties button')).toEqual(['outside', 'checkout', 'bank', 'fetchReceipt']);

  const filter = page.getByRole('textbox', { name: 'Filter the events' });
  await filter.fill('bank -start -stop');
  await settled(() => dock.texts('.sequence b')).toEqual(['approve', 'paid']);
  const middleOf = (name: string) => {
    const { x, width } = dock.button(`Hide ${name}`).element().getBoundingClientRect();
    return Math.round(x + width / 2);
  };
  const arrow = dock.all('.sequence li:last-child i')[0]!;
  const ends = [arrow.getBoundingClientRect().left, arrow.getBoundingClientRect().right].map(Math.round);
  expect([arrow.className, ends]).toEqual(['rightward', [middleOf('bank'), middleOf('checkout')]]);

  await dock.button('Hide outside').click();
  await settled(() => dock.texts('.sequence b')).toEqual(['paid']);
  await dock.button('Show outside').click();
  await settled(() => dock.texts('.sequence b')).toEqual(['approve', 'paid']);
});

test('the events after the moment that is shown are faint, and can still be read', async () => {
  vi.useFakeTimers({ toFake: ['Date', 'performance'] });
  onTestFinished(() => void vi.useRealTimers());
  const actor = started(checkout);
  const dock = await openDock(actor);
  vi.advanceTimersByTime(1000);
  actor.send({ type: 'add', item: { name: 'Map', price: 4 } });
  actor.send({ type: 'unheard of' });
  await dock.button('Sequence').click();
  await dock.button('Step back').click();
  await settled(() => dock.texts('.sequence .future b')).toEqual(['add', 'unheard of']);

  const { violations } = await axe.run(dock.all('.sequence'), { runOnly: ['color-contrast'] });
  expect(violations.flatMap(({ nodes }) => nodes.map(({ html }) => html))).toEqual([]);
});
