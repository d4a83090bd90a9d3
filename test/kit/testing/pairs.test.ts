import fc from 'fast-check';
import { createActorDriver, createModel } from 'finite-front/testing';
import { expect, test } from 'vitest';
import { createMachine } from 'xstate';
import { walkAll } from '../../support/actor-driver.ts';

const door = createMachine({
  initial: 'shut',
  states: {
    shut: { on: { push: 'open', kick: 'open' } },
    open: { on: { pull: 'shut' }, after: { 100: 'shut' } },
  },
});

test('pairs are counted and named only if asked for', async () => {
  expect(createModel(door).coverage().pairs).toBeUndefined();

  const model = createModel(door, { pairs: true });
  await model.replay(createActorDriver(door), ['push', 'pull', 'push', 100, 'kick', 'pull', 'kick']);
  expect(model.coverage().report).toBe(`transitions covered: 4/4
guard refusals covered: 0/0
transition pairs covered: 6/8
missed: shut: kick → open, then open: after 100 ms → shut
missed: open: after 100 ms → shut, then shut: push → open`);
});

test('the last step of one walk makes no pair with the first of the next', async () => {
  const model = createModel(door, { pairs: true });
  for (const path of [['push', 'pull'], ['kick']]) await model.replay(createActorDriver(door), path);
  expect(model.coverage().pairs).toEqual({ covered: 1, total: 8 });
});

test('in any flat machine, a real actor takes each way out of a state straight after each way in', async () => {
  const targets = fc.array(fc.array(fc.nat(), { maxLength: 3 }), { minLength: 1, maxLength: 6 });

  async function holds(rows: number[][]) {
    const table = rows.map((row) => row.map((to) => to % rows.length));
    const taken = new Set<string>();
    let last = '';
    const note = (name: string) => () => {
      if (last) taken.add(`${last} ${name}`);
      last = name;
    };
    const states = table.map((row, from) => [
      `s${from}`,
      { on: Object.fromEntries(row.map((to, n) => [`e${n}`, { target: `s${to}`, actions: note(`${from}.${n}`) }])) },
    ]);
    const machine = createMachine({ initial: 's0', entry: () => (last = ''), states: Object.fromEntries(states) });

    const reached = new Set([0]);
    for (const from of reached) for (const to of table[from]!) reached.add(to);
    const expected = [...reached].flatMap((from) =>
      table[from]!.flatMap((to, n) => table[to]!.map((_, m) => `${from}.${n} ${to}.${m}`)),
    );

    const { pairs } = await walkAll(createModel(machine, { pairs: true }), machine);
    expect(taken).toEqual(new Set(expected));
    expect(pairs).toEqual({ covered: expected.length, total: expected.length });
  }

  await fc.assert(fc.asyncProperty(targets, holds), { seed: 1, numRuns: 100 });
});
