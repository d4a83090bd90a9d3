import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { samplesOf, typeCheck } from '../../support/type-check.ts';

const guide = samplesOf(readFileSync('docs/inspector.md', 'utf8'));
const machine = samplesOf(readFileSync('docs/director.md', 'utf8'))['machine.ts']!;

const ACTORS = `
import { createInspector, type SystemInspector } from 'finite-front/inspector';
import { type ActorRefFrom, type AnyActorRef, createActor, fromPromise } from 'xstate';
import { machine } from './machine.ts';

createInspector(createActor(machine), { samples: { scored: [{ points: 1 }] }, reduce: ({ context }) => context.score });
createInspector(createActor(fromPromise(async () => 1))).isOpen = false;
createActor(machine, { inspect: createInspector });
createActor(machine, { inspect: createInspector({ collapsed: ['play'] }) });
createActor(machine, { inspect: createInspector<typeof machine>({ mainFlow: ['title', 'play'] }) });
export const start = (inspect: SystemInspector = createInspector()) => createActor(machine, { inspect });
export const child = (ref: ActorRefFrom<typeof machine>) => createInspector(ref);
export const unknown = (ref: AnyActorRef) => createInspector(ref, { samples: { go: [{ far: true }] }, scripted: ['go'] });
`;

const MISTAKES: [name: string, wrong: string, message: RegExp][] = [
  [
    'a sample of the wrong type',
    guide['inspect.ts']!.replace('points: 1 ', "points: '1' "),
    /'string' is not assignable/,
  ],
  ['samples of an unknown event', guide['inspect.ts']!.replace('{ scored:', '{ scared:'), /scared/],
  ['an unknown scripted event', guide['inspect.ts']!.replace("['scored']", "['scared']"), /scared/],
  ['a field that the context lacks', ACTORS.replace('context.score', 'context.lives'), /'lives' does not exist/],
  ['a state that the machine lacks', ACTORS.replace("'title', 'play'", "'title', 'pray'"), /pray/],
  ['a machine in place of an actor', ACTORS.replace('createActor(machine)', 'machine'), /not assignable/],
];

let errors: Record<string, string>;

beforeAll(() => {
  const spoilt = Object.fromEntries(MISTAKES.map(([name, wrong]) => [`${name}.ts`, wrong]));
  errors = typeCheck('inspector', { 'machine.ts': machine, 'actors.ts': ACTORS, ...guide, ...spoilt });
}, 120_000);

test("the guide's samples compile, and so does any kind of actor", () => {
  expect(errors).toMatchObject({ 'actor.ts': '', 'inspect.ts': '', 'viewer.ts': '', 'actors.ts': '' });
});

test.each(MISTAKES)('%s fails to compile', (name, _wrong, message) => {
  expect(errors[`${name}.ts`]).toMatch(message);
});
