import { nameOfValue } from '../chart/names.ts';
import type { Cause } from '../simulation/simulator.ts';
import { type Route, type Situation, shortestRouteTo } from './graph.ts';

const LONGEST_PREVIEW = 200;
/** A longer path loses its middle. */
const MOST_LINES = 100;

function cut(text: string): string {
  return text.length > LONGEST_PREVIEW ? `${text.slice(0, LONGEST_PREVIEW)}…` : text;
}

export function preview(value: unknown): string {
  const spread = (_key: string, inner: unknown): unknown =>
    inner instanceof Set || inner instanceof Map ? [...inner] : inner;
  try {
    return cut(JSON.stringify(value, spread) ?? String(value));
  } catch {
    return cut(String(value));
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : preview(error);
}

export function describeCause({ event: { type, ...payload }, wait }: Cause): string {
  if (wait !== undefined) return `wait ${wait} ms`;
  return Object.keys(payload).length > 0 ? `${type} ${preview(payload)}` : type;
}

export function describeRoute({ start, first, edges }: Route): string {
  const at = ({ moment }: Situation): string => nameOfValue(moment.snapshot.value);
  const lines = edges.map(({ cause, to }, index) => `  ${index + 1}. ${describeCause(cause)} → ${at(to)}`);

  const skipped = lines.length - MOST_LINES;
  if (skipped > 1) lines.splice(MOST_LINES / 2, skipped, `  … ${skipped} more steps`);
  return [`  begin${start === undefined ? '' : ` at "${start}"`} in ${at(first)}`, ...lines].join('\n');
}

export function describeWayTo(situation: Situation): string {
  return describeRoute(shortestRouteTo(situation));
}
