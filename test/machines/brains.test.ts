import { expect, test } from 'vitest';
import { BRAINS } from '../../machines/brains/index.ts';
import { PERCEPTS, type Percept, type Stance } from '../../machines/brains/percepts-and-stances.ts';
import { stateTableOf } from '../../machines/state-table.ts';

const STRIKES = ['fire', 'fan', 'ring', 'spray', 'lob', 'barrage', 'erupt', 'rocket'];
const LEAST_WARNING_MS = 400;

test.each(Object.entries(BRAINS))('every strike of the %s comes after a signal', (_kind, brain) => {
  const { states } = stateTableOf<Percept, Stance>(brain, PERCEPTS);

  const unsignalled = [...states].flatMap(([path, { stance, percepts, delay }]) =>
    [...percepts.map(([, next]) => ({ next, ms: 0 })), ...(delay ? [delay] : [])].flatMap(({ next, ms }) => {
      const { deed = '', rams } = states.get(next)!.stance;
      // A charge is signalled, and what it scatters as it crashes is part of it.
      const isSignalled = (stance.signal && ms >= LEAST_WARNING_MS) || stance.rams;
      return (rams || STRIKES.includes(deed)) && !isSignalled ? `${path} → ${next}` : [];
    }),
  );
  expect(unsignalled).toEqual([]);
});

test('no two kinds of enemy think alike', () => {
  const outlines = Object.values(BRAINS).map((brain) =>
    JSON.stringify([...stateTableOf<Percept, Stance>(brain, PERCEPTS).states.values()].map(({ stance }) => stance)),
  );
  expect(new Set(outlines).size).toBe(outlines.length);
});
