import type { TableRow } from '../../../machines/state-table.ts';
import { ticks } from './time.ts';

/** For a brain or a device: the first thing that its state listens for and that is so, or else the end of its delay. */
export function nextTransition<TPercept extends string>(
  { percepts, delay }: TableRow<TPercept, unknown>,
  ticksInState: number,
  isSo: (percept: TPercept) => boolean,
): readonly [eventType: string, to: string] | undefined {
  const isDue = delay && ticksInState >= ticks(delay.ms / 1000);
  return percepts.find(([percept]) => isSo(percept)) ?? (isDue ? [delay.eventType, delay.next] : undefined);
}
