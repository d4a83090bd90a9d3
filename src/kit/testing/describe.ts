import type { AnyMachineSnapshot } from 'xstate';
import { nameOfValue } from '../chart/names.ts';
import type { Cause } from '../simulation/simulator.ts';
import { type Route, type Situation, shortestRouteTo } from './search/graph.ts';

const LONGEST_PREVIEW = 200;
/** A longer path loses its middle. */
const MOST_LINES = 100;

function cut(text: string): string {
  return text.length > LONGEST_PREVIEW ? `${text.slice(0, LONGEST_PREVIEW)}…` : text;
}

export function preview(value: unknown): string {
  const spread = (_key: string, inner: unknown): unknown => {
    if (inner instanceof Error || typeof inner === 'bigint') return String(inner);
    return inner instanceof Set || inner instanceof Map ? [...inner] : inner;
  };
  try {
    return cut(JSON.stringify(value, spread) ?? String(value));
  } catch {
    return cut(String(value));
  }
}

export function quoted(names: Iterable<string>): string {
  return [...names].map((name) => `"${name}"`).join(', ');
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : preview(error);
}

export function describeCause({ event: { type, ...payload }, wait }: Cause): string {
  if (wait !== undefined) return `wait ${wait} ms`;
  return Object.keys(payload).length > 0 ? `${type} ${preview(payload)}` : type;
}

export interface PathStep {
  readonly cause: Cause;
  readonly to: AnyMachineSnapshot;
  /** What the real system then did by itself. */
  readonly sequel?: readonly PathStep[];
}

export function describePath(
  start: string | undefined,
  first: Omit<PathStep, 'cause'>,
  steps: readonly PathStep[],
): string {
  const leg = ({ cause, to }: PathStep): string => `${describeCause(cause)} → ${nameOfValue(to.value)}`;
  const sequelOf = ({ sequel = [] }: Omit<PathStep, 'cause'>): string =>
    sequel.map((step) => `, then by itself ${leg(step)}`).join('');
  const lines = steps.map((step, index) => `  ${index + 1}. ${leg(step)}${sequelOf(step)}`);

  const skipped = lines.length - MOST_LINES;
  if (skipped > 1) lines.splice(MOST_LINES / 2, skipped, `  … ${skipped} more steps`);
  return [
    `  begin${start === undefined ? '' : ` at "${start}"`} in ${nameOfValue(first.to.value)}${sequelOf(first)}`,
    ...lines,
  ].join('\n');
}

export function describeRoute({ start, first, edges }: Route): string {
  const steps = edges.map(({ cause, to }) => ({ cause, to: to.moment.snapshot }));
  return describePath(start, { to: first.moment.snapshot }, steps);
}

export function describeWayTo(situation: Situation): string {
  return describeRoute(shortestRouteTo(situation));
}
