import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { typeCheck } from '../support/type-check.ts';

// The fixture holds the declarations that the release shipped. Today's types must be able to stand in for them.

const RELEASED = resolve('test/released/fixtures/0.1/api');
const MACHINE = resolve('examples/minimal/machine.ts');

/** What a program writes must still be taken. What it is handed must still have all that it had. */
const TYPES = {
  director: {
    written: [
      'Capture',
      'DirectorOptions<M>',
      "DirectorOptions<M, 'title'>",
      'ScreenTable<M>',
      'StartingPoint<M>',
      'StatePath<M>',
      'Transition',
    ],
    handed: ['AssetError', 'Capture', 'Director<M>', 'GameClock<M>', 'SceneRun<M>', 'SceneRun<M, 7>', 'StatePath<M>'],
    values: ['AssetError', 'fade', 'iris', 'slide'],
  },
  inspector: {
    written: ['InspectorOptions', 'InspectorOptions<M>'],
    handed: ['Inspector'],
    values: ['mountViewer'],
  },
  testing: {
    written: ['Driver<M>', 'ModelOptions<M>'],
    handed: ['Coverage', 'Model<M>', 'Recorder', 'Recording', 'Step<M>', "Step<M, { type: 'pop' }>", 'Walk<M>'],
    values: ['createRecorder'],
  },
};

/** An optional member that has gone leaves a type assignable, so the names are compared too. */
function standsIn(given: string, wanted: string, [old, now]: string[]) {
  return `(given: ${given}): ${wanted} => given;\n(name: keyof (${old})): keyof (${now}) => name;`;
}

function comparisonOf(entry: string, { written, handed, values }: (typeof TYPES)['director']) {
  const pair = (type: string) => [`Old.${type}`, `Now.${type}`];
  return [
    `import type * as Old from '${RELEASED}/${entry}/index.d.ts';`,
    `import type * as Now from 'finite-front/${entry}';`,
    `import type { machine } from '${MACHINE}';`,
    'type M = typeof machine;',
    '(name: keyof typeof Old): keyof typeof Now => name;',
    ...written.map((type) => standsIn(`Old.${type}`, `Now.${type}`, pair(type))),
    ...handed.map((type) => standsIn(`Now.${type}`, `Old.${type}`, pair(type))),
    ...values.map((name) => `(given: typeof Now.${name}): typeof Old.${name} => given;`),
  ].join('\n');
}

/** The three generic functions, called with every argument that the release took. */
const PROGRAM = `
  import type Phaser from 'phaser';
  import { createActor } from 'xstate';
  import { direct } from 'finite-front/director';
  import { createInspector } from 'finite-front/inspector';
  import { createModel } from 'finite-front/testing';
  import type { Director, DirectorOptions, ScreenTable } from '${RELEASED}/director/index.d.ts';
  import type { Inspector, InspectorOptions } from '${RELEASED}/inspector/index.d.ts';
  import type { Model, ModelOptions } from '${RELEASED}/testing/index.d.ts';
  import { machine } from '${MACHINE}';
  type M = typeof machine;

  (game: Phaser.Game, table: ScreenTable<M>): Director<M> => direct(game, machine, table);
  (game: Phaser.Game, table: ScreenTable<M>, options: DirectorOptions<M>): Director<M> => direct(game, machine, table, options);
  (director: Director<M>, options: InspectorOptions<M>): Inspector => createInspector(director, options);
  (): Inspector => createInspector(createActor(machine));
  (): Model<M> => createModel(machine);
  (options: ModelOptions<M>): Model<M> => createModel(machine, options);
`;

test('every export and type of the three entries stands in for the released one', () => {
  const files = Object.entries(TYPES).map(([entry, types]) => [`${entry}.ts`, comparisonOf(entry, types)]);
  const broken = comparisonOf('inspector', TYPES.inspector).replace('finite-front/inspector', 'finite-front/testing');

  expect(typeCheck('released', { ...Object.fromEntries(files), 'program.ts': PROGRAM, 'broken.ts': broken })).toEqual({
    'director.ts': '',
    'inspector.ts': '',
    'testing.ts': '',
    'program.ts': '',
    'broken.ts': expect.stringContaining('mountViewer'),
  });
});
