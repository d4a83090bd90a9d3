import fc from 'fast-check';
import { type Capture, fade, iris, slide } from 'finite-front/director';
import { expect, test } from 'vitest';
import { assign, createMachine } from 'xstate';
import { fileOf, slowNetwork } from '../../support/network.ts';
import { countedActor } from '../../support/small-machines.ts';
import { sweep } from '../../support/sweep.ts';
import { openTheatre, type TestScene } from '../../support/theatre.ts';

/** From the bottom to the top. */
const ROWS = [
  'menu',
  'menu.main',
  'menu.shop',
  'play.stage.level',
  'play.stage.bonus',
  'play.mode.paused',
  'play',
  'end',
];
const EVENTS = ['menu', 'back', 'shop', 'play', 'bonus', 'next', 'pause', 'resume', 'end', 'crash'];
/** These leave every state, even one that they come straight back to. */
const FROM_THE_ROOT = ['menu', 'back', 'play', 'end'];

const { count: actors, logic } = countedActor();
const machine = createMachine({
  context: { round: 0 },
  initial: 'menu',
  on: {
    menu: '.menu',
    back: '.menu.last',
    play: '.play',
    end: '.end',
    next: { actions: assign({ round: ({ context }) => context.round + 1 }) },
    crash: {
      actions: () => {
        throw new Error('A planted fault');
      },
    },
  },
  states: {
    menu: { initial: 'main', states: { main: { on: { shop: 'shop' } }, shop: {}, last: { type: 'history' } } },
    play: {
      type: 'parallel',
      invoke: { src: logic },
      states: {
        stage: { initial: 'level', states: { level: { on: { bonus: 'bonus' } }, bonus: { after: { 120: 'level' } } } },
        mode: { initial: 'on', states: { on: { on: { pause: 'paused' } }, paused: { on: { resume: 'on' } } } },
      },
    },
    end: { after: { 200: 'menu' } },
  },
});

const rowOptions = fc.record({
  enter: fc.constantFrom(undefined, 'fade', 'iris', 'slide'),
  keepAlive: fc.boolean(),
  isKeyed: fc.boolean(),
  usesClock: fc.boolean(),
  hasSecondScene: fc.constantFrom(false, false, true),
  overlay: fc.constantFrom(false, false, false, true),
  loads: fc.constantFrom('nothing', 'nothing', 'unseen', 'with progress'),
  sendsOnce: fc.constantFrom(undefined, undefined, undefined, 'next', 'end'),
});

const move = fc.oneof(
  { weight: 5, arbitrary: fc.record({ send: fc.array(fc.constantFrom(...EVENTS), { minLength: 1, maxLength: 4 }) }) },
  { weight: 5, arbitrary: fc.record({ frames: fc.integer({ min: 1, max: 8 }), ms: fc.constantFrom(4, 17, 33, 250) }) },
  { weight: 2, arbitrary: fc.record({ release: fc.integer({ min: 1, max: 2 }) }) },
  { weight: 1, arbitrary: fc.record({ restore: fc.nat() }) },
  { weight: 1, arbitrary: fc.record({ reset: fc.constantFrom(...ROWS) }) },
  { weight: 1, arbitrary: fc.constant({ staleSend: true }) },
  { weight: 1, arbitrary: fc.constant({ check: true }) },
);

