/** It is not a number if there are none. */
export function mean(numbers: readonly number[]): number {
  return numbers.reduce((sum, number) => sum + number, 0) / numbers.length;
}

/** A dash stands for the mean of none. */
export function figure(number: number, decimals = 0): string {
  return Number.isNaN(number) ? '-' : number.toFixed(decimals);
}

export function percent(share: number): string {
  return `${figure(100 * share)}%`;
}
