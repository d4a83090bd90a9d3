import type { BattleSetup } from '../battle.ts';
import { seedFrom, shuffled } from '../random.ts';
import { type Road, RUN_LENGTH, roadsTo, veterancyOf } from './roads.ts';
import { TANK_UPGRADES, UPGRADES, type Upgrade, type UpgradeId, upgradesOpenTo } from './upgrades.ts';

const FIRST_LIVES = 2;
const OFFERS = 3;

/** Which run it is. The same gives the same roads and arenas to everyone. */
export interface Course {
  readonly seed: number;
  readonly rank: number;
  /** Only a daily run: its date, such as `2027-03-01`. */
  readonly day?: string;
}

/** One battle of a run. */
export interface Leg {
  readonly road: 0 | 1;
  /** Those that were begun, the one that won it included. */
  readonly tries: number;
  readonly isWon: boolean;
}

/** The most that runs of one rank have come to. */
export interface Best {
  readonly wins: number;
  readonly points: number;
  /** Of the quickest run that beat the last boss. */
  readonly seconds?: number;
}

export interface Run extends Course {
  /** Whether it is the first try of its day, which is the one that counts. */
  readonly counts: boolean;
  readonly legs: readonly Leg[];
  /** A battle takes one as it begins, and only a win gives it back. So no way of leaving a battle undoes a defeat. */
  readonly lives: number;
  readonly upgrades: readonly UpgradeId[];
  /** Upgrades that are still to be picked. */
  readonly picks: number;
  /** In battle. One that was left counts for none. */
  readonly seconds: number;
  readonly points: number;
  /** The most that have played one of its battles. */
  readonly players: number;
  /** The player has gone on past the last boss. */
  readonly isEndless: boolean;
  /** Its rank's best as it began, if there was one. The logbook's own follows the run. */
  readonly toBeat?: Best;
}

export function newRun(
  { seed, rank, day }: Course,
  { counts = false, toBeat }: Partial<Pick<Run, 'counts' | 'toBeat'>> = {},
): Run {
  return {
    seed,
    rank,
    ...(day && { day }),
    counts,
    legs: [{ road: 0, tries: 0, isWon: false }],
    lives: FIRST_LIVES,
    upgrades: [],
    picks: 0,
    seconds: 0,
    points: 0,
    players: 1,
    isEndless: false,
    ...(toBeat && { toBeat }),
  };
}

export function winsOf({ legs }: Pick<Run, 'legs'>): number {
  return legs.filter(({ isWon }) => isWon).length;
}

/** What comes next, between battles. */
export function stageOf(run: Run): 'battle' | 'upgrade' | 'roads' | 'won' | 'lost' {
  if (!run.legs.at(-1)?.isWon) return run.lives > 0 ? 'battle' : 'lost';
  if (run.legs.length === RUN_LENGTH && !run.isEndless) return 'won';
  return run.picks > 0 ? 'upgrade' : 'roads';
}

export function isUnfinished(run: Run | undefined): boolean {
  return run !== undefined && stageOf(run) !== 'won' && stageOf(run) !== 'lost';
}

/** Of its latest battle, unless another's number is given. */
export function roadOf(run: Run, number = run.legs.length): Road {
  return roadsTo(run, number)[run.legs[number - 1]?.road ?? 0];
}

export function nextRoadsOf(run: Run): readonly [Road, Road] {
  return roadsTo(run, run.legs.length + 1);
}

/** Three, in an order that the seed fixes, so that a reload deals the same. A spare tank stands in when too few are left. */
export function offersOf(run: Run): UpgradeId[] {
  const open = upgradesOpenTo(run.upgrades);
  // All are shuffled, so that players of one seed see much the same, whatever they have picked.
  const dealt = shuffled({ seed: seedFrom(run.seed, run.legs.length, run.picks, OFFERS) }, TANK_UPGRADES).filter((id) =>
    open.includes(id),
  );
  const isRare = (id: UpgradeId): boolean => {
    const upgrade: Upgrade = UPGRADES[id];
    return upgrade.isRare === true;
  };
  const [rare, common] = [dealt.filter(isRare), dealt.filter((id) => !isRare(id))];
  const { reward, boss } = roadOf(run);
  const rares = reward === 'rare' ? OFFERS : Number(boss !== undefined);
  return [...rare.slice(0, rares), ...common, ...rare.slice(rares), 'spareTank' as const].slice(0, OFFERS);
}

function withLeg(run: Run, changes: Partial<Leg>): readonly Leg[] {
  return run.legs.map((leg, index) => (index === run.legs.length - 1 ? { ...leg, ...changes } : leg));
}

export function withTryBegun(run: Run, players: number): Run {
  const legs = withLeg(run, { tries: (run.legs.at(-1)?.tries ?? 0) + 1 });
  return { ...run, legs, lives: run.lives - 1, players: Math.max(run.players, players) };
}

export function withLoss(run: Run, seconds: number): Run {
  return { ...run, seconds: run.seconds + seconds };
}

export function withWin(run: Run, { seconds, points }: { seconds: number; points: number }): Run {
  const { reward } = roadOf(run);
  return {
    ...run,
    legs: withLeg(run, { isWon: true }),
    lives: run.lives + 1 + Number(reward === 'life'),
    picks: 1 + Number(reward === 'double'),
    seconds: run.seconds + seconds,
    points: run.points + points,
  };
}

export function withUpgrade(run: Run, id: UpgradeId): Run {
  const picked = { ...run, picks: run.picks - 1 };
  return id === 'spareTank' ? { ...picked, lives: run.lives + 1 } : { ...picked, upgrades: [...run.upgrades, id] };
}

export function withRoad(run: Run, road: Leg['road']): Run {
  return { ...run, legs: [...run.legs, { road, tries: 0, isWon: false }] };
}

/** All of a try's setup but its level and its players. A shield that was won lasts for every try of the next battle. */
export function gearOf(run: Run): Pick<BattleSetup, 'perks' | 'upgrades' | 'veterancy' | 'seed'> {
  const number = run.legs.length;
  return {
    perks: number > 1 && roadOf(run, number - 1).reward === 'shield' ? ['shield'] : [],
    upgrades: run.upgrades,
    veterancy: veterancyOf(roadOf(run)),
    seed: seedFrom(roadOf(run).seed, run.legs.at(-1)?.tries ?? 0),
  };
}
