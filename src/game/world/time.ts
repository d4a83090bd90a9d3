const TICKS_PER_SECOND = 60;

export function ticks(seconds: number): number {
  return Math.round(seconds * TICKS_PER_SECOND);
}

export function perTick(perSecond: number): number {
  return perSecond / TICKS_PER_SECOND;
}
