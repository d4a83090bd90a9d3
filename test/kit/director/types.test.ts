import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { samplesOf, typeCheck } from '../../support/type-check.ts';

const SOUND = `
import { direct, fade, type SceneRun, type ScreenTable } from 'finite-front/director';
import Phaser from 'phaser';
import { createMachine, setup } from 'xstate';

type Event = { type: 'start' } | { type: 'scored'; points: number };
const machine = setup({ types: { context: {} as { level: number }, events: {} as Event, input: {} as { seed: number } } })
  .createMachine({
    context: { level: 1 },
    initial: 'title',
    states: {
      title: {},
      map: {},
      play: {
        type: 'parallel',
        states: { hud: {}, mode: { initial: 'on', states: { on: {}, paused: {}, last: { type: 'history' } } } },
      },
    },
  });
const other = setup({ types: { events: {} as { type: 'other' } } }).createMachine({});

class Plain extends Phaser.Scene {}
class Title extends Phaser.Scene {
  create(run: SceneRun<typeof machine>) {
    run.send({ type: 'start' });
    run.send({ type: 'scored', points: 1 });
    run.watch((snapshot) => snapshot.context.level, (level) => level.toFixed());
    run.clock.timeLeft('play.hud');
  }
}
class Level extends Phaser.Scene {
  init(run: SceneRun<typeof machine, { number: number }>) {}
}

const director = direct(new Phaser.Game(), machine, {
  title: Title,
  map: { scene: Plain, keepAlive: true, enter: fade(1), key: (context) => context.level },
  play: { scene: Level, data: (context) => ({ number: context.level }) },
  'play.mode.paused': Plain,
  'play.hud': { scene: Title, data: () => 'unread' },
}, { input: { seed: 1 }, start: { state: 'map' }, onError: () => ({ type: "start" }) });
director.reset({ state: ['play.mode.on'], context: { level: 2 } });

const table = { play: { scene: Level, data: ({ level }) => ({ number: level }) } } satisfies ScreenTable<typeof machine>;
direct(new Phaser.Game(), machine, table, { input: { seed: 2 }, onError: console.error });
direct(new Phaser.Game(), machine, { title: Title, 'play.hud': Plain }, { input: { seed: 3 } });
direct(new Phaser.Game(), createMachine({ initial: 'a', states: { a: {} } }), { a: Plain });

class Hud extends Phaser.Scene {
  lives = 3;
  create(run: SceneRun<typeof machine>) {
    run.find(Hud)?.lives.toFixed();
    run.listen(Level, 'scored', (points: number) => points.toFixed());
  }
}
direct(new Phaser.Game(), machine, {
  title: [Plain, Hud],
  map: { preload() { this.load.image('a'); }, create(run) { run.send({ type: 'start' as const }); } },
  play: [{ scene: Level, data: (all) => ({ number: all.level }), usesClock: true }, Hud],
  'play.hud': { scene: [Hud, Level], data: () => ({ number: 1 }), optionalAssets: ['music'], survivesErrors: true },
  '*.paused': { scene: Plain, enter: (from) => (from === 'play.hud' ? fade() : undefined) },
}, { input: { seed: 4 }, onTop: ['Debug'], onScreen: (state) => state === 'play.mode.paused' });
`;

