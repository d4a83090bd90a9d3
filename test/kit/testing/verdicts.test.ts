import fc from 'fast-check';
import { createActorDriver, createModel } from 'finite-front/testing';
import { expect, test } from 'vitest';
import { assign, createMachine } from 'xstate';
import { sweep } from '../../support/sweep.ts';
import { bruteForce, nearestLock } from './brute-force.ts';
import { richMachineOf, richShapes } from './rich-machines.ts';
import { READABLE, UNREADABLE } from './value-kinds.ts';

const MACHINES = Number(process.env.MACHINES ?? sweep(30, 100));

function wordsOf(check: () => void) {
  try {
    check();
    return '';
  } catch (error: any) {
    return String(error.message);
  }
}

function goalVerdictIn(words: string) {
  if (words === '') return 'passes';
  if (/^The goal .* is never reached/.test(words)) return 'is never reached';
  return words.startsWith('Soft lock') ? `is locked after ${words.match(/^ {2}\d+\. /gm)?.length ?? 0} steps` : words;
}

test(
  'in any machine, every verdict agrees with brute force on real actors',
  async () => {
    const tally = { passes: 0, locks: 0, unreachable: 0, dead: 0, covered: 0 };

    async function holds(shape: any) {
      const rich = richMachineOf(shape);
      const { machine, seen, paths, sources, valueIn } = rich;
      const places = bruteForce(rich, 80)!;
      fc.pre(places?.every(({ snapshot }) => snapshot.status !== 'error') ?? false);
      const possible = new Set(seen);
      const model = createModel(machine);

      const chart = wordsOf(model.checkChart);
      const unreachable = paths.filter((path) => !possible.has(path) && possible.has(path.replace(/\.?s\d$/, '')));
      const dead = sources.filter((path, number) => possible.has(path) && !possible.has(number));
      expect([...chart.matchAll(/^The state "(.*)" cannot/gm)].map(([, path]) => path)).toEqual(unreachable);
      expect(chart.match(/^This can never fire/gm) ?? []).toHaveLength(dead.length);

      const goals = [
        ...paths.map((path) => (snapshot: any) => snapshot.matches(path)),
        ...[0, 1, 2].map((n) => (snapshot: any) => valueIn(snapshot) === n),
      ];
      for (const isGoal of goals) {
        const lock = nearestLock(places, isGoal);
        const isReached = places.some(({ snapshot }) => isGoal(snapshot));
        const expected = !isReached
          ? 'is never reached'
          : lock
            ? `is locked after ${lock.path.length} steps`
            : 'passes';
        expect(goalVerdictIn(wordsOf(() => model.checkGoal('it', isGoal)))).toBe(expected);
        if (isReached) tally[lock ? 'locks' : 'passes']++;
      }

      seen.clear();
      for (const walk of model.walks()) await model.run(walk, createActorDriver(machine));
      const { transitions } = model.coverage();
      const numbersIn = (all: Set<unknown>) => [...all].filter((item) => typeof item === 'number').sort();
      expect(numbersIn(seen)).toEqual(numbersIn(possible));
      expect(transitions).toEqual({ covered: numbersIn(possible).length, total: sources.length });
      await model.runRandom(createActorDriver(machine), { walks: 2, steps: 15 });

      tally.unreachable += unreachable.length;
      tally.dead += dead.length;
      tally.covered += transitions.covered;
    }

    await fc.assert(fc.asyncProperty(richShapes, holds), { seed: 1, numRuns: MACHINES });
    for (const count of Object.values(tally)) expect(count).toBeGreaterThan((2 * MACHINES) / 3);
  },
  2000 * MACHINES,
);

test.each(Object.entries({ ...READABLE, ...UNREADABLE }))(
  'a soft lock is found that shows only in %s',
  (_name, kind) => {
    for (const bad of [0, 1, 2]) {
      const pick = (n: number) => ({ target: 'holding', actions: assign({ value: () => kind.write(n) }) });
      const machine = createMachine({
        context: { value: undefined as unknown },
        initial: 'picking',
        states: {
          picking: { on: { first: pick(0), second: pick(1), third: pick(2) } },
          holding: { on: { go: { guard: ({ context }) => kind.read(context.value) !== bad, target: 'won' } } },
          won: {},
        },
      });
      expect(() => createModel(machine).checkGoal('won', (state) => state.matches('won'))).toThrow(
        `from 1 of 6 situations. The shortest path to one:\n  begin in picking\n  1. ${['first', 'second', 'third'][bad]}`,
      );
    }
  },
);