test('whatever happens, once things settle the scenes equal what the table says for the snapshot', async () => {
  const theatre = await openTheatre();
  const network = slowNetwork();
  const empty = theatre.census();
  const url = fileOf('words');
  let files = 0;

  const playOut = async (rows: any[], moves: any[]) => {
    const live = new Set<TestScene>();
    const ended: TestScene[] = [];
    const outdated = new Set<TestScene>();
    const round = (context: any) => context.round;

    const table = Object.fromEntries(
      rows.map(({ enter, keepAlive, isKeyed, overlay, loads, sendsOnce, usesClock, hasSecondScene }, index) => {
        const toSend = sendsOnce ? [sendsOnce] : [];
        const hooks: any = {
          create(this: TestScene) {
            live.add(this);
            this.run.onEnd(() => live.delete(this) && ended.push(this));
            this.run.watch(
              (snapshot) => round(snapshot.context),
              (value) => (this.heard = value),
            );
            this.run.watch(
              () => this.run.takesInput,
              (value) => (this.heardOfInput = value),
            );
            for (const type of toSend.splice(0)) this.run.send({ type });
          },
        };
        if (loads === 'with progress') hooks.showProgress = () => {};
        if (loads !== 'nothing') {
          hooks.preload = function (this: TestScene) {
            this.load.text(`file ${files++}`, url);
          };
        }

        const scene = Array.from({ length: hasSecondScene ? 2 : 1 }, () => theatre.scene(ROWS[index]!, hooks));
        const transition = enter && { fade, iris, slide }[enter as 'fade'](120);
        return [
          ROWS[index],
          { scene, enter: transition, keepAlive, overlay, usesClock, data: round, key: isKeyed ? round : undefined },
        ];
      }),
    );

    const keysOf = (row: string) => [row, `${row}:2`].slice(0, table[row].scene.length);
    const rowOf = (key: string) => table[key.split(/[ :]/)[0]!];

    let announced: unknown;
    const { director, send } = theatre.direct(machine, table, { onScreen: (state) => (announced = state) });
    const captures: Capture[] = [];

    async function check() {
      director.clock.paused = true;
      // A scene may send an event once it has loaded, which brings in another that loads.
      for (let hop = 0; hop <= 2 * ROWS.length + 1; hop++) {
        await network.release();
        theatre.step(8, 50);
      }
      director.clock.paused = false;

      const snapshot = director.actor.getSnapshot();
      const wanted = ROWS.filter((row) => snapshot.matches(row));
      const topOverlay = wanted.findLastIndex((row) => table[row].overlay);
      const [asleep, awake] = [true, false].map((is) =>
        theatre.scenes().filter((name) => name.includes('asleep') === is),
      );

      expect(awake).toEqual(
        wanted.flatMap((row, index) => keysOf(row).map((key) => (index < topOverlay ? `${key} (frozen)` : key))),
      );
      for (const name of asleep!) expect(rowOf(name).keepAlive).toBe(true);
      expect([announced, live.size]).toEqual([wanted.at(-1), theatre.scenes().length]);
      expect([...live].filter((scene) => outdated.has(scene)).map((scene) => scene.scene.key)).toEqual([]);
      expect(actors.running).toBe(snapshot.matches('play') ? 1 : 0);

      for (const [index, row] of wanted.entries()) {
        for (const { run, heard, heardOfInput } of keysOf(row).map((key) => theatre.get(key))) {
          expect([run.snapshot, heard, run.takesInput]).toEqual([
            snapshot,
            snapshot.context.round,
            index >= topOverlay,
          ]);
          expect(heardOfInput).toBe(run.takesInput);
          if (table[row].key) expect(run.data).toBe(snapshot.context.round);
        }
      }
    }

    try {
      for (const move of moves) {
        captures.push(director.capture());
        for (const scene of live) {
          const isLeft = move.send?.some((type: string) => FROM_THE_ROOT.includes(type));
          if (move.reset || 'restore' in move || (isLeft && !rowOf(scene.scene.key).keepAlive)) outdated.add(scene);
        }

        if (move.send) send(...move.send);
        if (move.frames) theatre.step(move.frames, move.ms);
        if (move.release) await network.release(move.release);
        if (move.reset) director.reset({ state: move.reset });
        if ('restore' in move) director.restore(captures[move.restore % captures.length]!);
        if (move.check) await check();
        if (move.staleSend) {
          const before = director.actor.getSnapshot();
          for (const scene of ended) scene.run.send({ type: 'next' });
          expect(director.actor.getSnapshot()).toBe(before);
        }
      }
      await check();

      const crashes = moves.flatMap((move) => move.send ?? []).filter((event) => event === 'crash');
      expect(theatre.errors).toHaveLength(crashes.length);
    } finally {
      theatre.errors.length = 0;
      director.destroy();
      theatre.step();
    }
    expect([theatre.census(), live.size, actors.running, network.waiting]).toEqual([empty, 0, 0, 0]);
  };

  const tables = fc.array(rowOptions, { minLength: ROWS.length, maxLength: ROWS.length });
  await fc.assert(fc.asyncProperty(tables, fc.array(move, { maxLength: 40, size: 'max' }), playOut), {
    seed: 3,
    numRuns: sweep(50, 200),
  });
});
