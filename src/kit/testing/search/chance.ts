import { randomFrom } from '../../chart/random.ts';

const ALMOST_ONE = 1 - 2 ** -32;
/** A loop that draws until it likes the number would never end on one value. After so many, it gets others. */
const MOST_EXTREME_DRAWS = 1000;
const A_LONG_TIME_MS = 400 * 24 * 60 * 60 * 1000 + 12_345_678;

/** Runs work that does not wait, with one field of an object replaced. */
function replacing<TOwner extends object, TField extends keyof TOwner, T>(
  owner: TOwner,
  field: TField,
  value: TOwner[TField],
  work: () => T,
): T {
  const [real, isOwn] = [owner[field], Object.hasOwn(owner, field)];
  owner[field] = value;
  try {
    return work();
  } finally {
    if (isOwn) owner[field] = real;
    else delete owner[field];
  }
}

function withRandom<T>(random: () => number, work: () => T): T {
  return replacing(Math, 'random', random, work);
}

/** `ahead` is asked each time that the work reads a clock. */
function withClocks<T>(ahead: () => number, work: () => T): T {
  const [real, sinceStart] = [Date, performance.now.bind(performance)];
  const now = (): number => real.now() + ahead();
  const shifted = new Proxy(real, {
    construct: (target, args) => Reflect.construct(target, args.length > 0 ? args : [now()]),
    get: (target, field) => (field === 'now' ? now : Reflect.get(target, field)),
  });
  return replacing(globalThis, 'Date', shifted, () =>
    replacing(performance, 'now', () => sinceStart() + ahead(), work),
  );
}

/** Also says whether the work called `Math.random`. */
export function watchingChance<T>(work: () => T): [result: T, usesChance: boolean] {
  const { random } = Math;
  let usesChance = false;
  const result = withRandom(() => {
    usesChance = true;
    return random();
  }, work);
  return [result, usesChance];
}

/** The results with the least and the most that `Math.random` can give. */
export function atTheExtremes<T>(work: () => T): T[] {
  return [0, ALMOST_ONE].map((value) => {
    const random = randomFrom(1);
    let draws = 0;
    return withRandom(() => (draws++ < MOST_EXTREME_DRAWS ? value : random()), work);
  });
}

/** Runs work on another day. What reads the time then gives another result for certain. */
export function muchLater<T>(work: () => T): T {
  return withClocks(() => A_LONG_TIME_MS, work);
}

export function readsChanceOrTime(work: () => unknown): boolean {
  let readsTime = false;
  const ahead = (): number => {
    readsTime = true;
    return 0;
  };
  return watchingChance(() => withClocks(ahead, work))[1] || readsTime;
}

/** Runs work with the luck that a seed gives, at some time in the coming year. */
export function withLuck<T>(seed: number, work: () => T): T {
  const random = randomFrom(seed);
  const ms = Math.floor(random() * A_LONG_TIME_MS);
  return withRandom(random, () => withClocks(() => ms, work));
}

/** Picks from a list, the same way for the same seed. */
export function pickerFrom(seed: number): <T>(items: readonly T[]) => T | undefined {
  const random = randomFrom(seed);
  return (items) => items[Math.floor(random() * items.length)];
}
