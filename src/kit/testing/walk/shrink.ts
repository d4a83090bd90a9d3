import type { Cause, Moment } from '../../simulation/simulator.ts';
import type { PathItem } from '../model.ts';
import { outcomesOfStart, type SearchInputs } from '../search/inputs.ts';
import { causeOf, itemOf } from './path-items.ts';
import type { WalkError } from './walker.ts';

/** A search of the model for a short cut looks at no more moments than this. */
const MOST_MOMENTS = 2000;

type Path = readonly PathItem[];

/** Gives the next step of a walk, or nothing to end it. */
export type Choose = (causes: readonly Cause[], stepsTaken: number) => Cause | undefined;

export interface Failure {
  readonly start: string | undefined;
  readonly path: Path;
  readonly error: WalkError;
}

interface Trials {
  /** Runs the real system. */
  walk(choose: Choose, start: string | undefined): Promise<Failure | undefined>;
  readonly mostRuns: number;
}

/** Passes over whatever cannot happen when its turn comes. */
function following(path: readonly PathItem[]): Choose {
  const left = path.values();
  return (causes) => {
    for (let next = left.next(); !next.done; next = left.next()) {
      const cause = causeOf(next.value, causes);
      if (cause) return cause;
    }
    return undefined;
  };
}

/**
 * Every walk of a length, each to be run before the next is asked for. They are found by running, since the model
 * cannot tell which steps the system takes by itself. It is given up as soon as there seem to be more than `most`.
 */
function* everyWalk(length: number, most: number): Generator<Choose, boolean> {
  const forks: { taken: number; ways: number }[] = [];
  do {
    yield (causes, step) => {
      if (step >= length || causes.length === 0) return undefined;
      const fork = forks[step] ?? { taken: 0, ways: causes.length };
      forks[step] = fork;
      return causes[fork.taken];
    };
    if (forks.reduce((count, { ways }) => count * ways, 1) > most) return false;

    forks.length = forks.findLastIndex(({ taken, ways }) => taken + 1 < ways) + 1;
    for (const last of forks.slice(-1)) last.taken += 1;
  } while (forks.length > 0);
  return true;
}

/** The path with a stretch cut out, the longest stretches first. */
function* cutsOf(path: Path): Generator<Path> {
  for (let size = path.length - 1; size > 0; size = size > 8 ? Math.ceil(size / 2) : size - 1) {
    for (let at = 0; at < path.length - 1; at += size > 8 ? size : 1)
      yield path.toSpliced(at, Math.min(size, path.length - 1 - at));
  }
}

/** Paths as the model sees them, without the real system. */
class PathSearch {
  readonly #inputs: SearchInputs;
  readonly #first: Moment | undefined;

  constructor(inputs: SearchInputs, start: string | undefined) {
    this.#inputs = inputs;
    this.#first = outcomesOfStart(start, inputs)[0]?.moment;
  }

  /** The path with a stretch replaced by a shorter way to the same situation, or to the same states. */
  *shortCutsOf(path: Path): Generator<Path> {
    const { reduction } = this.#inputs;
    const moments = this.#momentsOn(path);
    const keys = [
      (moment: Moment) => reduction.keyOf(moment),
      ({ snapshot }: Moment) => JSON.stringify(snapshot.value),
    ];

    for (const [from, moment] of moments.entries()) {
      const near = this.#nearTo(moment, moments.length - from - 2);
      for (const keyOf of keys) {
        const ways = new Map(near.toReversed().map((found) => [keyOf(found.moment), found.path]));
        for (const [to, there] of [...moments.entries()].slice(from + 2).reverse()) {
          const way = ways.get(keyOf(there));
          if (way && way.length < to - from) yield path.toSpliced(from, to - from, ...way);
        }
      }
    }
  }

  #stepsFrom(from: Moment): { item: PathItem; moment: Moment | undefined }[] {
    const causes = this.#inputs.causes.at(from);
    return causes.map((cause) => itemOf(cause, causes)).map((item) => ({ item, moment: this.#after(from, item) }));
  }

  #after(from: Moment, item: PathItem): Moment | undefined {
    const cause = causeOf(item, this.#inputs.causes.at(from));
    try {
      return cause && this.#inputs.stepper.follow(from, cause)[0]?.moment;
    } catch {
      // That the machine throws there may be the very failure.
      return undefined;
    }
  }

  /** The moment before each step, as far as the model can follow without the real system. */
  #momentsOn(path: Path): Moment[] {
    const moments: Moment[] = [];
    let moment = this.#first;
    for (const item of path) {
      if (!moment) break;
      moments.push(moment);
      moment = this.#after(moment, item);
    }
    return moments;
  }

  /** Nearest first. */
  #nearTo(start: Moment, mostSteps: number): { path: Path; moment: Moment }[] {
    const { reduction } = this.#inputs;
    const found = new Map<string, { path: Path; moment: Moment }>([
      [reduction.keyOf(start), { path: [], moment: start }],
    ]);

    for (const { path, moment: from } of found.values()) {
      if (path.length >= mostSteps || found.size > MOST_MOMENTS) break;
      for (const { item, moment } of this.#stepsFrom(from)) {
        if (moment && !found.has(reduction.keyOf(moment)))
          found.set(reduction.keyOf(moment), { path: [...path, item], moment });
      }
    }
    return [...found.values()];
  }
}

/** Looks for a shorter path that fails in the same check. It is known to be the shortest if all shorter ones were run. */
export async function shrink(
  first: Failure,
  { walk, mostRuns }: Trials,
  inputs: SearchInputs,
): Promise<{ failure: Failure; isShortest: boolean }> {
  const tried = new Set<string>();
  let [failure, runs] = [first, 0];

  async function improves(choose: Choose, start: string | undefined): Promise<boolean> {
    runs += 1;
    const result = await walk(choose, start);
    if (result?.error.doing !== first.error.doing || result.path.length >= failure.path.length) return false;
    failure = result;
    return true;
  }

  async function improvesBy(paths: Iterable<Path>): Promise<boolean> {
    for (const path of paths) {
      if (runs >= mostRuns) return false;
      const isNew = tried.size < tried.add(JSON.stringify([failure.start, path])).size;
      if (isNew && (await improves(following(path), failure.start))) return true;
    }
    return false;
  }

  async function tryAllShorter(): Promise<'improved' | 'none' | 'too many'> {
    for (const start of inputs.starts.keys()) {
      const walks = everyWalk(failure.path.length - 1, mostRuns);
      let next = walks.next();
      for (; !next.done; next = walks.next()) {
        if (runs >= mostRuns) return 'too many';
        if (await improves(next.value, start)) return 'improved';
      }
      if (!next.value) return 'too many';
    }
    return 'none';
  }

  while (failure.path.length > 0) {
    if (await improvesBy(cutsOf(failure.path))) continue;
    if (await improvesBy(new PathSearch(inputs, failure.start).shortCutsOf(failure.path))) continue;

    const result = await tryAllShorter();
    if (result !== 'improved') return { failure, isShortest: result === 'none' };
  }
  return { failure, isShortest: true };
}
