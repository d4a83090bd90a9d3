import type { Choice, Stance } from './percepts-and-stances.ts';

type Signal = Choice<'signal'>;

interface DeedRules {
  /** The least time between two. */
  readonly restMs: number;
  /** Only a strike: the signals that truly warn of it, the best first. A mine is its own warning. */
  readonly signals?: readonly Signal[];
}

export const DEED_RULES: Readonly<Record<Choice<'deed'>, DeedRules>> = {
  fire: { restMs: 200, signals: ['shot', 'fan', 'flash'] },
  fan: { restMs: 450, signals: ['fan', 'flash'] },
  ring: { restMs: 1000, signals: ['flash'] },
  cross: { restMs: 350, signals: ['flash'] },
  spray: { restMs: 400, signals: ['flash'] },
  lob: { restMs: 600, signals: ['flash'] },
  barrage: { restMs: 1500, signals: ['flash'] },
  rocket: { restMs: 900, signals: ['flash'] },
  erupt: { restMs: 1000, signals: ['eruption'] },
  layMine: { restMs: 500 },
  summon: { restMs: 2000 },
  flipSwitches: { restMs: 1000 },
  resetSwitches: { restMs: 1000 },
  jump: { restMs: 1500 },
};

/** The signals of which one must come before a stance. There are none unless it strikes. */
export function signalsFor({ rams, deed }: Stance): readonly Signal[] {
  return rams ? ['rush'] : ((deed && DEED_RULES[deed].signals) ?? []);
}

/** Lamps and a daze are shown too, but warn of nothing. */
export function isWarning(signal: Signal | undefined): boolean {
  return signal !== undefined && signal !== 'lamps' && signal !== 'dazed';
}

export function usesGun({ aim, deed }: Stance): boolean {
  return aim !== undefined || (deed !== undefined && deed !== 'erupt' && DEED_RULES[deed].signals !== undefined);
}
