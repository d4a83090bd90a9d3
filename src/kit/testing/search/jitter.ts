import type { Moment, Outcome, Timer } from '../../simulation/simulator.ts';

/** A delay is kept this far inside its range, so that it ties with no other. */
export const MARGIN_MS = 1;
/** How often a computed delay is run to see whether it varies, and then to see how far. */
const RUNS = { toNotice: 12, toMeasure: 200 };

type Range = readonly [least: number, most: number];

function rangeOf(runs: readonly Outcome[], index: number): Range {
  const lengths = runs.flatMap(({ timersSet }) => timersSet[index]?.msLeft ?? []);
  return [Math.min(...lengths), Math.max(...lengths)];
}

/** The longest comes first, because waiting that long is right for every real run. */
function extremesOf([least, most]: Range): number[] {
  const [shortest, longest] = [Math.floor(least) + MARGIN_MS, Math.ceil(most) - MARGIN_MS];
  return shortest < longest ? [longest, shortest] : [Math.max(longest, 0)];
}

function withLength(outcome: Outcome, index: number, msLeft: number): Outcome {
  const swap = (timer: Timer): Timer => (timer === old ? changed : timer);
  const old = outcome.timersSet[index];
  if (!old) return outcome;

  const changed = { ...old, msLeft, hasJitter: true };
  const timers = outcome.moment.timers.map(swap).sort((a, b) => a.msLeft - b.msLeft);
  return { ...outcome, moment: { ...outcome.moment, timers }, timersSet: outcome.timersSet.map(swap) };
}

/** Delays that follow one with jitter may end together in the model alone. These are the moments in which one is first. */
export function untied(moment: Moment): Moment[] {
  const tied = moment.timers.filter(({ msLeft }) => msLeft === moment.timers[0]?.msLeft);
  return (tied.length > 1 ? tied : []).map((first) => {
    const rest = moment.timers.flatMap((timer) =>
      timer === first ? [] : { ...timer, msLeft: timer.msLeft + MARGIN_MS },
    );
    return { ...moment, timers: [first, ...rest] };
  });
}

/** Finds the delays whose length is a matter of chance. */
export class Jitter {
  /** The types of the events that such delays send. */
  readonly types = new Set<string>();
  /** For chance that does not come from `Math.random`. It is measured once for each type of event. */
  readonly #measured = new Map<string, Range | undefined>();

  /** The outcome, with each such delay at its longest and at its shortest. `extremes` are those of `Math.random`. */
  variantsOf(outcome: Outcome, extremes: readonly Outcome[], runAgain: () => Outcome): Outcome[] {
    let variants = [outcome];

    for (const [index, { event }] of outcome.timersSet.entries()) {
      const range =
        extremes.length > 0 ? rangeOf([outcome, ...extremes], index) : this.#measure(event.type, index, runAgain);
      if (!range || range[0] === range[1]) continue;
      this.types.add(event.type);
      variants = variants.flatMap((variant) => extremesOf(range).map((ms) => withLength(variant, index, ms)));
    }
    return variants;
  }

  #measure(type: string, index: number, run: () => Outcome): Range | undefined {
    if (this.#measured.has(type) || /^xstate\.after\.\d/.test(type)) return this.#measured.get(type);

    const over = (length: number): Range => rangeOf(Array.from({ length }, run), index);
    const [least, most] = over(RUNS.toNotice);
    const [low, high] = least === most ? [least, most] : over(RUNS.toMeasure);
    // A real run may fall a little outside all that were seen.
    const spare = (high - low) / 10;
    this.#measured.set(type, spare > 0 ? [Math.max(low - spare, 0), high + spare] : undefined);
    return this.#measured.get(type);
  }
}
