import { stateTableOf } from '../state-table.ts';
import { BRAINS } from './index.ts';
import type { OwnBrain } from './own-brain.ts';
import { PERCEPTS, type Percept, type Stance } from './percepts-and-stances.ts';

const known = new Map<OwnBrain['body'], OwnBrain>();

function flatten(body: OwnBrain['body']): OwnBrain {
  const { states } = stateTableOf<Percept, Stance>(BRAINS[body], PERCEPTS);
  const orderOf = (path: string): number => BRAINS[body].getStateNodeById(`${body}.${path}`).order;
  // As they were written, which keeps each phase together.
  const rows = [...states].sort(([a], [b]) => orderOf(a) - orderOf(b));
  const paths = rows.map(([path]) => path);
  const innermost = (path: string): string => path.slice(path.lastIndexOf('.') + 1);
  const nameOf = (path: string): string =>
    (paths.some((other) => other !== path && innermost(other) === innermost(path)) ? path : innermost(path))
      .replace(/\.|(?=[A-Z])/g, ' ')
      .toLowerCase();

  return {
    name: `My ${body}`,
    body,
    states: rows.map(([path, { stance, percepts, delay }]) => ({
      name: nameOf(path),
      stance,
      on: percepts.map(([percept, next]) => ({ percept, to: paths.indexOf(next) })),
      ...(delay && { after: { ms: delay.ms, to: paths.indexOf(delay.next) } }),
    })),
  };
}

/** A built-in brain as a maker's own, which plays just as it does. Each state takes in what its parents gave it. */
export function copyOfBrain(body: OwnBrain['body']): OwnBrain {
  const copy = known.get(body) ?? flatten(body);
  known.set(body, copy);
  return copy;
}
