import type { Moment } from '../simulation/simulator.ts';
import type { SearchInputs } from './explore.ts';
import type { PathItem } from './model.ts';
import { causeOf, itemOf } from './path-items.ts';
import type { WalkError } from './walker.ts';

/** A search of the model for a short cut looks at no more moments than this. */
const MOST_MOMENTS = 2000;

type Path = readonly PathItem[];

export interface Failure {
  readonly path: Path;
  readonly error: WalkError;
}

interface Trials {
  readonly start: string | undefined;
  /** Runs it on the real system. */
  tryPath(path: Path): Promise<Failure | undefined>;
  readonly mostRuns: number;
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
    const logic = inputs.starts.get(start);
    this.#inputs = inputs;
    this.#first = logic && inputs.stepper.begin(logic, inputs.input)[0]?.moment;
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

  /** Every path of a length, and the shorter ones that cannot go on. Nothing, if they are more than `most`. */
  all(length: number, most: number): Path[] | undefined {
    let ends: { path: Path; moment: Moment | undefined }[] = [{ path: [], moment: this.#first }];

    for (let step = 0; step < length; step++) {
      ends = ends.flatMap((end) => {
        const next = end.moment ? this.#stepsFrom(end.moment) : [];
        return next.length > 0 ? next.map(({ item, moment }) => ({ path: [...end.path, item], moment })) : end;
      });
      if (ends.length > most) return undefined;
    }
    return ends.map(({ path }) => path);
  }

  #stepsFrom(from: Moment): { item: PathItem; moment: Moment | undefined }[] {
    const causes = this.#inputs.causes.at(from);
    return causes.map((cause) => ({ item: itemOf(cause, causes), moment: this.#after(from, itemOf(cause, causes)) }));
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
  { start, tryPath, mostRuns }: Trials,
  inputs: SearchInputs,
): Promise<{ failure: Failure; isShortest: boolean }> {
  const search = new PathSearch(inputs, start);
  const tried = new Set<string>();
  let failure = first;

  async function improvesBy(paths: Iterable<Path>): Promise<boolean> {
    for (const path of paths) {
      if (tried.size >= mostRuns) return false;
      if (tried.size === tried.add(JSON.stringify(path)).size) continue;

      const result = await tryPath(path);
      if (result?.error.doing !== first.error.doing || result.path.length >= failure.path.length) continue;
      failure = result;
      return true;
    }
    return false;
  }

  while (failure.path.length > 0) {
    if ((await improvesBy(cutsOf(failure.path))) || (await improvesBy(search.shortCutsOf(failure.path)))) continue;

    const shorter = search.all(failure.path.length - 1, mostRuns - tried.size);
    if (!shorter || !(await improvesBy(shorter)))
      return { failure, isShortest: shorter !== undefined && tried.size < mostRuns };
  }
  return { failure, isShortest: true };
}
