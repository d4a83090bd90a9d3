import { readFileSync } from 'node:fs';
import { h } from 'preact';
import { render } from 'preact-render-to-string';
import { expect, test } from 'vitest';
import { gameMachine } from '../../machines/game.ts';
import { type Diagram, type DiagramState, diagramOf, statesIn } from '../../src/kit/inspector/diagram/diagram.ts';
import { FONT_RULES } from '../../src/kit/inspector/diagram/lettering.ts';
import { Drawing } from '../../src/kit/inspector/drawing/drawing.tsx';
import { expectSound, layoutOf } from '../support/layouts.ts';

const MAIN_FLOW = ['loading', 'title', 'map', 'play.mode.campaign', 'gameOver', 'end'];
const ASIDE = [
  'join',
  'play.mode.versus',
  'play.mode.miniGame',
  'play.mode.secret',
  'crossing',
  'workshop',
  'expedition',
  'play.mode.leg',
];

/** The screens that a player meets first, side by side, and the transitions between those. */
function overviewOf(whole: Diagram): Diagram {
  const bare = (state: DiagramState): DiagramState => ({
    ...state,
    entry: [],
    exit: [],
    tags: [],
    children: state.children.map(bare),
  });
  const children = [...MAIN_FLOW, ...ASIDE].map((path) => ({
    ...bare(statesIn(whole.root).find((state) => state.path === path)!),
    isInitial: path === 'loading',
  }));
  const ids = children.flatMap(statesIn).map(({ id }) => id);
  const arrows = whole.arrows.filter(
    ({ source, targets }) => targets.length > 0 && [source, ...targets].every((id) => ids.includes(id)),
  );
  return { ...whole, root: { ...whole.root, children }, arrows: arrows.map((arrow) => ({ ...arrow, actions: [] })) };
}

test("the README's chart is the machine's", async () => {
  const whole = diagramOf(gameMachine, { mainFlow: MAIN_FLOW, collapsed: ['title', 'map', ...ASIDE] });
  const layout = layoutOf(overviewOf(whole), { detail: 'Everything' }, { width: 1200, height: 760 });
  expectSound(layout);
  expect(layout.lines.filter(({ row }) => row.role === 'main')).toHaveLength(MAIN_FLOW.length - 1);

  const { width, height } = layout;
  const styles = [
    readFileSync('src/kit/inspector/drawing/drawing.css', 'utf8'),
    ...FONT_RULES,
    '.fold { display: none }',
  ];
  const picture = [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}">`,
    '<title>The statechart of Finite Front</title>',
    `<style>${styles.join(' ').replace(/\s+/g, ' ')}</style>`,
    `<rect width="${width}" height="${height}" rx="12" fill="#12161f"/>`,
    render(h(Drawing, { layout })).replaceAll('<g ', '\n<g '),
    '</svg>\n',
  ];
  await expect(picture.join('\n'), 'Run "npm run chart" to draw it again.').toMatchFileSnapshot('../../docs/chart.svg');
});
