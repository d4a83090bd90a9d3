export function peakOf(samples: Float32Array): number {
  // A NaN or an infinity carries through, and fails any comparison.
  return samples.reduce((peak, sample) => Math.max(peak, Math.abs(sample)), 0);
}

/** The mean power, in decibels below full scale. */
export function levelOf(samples: Float32Array): number {
  return 10 * Math.log10(samples.reduce((sum, sample) => sum + sample ** 2, 0) / samples.length);
}

export function slicesOf(samples: Float32Array, length: number): Float32Array[] {
  return Array.from({ length: Math.floor(samples.length / length) }, (_, index) =>
    samples.subarray(index * length, (index + 1) * length),
  );
}

/** From 0 for unrelated waves to 1 for the same wave at any volume. */
export function likenessOf(a: Float32Array, b: Float32Array): number {
  let product = 0;
  let powerA = 0;
  let powerB = 0;

  for (let index = 0; index < Math.max(a.length, b.length); index += 1) {
    const fromA = a[index] ?? 0;
    const fromB = b[index] ?? 0;
    product += fromA * fromB;
    powerA += fromA ** 2;
    powerB += fromB ** 2;
  }
  return Math.abs(product) / Math.sqrt(powerA * powerB);
}
