import { ticks } from '../../src/game/world/time.ts';

/** `1:07`, rounded up. */
export function formatTime(seconds: number): string {
  const whole = Math.ceil(seconds);
  return `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, '0')}`;
}

/** `1,234`, of a whole number. The status bar asks on every frame, and `toLocaleString` is slow. */
export function formatNumber(value: number): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** Such as `12.35 s`. */
export function formatTicks(count: number): string {
  return `${(count / ticks(1)).toFixed(2)} s`;
}
