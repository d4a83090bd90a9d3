import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { page } from 'vitest/browser';
import { type AnyStateMachine, createActor, createMachine } from 'xstate';
import { holds, misplaced, overlap } from '../../support/overlaps.ts';
import { machineOf, shapes } from '../../support/random-machines.ts';
import { checkout, kettle, player, web } from '../../support/sample-machines.ts';
import { openDock, PATIENCE } from '../../support/shadow-dock.ts';

const FONTS = ['monospace', 'serif'];
const NAMES = [
  'WWWWWWWWMMMMMMMM',
  'illiterate little iris',
  'Übermäßig große Straße',
  'состояние',
  '状態の名前',
  'a'.repeat(90),
];

const awkward = createMachine({
  initial: NAMES[0],
  states: Object.fromEntries(
    NAMES.map((name, index) => [
      name,
      {
        description: NAMES.join(' '),
        tags: NAMES.slice(index),
        entry: NAMES.slice(0, index),
        on: {
          [name]: { target: name, reenter: true },
          again: name,
          [`${name}!`]: { target: NAMES[(index + 1) % NAMES.length], actions: name },
        },
      },
    ]),
  ),
});

function useFont(family: string) {
  document.body.style.setProperty('--inspector-font', family);
  onTestFinished(() => void document.body.style.removeProperty('--inspector-font'));
}

/** In the chart's own units, so that a small chart on the screen hides no fault. */
function rectOf(part: Element) {
  const { x, y, width, height } = (part as SVGGraphicsElement).getBBox();
  const { e, f } = (part.closest('.drawing') as SVGGraphicsElement)
    .getCTM()!
    .inverse()
    .multiply((part as SVGGraphicsElement).getCTM()!);
  return { x: x + e, y: y + f, width, height, name: part.textContent || part.getAttribute('class') };
}

function faultsIn(all: (selector: string) => Element[]) {
  // Or the browser would squeeze a text that was measured wrongly.
  for (const text of all('.drawing text')) text.removeAttribute('textLength');

  const frameOf = (part: Element) => rectOf(part.closest('.label, .state')!.querySelector('.label > rect, .heading')!);
  // A font's box is taller than its letters, and may reach into the next line's.
  const inkOf = (part: Element) => {
    const rect = rectOf(part);
    return part.localName === 'text' ? { ...rect, y: rect.y + rect.height / 2 - 7, height: 14 } : rect;
  };
  const parts = all('.drawing :is(text, .initial, .memory, .loop, .fold path)');
  const clashes = (rects: ReturnType<typeof rectOf>[], others = rects) =>
    rects.flatMap((a, index) =>
      others
        .slice(others === rects ? index + 1 : 0)
        .flatMap((b) => (overlap(a, b) ? `${a.name} overlaps ${b.name}` : [])),
    );
  const heads = new Map(all('.arrow .head').map((head) => [head.getAttribute('d')!.split('L')[0], rectOf(head)]));
  const labels = all('.label > rect').map(rectOf);

  return [
    ...parts.flatMap((part) => (holds(frameOf(part), inkOf(part)) ? [] : `${rectOf(part).name} is outside its box`)),
    ...clashes(parts.map(inkOf)),
    ...clashes([...labels, ...heads.values()]),
    ...clashes(labels, all('.state :is(text, .initial, .memory)').map(inkOf)),
    ...misplaced(
      all('[data-state]').map((state) => ({
        ...rectOf(state.querySelector('.body')!),
        path: state.getAttribute('data-state')!,
      })),
    ),
  ];
}

async function drawn(machine: AnyStateMachine, { isDetailed = false } = {}) {
  const dock = await openDock(createActor(machine));
  if (isDetailed) {
    await page.getByRole('combobox', { name: 'Detail' }).selectOptions('Everything');
    await expect.poll(() => dock.all('text.action').length, PATIENCE).toBeGreaterThan(0);
  }
  return dock;
}

describe.each(FONTS)('in a %s font, no text leaves its box, and no boxes, labels or marks overlap', (font) => {
  test('in random machines', async () => {
    useFont(font);
    for (const shape of fc.sample(shapes, { seed: FONTS.indexOf(font), numRuns: 12 })) {
      const dock = await drawn(machineOf(shape, { isRich: true }));
      expect(getComputedStyle(dock.all('.drawing text')[0]!).fontFamily).toBe(font);
      expect(faultsIn(dock.all)).toEqual([]);
      dock.inspector.destroy();
    }
  });

  test('with every detail, long names and other scripts', async () => {
    useFont(font);
    for (const machine of [awkward, kettle, checkout, player, web]) {
      const dock = await drawn(machine, { isDetailed: machine !== web });
      expect(faultsIn(dock.all)).toEqual([]);
      dock.inspector.destroy();
    }
  });
});

test('the two fonts differ enough that a chart which was measured in the other fails', async () => {
  useFont('serif');
  const dock = await drawn(awkward);
  document.body.style.setProperty('--inspector-font', 'monospace');
  expect(faultsIn(dock.all)).toContainEqual(expect.stringMatching(/^illiterate.* is outside its box/));
});
