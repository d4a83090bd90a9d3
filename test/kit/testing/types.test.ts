import { beforeAll, expect, test } from 'vitest';
import { typeCheck } from '../../support/type-check.ts';

const SOUND = `
import { createModel, type PathItem, type Recording } from 'finite-front/testing';
import { createMachine, setup } from 'xstate';

type Event = { type: 'start' } | { type: 'scored'; points: number } | { type: 'wave'; hand?: string };
const machine = setup({ types: { context: {} as { level: number }, events: {} as Event, input: {} as { seed: number } } })
  .createMachine({ context: { level: 1 }, initial: 'title', states: { title: {}, play: { initial: 'on', states: { on: {} } } } });
declare const recording: Recording;

const model = createModel(machine, {
  input: { seed: 1 },
  samples: { scored: [{ points: 1 }], 'xstate.done.actor.load': [{ output: 1 }] },
  reduce: ({ context }) => context.level,
  allows: ({ event }) => event.type !== 'start',
  starts: { late: { state: 'play' } },
});
for (const walk of model.walks()) {
  model.run(walk, {
    record: () => recording,
    events: { start: () => {}, scored: ({ event }) => event.points.toFixed() },
    states: { 'play.on': ({ context }) => context.level.toFixed() },
  });
}
const path: PathItem[] = ['start', ['scored', 1], 100];
model.replay({ record: () => recording, states: {} }, path);

createModel(createMachine({ on: { go: {} } }));
createModel(createMachine({ on: { go: {} } }), { samples: { go: [{ far: true }] } });
`;

const MISTAKES: [name: string, sound: string, wrong: string, message: RegExp][] = [
  ['a missing input', 'input: { seed: 1 },', '', /'input' is missing/],
  ['no samples of an event with a payload', 'scored: [{ points: 1 }],', '', /'scored' is missing/],
  ['a sample of the wrong type', '[{ points: 1 }]', "[{ points: '1' }]", /'string' is not assignable to type 'number'/],
  ['samples of an unknown event', 'samples: { scored', 'samples: { strat: [], scored', /strat/],
  ['a field that the context lacks', '=> context.level,', '=> context.lives,', /'lives' does not exist/],
  ['an unknown event in allows', "!== 'start'", "!== 'strat'", /no overlap/],
  ['a start in an unknown state', "state: 'play'", "state: 'paly'", /paly/],
  ['a step for an unknown event', 'start: () => {}', 'strat: () => {}', /strat/],
  ["another event's payload in a step", 'event.points.', 'event.hand.', /'hand' does not exist/],
  ['a check of an unknown state', "'play.on':", "'play.off':", /play\.off/],
];

let errors: Record<string, string>;

beforeAll(() => {
  const spoilt = MISTAKES.map(([name, sound, wrong]) => [`${name}.ts`, SOUND.replace(sound, wrong)]);
  errors = typeCheck('testing', { 'sound.ts': SOUND, ...Object.fromEntries(spoilt) });
}, 120_000);

test('a sound test compiles', () => {
  expect(errors['sound.ts']).toBe('');
});

test.each(MISTAKES)('%s fails to compile', (name, _sound, _wrong, message) => {
  expect(errors[`${name}.ts`]).toMatch(message);
});
