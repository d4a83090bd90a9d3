import { BRAIN_LIMITS, isSignalled } from '../../../machines/brains/check-brain.ts';
import type { OwnBrain, OwnState } from '../../../machines/brains/own-brain.ts';
import type { Stance } from '../../../machines/brains/percepts-and-stances.ts';
import { isWarning, signalsFor } from '../../../machines/brains/strikes.ts';
import { type Way, waysOf } from '../../../machines/brains/ways.ts';

export const NEW_WAIT_MS = 1000;
const NEW_WARNING_MS = 600;

/** A changed brain, and the position of the state that its maker will want to see. */
export type Edited = readonly [brain: OwnBrain, state: number];

/** A name that none has yet. */
export function freeName(wanted: string, others: readonly { readonly name: string }[]): string {
  let name = wanted;
  for (let number = 2; others.some((other) => other.name === name); number++) name = `${wanted} ${number}`;
  return name;
}

/** Leads each way to where `targetOf` says, and drops it if that is nowhere. */
function redirected({ states }: OwnBrain, targetOf: (way: Way) => number | undefined): OwnState[] {
  return states.map(({ on, after, ...state }, from) => {
    const next = after && targetOf({ ...after, from });
    return {
      ...state,
      on: on.flatMap((way) => {
        const to = targetOf({ ...way, from, ms: 0 });
        return to === undefined ? [] : { ...way, to };
      }),
      ...(after && next !== undefined && { after: { ...after, to: next } }),
    };
  });
}

export function withState(brain: OwnBrain, index: number, change: Partial<OwnState>): OwnBrain {
  const states = brain.states.map((state, position) => {
    if (position !== index) return state;
    const { after, ...rest } = { ...state, ...change };
    return after ? { ...rest, after } : rest;
  });
  return { ...brain, states };
}

/** What is unset is left out, so that two stances which play alike are stored alike. */
export function withStance(brain: OwnBrain, index: number, change: Stance): OwnBrain {
  const parts = Object.entries({ ...brain.states[index]?.stance, ...change });
  return withState(brain, index, { stance: Object.fromEntries(parts.filter(([, value]) => value !== undefined)) });
}

/** `state` leads where it says by the old positions, and the ways that `takes` picks lead to it. */
function inserted(brain: OwnBrain, at: number, state: OwnState, takes: (way: Way) => boolean): OwnBrain {
  const { length } = brain.states;
  const states = redirected({ ...brain, states: [...brain.states, state] }, (way) =>
    way.from < length && takes(way) ? at : way.to + Number(way.to >= at),
  );
  return { ...brain, states: states.toSpliced(at, 0, ...states.slice(-1)).slice(0, -1) };
}

/** The new state follows one by a wait, and goes on to where that wait led. It never parts a warning from its strike. */
export function addState(brain: OwnBrain, chosen: number): Edited {
  const next = brain.states[chosen]?.after?.to ?? chosen;
  const index = signalsFor(brain.states[next]?.stance ?? {}).length > 0 ? next : chosen;
  const { stance = {}, after = { ms: NEW_WAIT_MS, to: signalsFor(stance).length > 0 ? 0 : index } } =
    brain.states[index] ?? {};
  const state = {
    name: freeName('new state', brain.states),
    stance: {},
    on: [],
    after: { ms: NEW_WAIT_MS, to: after.to },
  };
  const isItsWait = ({ from, percept }: Way): boolean => from === index && !percept;
  return [inserted(withState(brain, index, { after }), index + 1, state, isItsWait), index + 1];
}

/** What led to it leads on to where it led. */
export function deleteState(brain: OwnBrain, index: number): Edited {
  const onward = waysOf(brain).findLast(({ from, to }) => from === index && to !== index)?.to;
  const states = redirected(brain, ({ to }) => {
    const target = to === index ? onward : to;
    return target === undefined ? undefined : target - Number(target > index);
  });
  return [{ ...brain, states: states.toSpliced(index, 1) }, Math.max(index - 1, 0)];
}

/** The states keep their order round the loop. */
export function startWith(brain: OwnBrain, index: number): Edited {
  const { length } = brain.states;
  const states = redirected(brain, ({ to }) => (to - index + length) % length);
  return [{ ...brain, states: [...states.slice(index), ...states.slice(0, index)] }, 0];
}

/** Has a strike signalled by every way in: by mending a state that only warns of it, or else by a new one, if there is room. */
export function warnBefore(brain: OwnBrain, index: number): Edited {
  const signals = signalsFor(brain.states[index]?.stance ?? {});
  const unfair = (its: OwnBrain): Way[] => waysOf(its).filter((way) => way.to === index && !isSignalled(its, way));

  const mended = unfair(brain).reduce((its, { from, percept, ms }) => {
    const stance = its.states[from]?.stance ?? {};
    if (percept || from === index || !isWarning(stance.signal)) return its;
    const after = { ms: ms < BRAIN_LIMITS.reactionMs ? NEW_WARNING_MS : ms, to: index };
    const signal = signals.find((one) => one === stance.signal) ?? signals[0];
    return withState(withStance(its, from, { signal }), from, { after });
  }, brain);
  if ((index > 0 && unfair(mended).length === 0) || brain.states.length >= BRAIN_LIMITS.states) return [mended, index];

  const warning: OwnState = {
    name: freeName('warning', brain.states),
    stance: { signal: signals[0] },
    on: [],
    after: { ms: NEW_WARNING_MS, to: index },
  };
  return [inserted(mended, index, warning, (way) => way.to === index && !isSignalled(mended, way)), index + 1];
}
