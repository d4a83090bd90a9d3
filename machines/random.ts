/** The next number in [0, 1) from a seed, which it advances. A Weyl sequence through MurmurHash3's finaliser. */
export function random(source: { seed: number }): number {
  source.seed = (source.seed + 0x9e3779b9) | 0;

  let bits = source.seed;
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 0) / 0x1_0000_0000;
}

export function randomBetween(source: { seed: number }, low: number, high: number): number {
  return low + random(source) * (high - low);
}

/** It advances the seed even if there is none to pick. */
export function randomItem<TItem>(source: { seed: number }, items: readonly TItem[]): TItem | undefined {
  return items[Math.floor(random(source) * items.length)];
}

/** One seed from several whole numbers. Each of them changes all of it. */
export function seedFrom(...numbers: readonly number[]): number {
  return numbers.reduce((seed, number) => random({ seed: seed ^ number }) * 0x1_0000_0000, 0);
}

export function shuffled<TItem>(source: { seed: number }, items: readonly TItem[]): TItem[] {
  const left = [...items];
  return items.flatMap(() => left.splice(Math.floor(random(source) * left.length), 1));
}
