import { canMove, canPerceive } from './bodies.ts';
import type { OwnBrain, OwnState } from './own-brain.ts';
import { DEED_RULES, isWarning, signalsFor } from './strikes.ts';
import { isLeftAtOnce, openWaysOf, soonestFrom, type Way, waysOf } from './ways.ts';
import { inSeconds, nameOfState, PERCEPT_WORDS, STANCE_WORDS } from './words.ts';

/** `docs/brains.md` lists them. Every built-in brain is within them. */
export const BRAIN_LIMITS = {
  /** In a level. */
  brains: 8,
  states: 32,
  /** That one state listens for. */
  percepts: 4,
  /** Of a brain's name or a state's. */
  letters: 24,
  /** Of a delay, and between repeats. */
  leastMs: 100,
  mostMs: 10_000,
  /** Below 0 it reverses. */
  leastPace: -2,
  mostPace: 6,
  /** The least time in which a player can react: to a signal, or to armour that is down. */
  reactionMs: 400,
  /** The longest that one signal holds good for. */
  strikeMs: 5000,
} as const;

export interface BrainFault {
  /** A position in the brain's `states`. */
  readonly state: number;
  readonly kind: 'unfit' | 'unreachable' | 'unsignalled' | 'endless' | 'tooFast' | 'unbeatable';
  readonly message: string;
}

/** A check of one state. Each thing that it finds is the rest of a sentence that begins with the state's name. */
type Check = (brain: OwnBrain, state: OwnState, index: number) => string[];

const { reactionMs, strikeMs } = BRAIN_LIMITS;

function quoted(brain: OwnBrain, index: number): string {
  return `"${nameOfState(brain, index)}"`;
}

const unfit: Check = ({ body }, { stance: { move, rams }, on }) => [
  ...(move && !canMove(body, move) ? [`${STANCE_WORDS.move[move]}, which a ${body} cannot do.`] : []),
  ...(rams && move !== 'charge' ? ['rams, so it must drive straight, along the lane that warns of it.'] : []),
  ...on.flatMap(({ percept }, index) => {
    const words = PERCEPT_WORDS[percept];
    if (!canPerceive(body, percept)) return `waits until it ${words}, which never happens to a ${body}.`;
    return on.findIndex((way) => way.percept === percept) < index ? `has two ways out for when it ${words}.` : [];
  }),
];

const unreachable: Check = (brain, _state, index) =>
  soonestFrom(0, openWaysOf(brain)).has(index)
    ? []
    : [`can never happen: no way leads there from ${quoted(brain, 0)}. Add one, or delete it.`];

/** Whether a way leads to no strike, or only after a true warning that cannot be cut short. */
export function isSignalled({ states }: OwnBrain, { from, to, percept, ms }: Way): boolean {
  const [before = {}, after = {}] = [states[from]?.stance, states[to]?.stance];
  const signals = signalsFor(after);
  // A charge is signalled, and what it scatters as it crashes is part of it.
  if (signals.length === 0 || (before.rams && percept === 'bumps' && !after.rams)) return true;
  return ms >= reactionMs && signals.some((signal) => signal === before.signal);
}

const unsignalled: Check = (brain, { stance }, index) => {
  const [signal] = signalsFor(stance);
  if (!signal) return [];

  const strikes = stance.deed && !stance.rams ? STANCE_WORDS.deed[stance.deed] : 'rams';
  const needs = `It must follow a state that shows ${STANCE_WORDS.signal[signal]} and waits ${inSeconds(reactionMs)} or more.`;
  if (index === 0) return [`${strikes} with no warning, since it comes first. ${needs}`];

  const way = waysOf(brain).find((one) => one.to === index && !isSignalled(brain, one));
  if (!way) return [];
  const when = way.percept ? `as soon as it ${PERCEPT_WORDS[way.percept]} in` : 'after';
  return [`${strikes} with no fair warning, ${when} ${quoted(brain, way.from)}. ${needs}`];
};