/** What is wrong, the text that it replaces and the text that it puts there, and what the compiler must say. */
const MISTAKES: [string, string, string, RegExp][] = [
  ['a misspelt state', '  title: Title,', '  titel: Title,', /titel/],
  ['a misspelt state in a table of plain rows', "'play.hud': Plain", "'play.hub': Plain", /no state called.*play\.hub/],
  ['a misspelt nested state', "'play.mode.paused'", "'play.mode.pasued'", /pasued/],
  ['a nested state without its parents', "'play.mode.paused'", 'paused', /no state called.*paused/],
  ['a history state', "'play.mode.paused'", "'play.mode.last'", /play\.mode\.last/],
  ['a misspelt state in a table that stands apart', 'table = { play:', 'table = { paly:', /paly/],
  ['a misspelt field', 'keepAlive', 'keepalive', /keepalive/],
  ['an event that the machine lacks', "send({ type: 'start' })", "send({ type: 'strat' })", /strat/],
  ['a payload of the wrong type', 'points: 1', "points: '1'", /'string' is not assignable to type 'number'/],
  ['a missing payload', ', points: 1', '', /'points' is missing/],
  ['data of the wrong type', 'number: context.level', "number: 'one'", /'string' is not assignable to type 'number'/],
  ['wrong data in a table that stands apart', '({ number: level })', '({ count: level })', /'number' is missing/],
  [
    'no data for a scene that needs it',
    ', data: (context) => ({ number: context.level })',
    '',
    /'undefined' is not assignable/,
  ],
  ['a bare row for a scene that needs data', '  title: Title,', '  title: Level,', /'undefined' is not assignable/],
  [
    'a scene written for another machine',
    'create(run: SceneRun<typeof machine>) {',
    'init(run: SceneRun<typeof other>) {}\ncreate(run: SceneRun<typeof machine>) {',
    /typeof Title/,
  ],
  ['a class that is no scene', 'class Plain extends Phaser.Scene', 'class Plain', /typeof Plain/],
  [
    'a field that the context lacks, in a key',
    'key: (context) => context.level',
    'key: (context) => context.stage',
    /stage/,
  ],
  ['an object as a key', 'key: (context) => context.level', 'key: (context) => context', /level: number/],
  ['a field that the context lacks, in a selector', 'snapshot.context.level', 'snapshot.context.stage', /stage/],
  ['a watched value used as another type', 'level.toFixed()', 'level.trim()', /trim/],
  ['the time left on no state', "timeLeft('play.hud')", "timeLeft('hud')", /"hud"/],
  ['a start in no state', "state: 'map'", "state: 'atlas'", /atlas/],
  ['a reset to no state', "['play.mode.on']", "['play.on']", /play\.on/],
  ['a reset with the wrong context', 'level: 2', "level: '2'", /'string' is not assignable to type 'number'/],
  [
    'no input for a machine that needs it',
    ', { input: { seed: 3 } }',
    '',
    /Source has 0 element\(s\) but target requires 1/,
  ],
  ['input of the wrong type', 'seed: 1', "seed: '1'", /'string' is not assignable to type 'number'/],
  ['an event from onError that the machine lacks', 'type: "start"', 'type: "oops"', /oops/],
  ['a transition that was not called', 'fade(1)', 'fade', /Transition/],
  ['a scene in a list that gets no data', '[Plain, Hud]', '[Plain, Level]', /'undefined' is not assignable/],
  ['wrong data for a row in a list', 'number: all.level', 'count: all.level', /'number' is missing/],
  ['wrong data for a list in a row', 'number: 1 }', 'count: 1 }', /'number' is missing/],
  ['a misspelt field in a list', 'usesClock', 'useClock', /useClock/],
  ['a pattern that fits no state', '*.paused', '*.pasued', /pasued/],
  ['coming from no state', "from === 'play.hud'", "from === 'hud'", /"hud"/],
  ['a pattern as the state on screen', "state === 'play.mode.paused'", "state === '*.paused'", /no overlap/],
  ['an event that the machine lacks, in a plain scene', "'start' as const", "'stop'", /stop/],
  ['a field that a found scene lacks', '?.lives', '?.score', /score/],
];

let errors: Record<string, string>;

beforeAll(() => {
  const spoilt = MISTAKES.map(([, sound, wrong], index) => [`${index}.ts`, SOUND.replace(sound, wrong)]);
  errors = typeCheck('director', { 'sound.ts': SOUND, ...Object.fromEntries(spoilt) });
}, 120_000);

test('a sound game compiles', () => {
  expect(errors['sound.ts']).toBe('');
});

test.each(MISTAKES.map(([name, , , message], index) => [name, message, index] as const))(
  '%s fails to compile',
  (_name, message, index) => {
    expect(errors[`${index}.ts`]).toMatch(message);
  },
);

test.each(['phaser', 'phaser3'])("the guides' samples and the platformer compile with the types of %s", (phaser) => {
  const samples = samplesOf(['director', 'porting'].map((page) => readFileSync(`docs/${page}.md`, 'utf8')).join(''));
  expect(Object.keys(samples)).toEqual(expect.arrayContaining(['main.ts', 'game-view.tsx']));
  const paths = {
    'finite-front/*': [resolve('src/kit/*/index.ts')],
    phaser: [resolve(`node_modules/${phaser}/types/phaser.d.ts`)],
  };
  const files = {
    ...samples,
    'platformer.ts': `import '${resolve('examples/platformer/main.ts')}';`,
    // Only Phaser 3 has pipelines.
    'version.ts': "import Phaser from 'phaser'; Phaser.Renderer.WebGL.Pipelines;",
  };
  const { 'version.ts': version, ...rest } = typeCheck('director-guide', files, { paths, jsxImportSource: 'react' });
  expect([Object.values(rest).join(''), version === '']).toEqual(['', phaser === 'phaser3']);
});
