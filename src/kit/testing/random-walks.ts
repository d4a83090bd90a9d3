import type { AnyStateMachine } from 'xstate';
import type { Cause } from '../simulation/simulator.ts';
import { pickerFrom } from './chance.ts';
import type { Driver, PathItem, RandomOptions } from './model.ts';
import { causeOf, itemOf } from './path-items.ts';
import { type Failure, shrink } from './shrink.ts';
import { WalkError, Walker, type WalkerSetup } from './walker.ts';

type Choose = (causes: readonly Cause[], stepsTaken: number) => Cause | undefined;

/** Takes the steps that `choose` gives, until it gives none. */
async function walkBy(
  choose: Choose,
  start: string | undefined,
  driver: Driver<AnyStateMachine>,
  setup: WalkerSetup,
): Promise<Failure | undefined> {
  const path: PathItem[] = [];
  try {
    await Walker.walk(setup, driver, { start }, async (walker) => {
      for (;;) {
        const causes = setup.causes.at(walker.moment).filter((cause) => walker.canCause(cause));
        const cause = choose(causes, path.length);
        if (!cause) return;
        path.push(itemOf(cause, causes));
        await walker.take(cause);
      }
    });
    return undefined;
  } catch (error) {
    if (error instanceof WalkError) return { path, error };
    throw error;
  }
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

export async function replay(
  path: readonly PathItem[],
  start: string | undefined,
  driver: Driver<AnyStateMachine>,
  setup: WalkerSetup,
): Promise<void> {
  const choose: Choose = (causes, index) => {
    const item = path[index];
    const cause = item === undefined ? undefined : causeOf(item, causes);
    if (item !== undefined && !cause)
      throw new Error(
        `Step ${index + 1} of the path, ${JSON.stringify(item)}, cannot happen there. Have the machine or its samples changed?`,
      );
    return cause;
  };
  const failure = await walkBy(choose, start, driver, setup);
  if (failure) throw failure.error;
}

/** Rejects with the first failure, on as short a path as can be found. */
export async function runRandom(
  { walks = 100, steps = 50, seed = 1, shrinks = 500 }: RandomOptions,
  driver: Driver<AnyStateMachine>,
  setup: WalkerSetup,
): Promise<void> {
  const pick = pickerFrom(seed);

  // By type first, so that an event with many samples does not crowd out the rest.
  const atRandom: Choose = (causes, stepsTaken) => {
    const keyOf = ({ event, wait }: Cause): string => (wait === undefined ? event.type : '');
    const key = stepsTaken < steps ? pick([...new Set(causes.map(keyOf))]) : undefined;
    return pick(causes.filter((cause) => keyOf(cause) === key));
  };

  for (let number = 1; number <= walks; number++) {
    const start = pick([...setup.starts.keys()]);
    const first = await walkBy(atRandom, start, driver, setup);
    if (!first) continue;

    const tryPath = (path: readonly PathItem[]): Promise<Failure | undefined> =>
      walkBy(following(path), start, driver, setup);
    const { failure, isShortest } = await shrink(first, { start, tryPath, mostRuns: shrinks }, setup);
    const args = [failure.path, ...(start === undefined ? [] : [start])].map((part) => JSON.stringify(part));
    const lines = [
      failure.error.message,
      `Random walk ${number} of seed ${seed} failed in step ${first.path.length}. ${isShortest ? 'No shorter path fails so.' : 'This is the shortest path that was found.'} To run it again:`,
      `  await model.replay(driver, ${args.join(', ')});`,
    ];
    throw new Error(lines.join('\n'), { cause: failure.error.cause });
  }
}