const endless: Check = (_brain, { stance, on, after }) => {
  if (after && after.ms <= strikeMs) return [];
  const ends = `after ${inSeconds(strikeMs)} at most.`;
  if (stance.repeatMs && stance.deed && DEED_RULES[stance.deed].signals)
    return [`strikes on and on from one warning. It must end ${ends}`];
  return stance.rams && !on.some(({ percept }) => percept === 'bumps')
    ? [`rams on and on from one warning. It must end when it ${PERCEPT_WORDS.bumps}, or ${ends}`]
    : [];
};

/** On a loop, the least time from the last doing of something in a state to its next doing in any. */
function leastRest(brain: OwnBrain, index: number, doesIt: (state: OwnState) => boolean, repeatMs?: number): number {
  const ways = waysOf(brain);
  const leadBack = soonestFrom(
    index,
    ways.map((way) => ({ ...way, from: way.to, to: way.from })),
  );
  const rests = ways
    .filter(({ from }) => from === index)
    .flatMap(({ to, ms }) => {
      const restHere = repeatMs && ms ? ms % repeatMs || repeatMs : ms;
      return [...soonestFrom(to, ways)].flatMap(([next, time]) => {
        const state = brain.states[next];
        return state && doesIt(state) && leadBack.has(next) ? restHere + time : [];
      });
    });
  return Math.min(...rests);
}

const tooFast: Check = (brain, state, index) => {
  const { deed, repeatMs, signal } = state.stance;
  if (deed) {
    const { restMs } = DEED_RULES[deed];
    const needs = `${STANCE_WORDS.deed[deed]} too often. It needs ${inSeconds(restMs)} between one time and the next`;
    if (repeatMs && repeatMs < restMs) return [`${needs}.`];
    if (leastRest(brain, index, ({ stance }) => stance.deed === deed, repeatMs) < restMs)
      return [`${needs}, so put a longer wait on the way back to it.`];
  }
  return isWarning(signal) && leastRest(brain, index, (other) => other === state) < reactionMs
    ? [
        `can start again at once, so its warning would flicker. Put a wait of ${inSeconds(reactionMs)} on the way back to it.`,
      ]
    : [];
};

function isExposed({ stance }: OwnState): boolean {
  return stance.armour !== 'all' && stance.cover !== 'underground';
}

function isOpenToHarm(state: OwnState): boolean {
  return isExposed(state) && !isLeftAtOnce(state) && (state.after?.ms ?? reactionMs) >= reactionMs;
}

/** Only the first such state is named, since one cure may serve them all. */
const unbeatable: Check = (brain, _state, index) => {
  // One that cannot be harmed is not wounded any further.
  const ways = openWaysOf(brain).filter(({ percept }) => percept !== 'isWounded' && percept !== 'isDesperate');
  const isTrap = (start: number): boolean => {
    const ahead = [...soonestFrom(start, ways).keys()].flatMap((next) => brain.states[next] ?? []);
    return !ahead.every(isExposed) && !ahead.some(isOpenToHarm);
  };
  const reached = soonestFrom(0, openWaysOf(brain));
  return reached.has(index) && isTrap(index) && ![...reached.keys()].some((other) => other < index && isTrap(other))
    ? [
        `leaves no chance to harm it, ever. It must lead to a state of ${inSeconds(reactionMs)} or more, above ground and without armour all round.`,
      ]
    : [];
};

const CHECKS: readonly (readonly [BrainFault['kind'], Check])[] = [
  ['unfit', unfit],
  ['unreachable', unreachable],
  ['unsignalled', unsignalled],
  ['endless', endless],
  ['tooFast', tooFast],
  ['unbeatable', unbeatable],
];

const known = new WeakMap<OwnBrain, readonly BrainFault[]>();

/** For a brain of the right shape and within the limits, state by state. */
export function faultsByState(brain: OwnBrain): readonly BrainFault[] {
  const faults =
    known.get(brain) ??
    brain.states.flatMap((state, index) =>
      CHECKS.flatMap(([kind, check]) =>
        check(brain, state, index).map((rest) => ({ state: index, kind, message: `${quoted(brain, index)} ${rest}` })),
      ),
    );
  known.set(brain, faults);
  return faults;
}

/** Whole sentences, each of which names the brain and the state. */
export function faultsOfBrain(brain: OwnBrain): string[] {
  return faultsByState(brain).map(({ message }) => `In the brain "${brain.name}", ${message}`);
}
