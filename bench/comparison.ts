/** One pair, measured side by side. */
export interface Comparison {
  readonly what: string;
  readonly unit: string;
  readonly ours: number;
  readonly beside: number;
  /** The bounds on `ours / beside`. With none, the figures are only for information. */
  readonly atMost?: number;
  readonly atLeast?: number;
}

export const FRAME_MS = 1000 / 60;

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const [low = Number.NaN, high = low] = sorted.slice(
    Math.ceil(sorted.length / 2) - 1,
    Math.floor(sorted.length / 2) + 1,
  );
  return (low + high) / 2;
}

/** The least value that so many in a hundred do not exceed. */
export function percentile(values: readonly number[], rank: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil((rank * values.length) / 100) - 1] ?? Number.NaN;
}

type Measure = () => number | Promise<number>;

/** The median of each. They take turns, so that a change in the machine's load falls on both. The first turn only warms up. */
export async function sideBySide(
  rounds: number,
  pair: { ours: Measure; beside: Measure },
): Promise<{ ours: number; beside: number }> {
  const taken: Record<keyof typeof pair, number[]> = { ours: [], beside: [] };

  for (let round = 0; round <= rounds; round++) {
    const order = round % 2 === 0 ? (['ours', 'beside'] as const) : (['beside', 'ours'] as const);
    for (const side of order) taken[side].push(await pair[side]());
  }
  return { ours: median(taken.ours.slice(1)), beside: median(taken.beside.slice(1)) };
}

export function lineOf({ what, unit, ours, beside, atMost, atLeast }: Comparison): string {
  const figure = (value: number): string => `${Number(value.toPrecision(3))} ${unit}`.padStart(12);
  const ratio = ours / beside;
  const target = [atLeast && `≥ ${atLeast}×`, atMost && `≤ ${atMost}×`].filter(Boolean).join(', ');
  const isMet = ratio <= (atMost ?? ratio) && ratio >= (atLeast ?? ratio);

  return [
    what.padEnd(56),
    figure(ours),
    figure(beside),
    `${Number(ratio.toPrecision(3))}×`.padStart(9),
    target && `${target}  ${isMet ? 'met' : 'MISSED'}`,
  ].join('  ');
}
