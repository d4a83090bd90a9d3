const ALMOST_ONE = 1 - 2 ** -32;
const A_LONG_TIME_MS = 400 * 24 * 60 * 60 * 1000 + 12_345_678;

/** Runs work that does not wait, with another `Math.random`. */
function withRandom<T>(random: () => number, work: () => T): T {
  const real = Math.random;
  Math.random = random;
  try {
    return work();
  } finally {
    Math.random = real;
  }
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
  return [0, ALMOST_ONE].map((value) => withRandom(() => value, work));
}

/** Runs work that does not wait, on another day. What reads the time then gives another result for certain. */
export function muchLater<T>(work: () => T): T {
  const real = Date;
  const now = (): number => real.now() + A_LONG_TIME_MS;
  globalThis.Date = new Proxy(real, {
    construct: (target, args) => Reflect.construct(target, args.length > 0 ? args : [now()]),
    get: (target, field) => (field === 'now' ? now : Reflect.get(target, field)),
  });
  try {
    return work();
  } finally {
    globalThis.Date = real;
  }
}

/** Picks from a list, the same way for the same seed. Mulberry32. */
export function pickerFrom(seed: number): <T>(items: readonly T[]) => T | undefined {
  let state = seed | 0;
  return (items) => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return items[Math.floor((((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32) * items.length)];
  };
}
