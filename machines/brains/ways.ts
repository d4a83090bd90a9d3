import type { OwnBrain, OwnState } from './own-brain.ts';
import type { Percept } from './percepts-and-stances.ts';

/** A transition of a maker's brain. One by a percept may be taken at once, so it takes no time. */
export interface Way {
  readonly from: number;
  readonly to: number;
  readonly percept?: Percept;
  readonly ms: number;
}

/** One of each pair is always so. */
const OPPOSITES: readonly (readonly Percept[])[] = [
  ['seesPlayer', 'losesPlayer'],
  ['switchIsOn', 'switchesAreOff'],
  ['isAlone', 'hasCompany'],
];

export function isLeftAtOnce({ on }: Pick<OwnState, 'on'>): boolean {
  return OPPOSITES.some((pair) => pair.every((one) => on.some(({ percept }) => percept === one)));
}

/** Each state's percepts in order, and then its delay. */
export function waysOf({ states }: OwnBrain): Way[] {
  return states.flatMap(({ on, after }, from) => [
    ...on.map((way) => ({ ...way, from, ms: 0 })),
    ...(after ? [{ ...after, from }] : []),
  ]);
}

/** Without those that an earlier way out of the same state always forestalls. */
export function openWaysOf(brain: OwnBrain): Way[] {
  return waysOf(brain).filter(({ from, percept }) => {
    const on = brain.states[from]?.on ?? [];
    const place = percept ? on.findIndex((way) => way.percept === percept) : on.length;
    return !isLeftAtOnce({ on: on.slice(0, place) });
  });
}

/** The least time in which each state can be entered, for those that can be at all, from entering one. */
export function soonestFrom(start: number, ways: readonly Way[]): ReadonlyMap<number, number> {
  const soonest = new Map([[start, 0]]);
  const queue = [start];
  for (const state of queue) {
    for (const { to, ms } of ways.filter(({ from }) => from === state)) {
      const time = (soonest.get(state) ?? 0) + ms;
      if (time >= (soonest.get(to) ?? Number.POSITIVE_INFINITY)) continue;
      soonest.set(to, time);
      queue.push(to);
    }
  }
  return soonest;
}
