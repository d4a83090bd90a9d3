import fc from 'fast-check';
import { canMove, canPerceive } from '../../machines/brains/bodies.ts';
import { BRAIN_LIMITS, faultsOfBrain } from '../../machines/brains/check-brain.ts';
import { BRAINS } from '../../machines/brains/index.ts';
import type { OwnBrain, OwnState } from '../../machines/brains/own-brain.ts';
import { PERCEPTS, STANCE_CHOICES, type Stance } from '../../machines/brains/percepts-and-stances.ts';
import { DEED_RULES, signalsFor } from '../../machines/brains/strikes.ts';
import type { Layout } from '../../machines/level.ts';

export const BODIES = Object.keys(BRAINS) as OwnBrain['body'][];
export const AWKWARD_NAMES = ['__proto__', 'constructor', 'a.b', 'a·b', '#x', '<b>', '', ' ', '*', 'a\\', '0', '0'];

/** A state in a line: `state('wait', { move: 'hunt' }, { seesPlayer: 1, 500: 2 })`. */
export function state(name: string, stance: Stance = {}, ways: Record<string, number> = {}): OwnState {
  const [after] = Object.entries(ways).flatMap(([ms, to]) => (Number(ms) ? { ms: Number(ms), to } : []));
  const on = Object.entries(ways).flatMap(([key, to]) =>
    PERCEPTS.flatMap((percept) => (percept === key ? { percept, to } : [])),
  );
  return { name, stance, on, ...(after && { after }) };
}

export const brainOf = (body: OwnBrain['body'], ...states: OwnState[]): OwnBrain => ({ name: 'Mine', body, states });

/** Gives the brain to every enemy that has its body. */
export const withBrain = (layout: Layout, brain: OwnBrain) => ({
  brains: [brain],
  layout: {
    ...layout,
    enemies: layout.enemies.map((spawn) => (spawn.kind === brain.body ? { ...spawn, brain: 0 } : spawn)),
  },
});

const maybe = <T>(choices: readonly T[]) => fc.constantFrom(undefined, ...choices);

/** A ring of pairs, each a warning and then any stance as fast as is allowed, with short cuts between them. */
export const anyFairBrain = fc
  .constantFrom(...BODIES)
  .chain((body) =>
    fc
      .array(
        fc.record({
          name: fc.constantFrom(...AWKWARD_NAMES),
          stance: fc.record({
            move: maybe(STANCE_CHOICES.move.filter((move) => canMove(body, move))),
            pace: maybe([BRAIN_LIMITS.leastPace, 0, BRAIN_LIMITS.mostPace]),
            aim: maybe(STANCE_CHOICES.aim),
            deed: maybe(STANCE_CHOICES.deed),
            armour: maybe(STANCE_CHOICES.armour),
            cover: maybe(STANCE_CHOICES.cover),
            shields: fc.boolean(),
          }),
          percept: maybe(PERCEPTS.filter((percept) => canPerceive(body, percept))),
          to: fc.nat(),
          beats: fc.integer({ min: 1, max: 2 }),
        }),
        { minLength: 1, maxLength: 5 },
      )
      .map((pairs) =>
        brainOf(
          body,
          ...pairs.flatMap(({ name, stance: given, percept, to, beats }, index) => {
            const repeatMs = given.deed && DEED_RULES[given.deed].restMs;
            const stance = { ...given, repeatMs, rams: given.move === 'charge' };
            return [
              state(name, { signal: signalsFor(stance)[0] }, { 400: 2 * index + 1 }),
              state(name, stance, {
                [beats * (repeatMs ?? 600)]: 2 * ((index + 1) % pairs.length),
                ...(percept && { [percept]: 2 * (to % pairs.length) }),
              }),
            ];
          }),
        ),
      ),
  )
  .filter((brain) => faultsOfBrain(brain).length === 0);
