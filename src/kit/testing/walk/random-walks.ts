import type { AnyStateMachine } from 'xstate';
import type { Cause } from '../../simulation/simulator.ts';
import type { Driver, PathItem, RandomOptions } from '../model.ts';
import { pickerFrom } from '../search/chance.ts';
import { causeOf, itemOf } from './path-items.ts';
import { type Choose, type Failure, shrink } from './shrink.ts';
import { WalkError, Walker, type WalkerSetup } from './walker.ts';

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
        const causes = walker.causes();
        const cause = choose(causes, path.length);
        if (!cause) return;
        path.push(itemOf(cause, causes));
        await walker.take(cause);
      }
    });
    return undefined;
  } catch (error) {
    if (error instanceof WalkError) return { start, path, error };
    throw error;
  }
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

    const walk = (choose: Choose, from: string | undefined): Promise<Failure | undefined> =>
      walkBy(choose, from, driver, setup);
    const { failure, isShortest } = await shrink(first, { walk, mostRuns: shrinks }, setup);
    const args = [failure.path, ...(failure.start === undefined ? [] : [failure.start])].map((part) =>
      JSON.stringify(part),
    );
    const lines = [
      failure.error.message,
      `Random walk ${number} of seed ${seed} failed in step ${first.path.length}. ${isShortest ? 'No shorter path fails so.' : 'This is the shortest path that was found.'} To run it again:`,
      `  await model.replay(driver, ${args.join(', ')});`,
    ];
    throw new Error(lines.join('\n'), { cause: failure.error.cause });
  }
}
