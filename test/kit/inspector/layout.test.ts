import { readFileSync } from 'node:fs';
import ELK from 'elkjs/lib/elk.bundled.js';
import fc from 'fast-check';
import { h } from 'preact';
import { render } from 'preact-render-to-string';
import { expect, test } from 'vitest';
import { type AnyStateMachine, createMachine } from 'xstate';
import { gameMachine } from '../../../machines/game.ts';
import { diagramOf, statesIn } from '../../../src/kit/inspector/diagram/diagram.ts';
import { Drawing } from '../../../src/kit/inspector/diagram/drawing.tsx';
import { type Layout, layOut } from '../../../src/kit/inspector/diagram/layout.ts';
import { outlineOf } from '../../../src/kit/inspector/diagram/outline.ts';
import { holds, misplaced, overlap } from '../../support/overlaps.ts';
import { machineOf, shapes } from '../../support/random-machines.ts';

const elk = new ELK();

function layoutOf(machine: AnyStateMachine, collapsed: string[] = []) {
  return layOut(elk, outlineOf(diagramOf(machine), new Set(collapsed)), { width: 920, height: 865 });
}

function expectSound({ boxes, links }: Layout) {
  expect(misplaced(boxes.map((placed) => ({ ...placed, path: placed.box.state.path })))).toEqual([]);
  const boxOf = (id: string) => boxes.find(({ box }) => box.state.id === id)!;

  for (const { link, points, at } of links) {
    const [from, to] = [points[0]!, points.at(-1)!].map((point) => ({ ...point, width: 0, height: 0 }));
    expect([holds(boxOf(link.from), from!), holds(boxOf(link.to), to!)], link.arrow.name).toEqual([true, true]);

    expect(at === undefined).toBe(link.label === undefined);
    const others = [
      ...boxes.filter(({ box }) => box.children.length === 0),
      ...links.flatMap((other) => other.at ?? []),
    ];
    expect(
      others.filter((other) => at && other !== at && overlap(at, other)),
      link.arrow.name,
    ).toEqual([]);
  }
}

test('in any machine, however it is collapsed, nothing overlaps and every arrow joins its states', async () => {
  await fc.assert(
    fc.asyncProperty(shapes, fc.array(fc.nat(), { maxLength: 2 }), async (shape, picks) => {
      const machine = machineOf(shape, { isRich: true });
      const ids = statesIn(diagramOf(machine).root).map(({ id }) => id);
      expectSound(
        await layoutOf(
          machine,
          picks.map((pick) => ids[pick % ids.length]!),
        ),
      );
    }),
    { seed: 1, numRuns: 25 },
  );
});

test('an arrow with two targets reaches both, and a machine with no states still has a box', async () => {
  const region = (name: string) => ({ initial: 'a', states: { a: {}, b: { id: name } } });
  const fork = createMachine({
    initial: 'one',
    states: {
      one: { on: { go: { target: ['#left', '#right'] } } },
      two: { type: 'parallel', states: { left: region('left'), right: region('right') } },
    },
  });

  const layout = await layoutOf(fork);
  expectSound(layout);
  expect(layout.links.map(({ link }) => link.to)).toEqual(['left', 'right']);
  expect((await layoutOf(createMachine({}))).boxes).toHaveLength(1);
});

test("the README's chart is the machine's", async () => {
  const layout = await layoutOf(gameMachine);
  expectSound(layout);

  const { width, height } = layout;
  const picture = [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}">`,
    '<title>The statechart of Finite Front</title>',
    `<style>${readFileSync('src/kit/inspector/diagram/drawing.css', 'utf8').replace(/\s+/g, ' ')}</style>`,
    `<rect width="${width}" height="${height}" rx="12" fill="#12161f"/>`,
    render(h(Drawing, { layout })).replaceAll('<g ', '\n<g '),
    '</svg>\n',
  ];
  await expect(picture.join('\n'), 'Run "npm run chart" to draw it again.').toMatchFileSnapshot(
    '../../../docs/chart.svg',
  );
});
