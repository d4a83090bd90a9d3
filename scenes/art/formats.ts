import { ticks } from '../../src/game/world/time.ts';

/** `1:07`, rounded up. */
export function formatTime(seconds: number): string {
  const whole = Math.ceil(seconds);
  return `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, '0')}`;
}

export function formatNumber(value: number): string {
  return value.toLocaleString('en');
}

/** Such as `12.35 s`. */
export function formatTicks(count: number): string {
  return `${(count / ticks(1)).toFixed(2)} s`;
}
