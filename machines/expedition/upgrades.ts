import { type Abilities, NO_ABILITIES, sumOf } from './abilities.ts';

export interface Upgrade {
  readonly name: string;
  /** A short sentence or two. */
  readonly does: string;
  /** What it takes in return. */
  readonly cost?: string;
  readonly isRare?: boolean;
  /** The ids of one that must come first, and of those that it cannot go with, whichever came first. */
  readonly needs?: string;
  readonly excludes?: readonly string[];
  readonly adds: Partial<Abilities>;
}

/** Replays and runs hold these ids, and a seed deals its offers from this order. */
export const UPGRADES = {
  spareTank: { name: 'Spare tank', does: 'One more life.', adds: {} },

  ricochet: {
    name: 'Ricochet',
    does: 'Shells bounce twice more, and never harm you.',
    adds: { bounces: 2, hasSafeShells: true },
  },
  splinter: {
    name: 'Splinter',
    does: 'Shells split in three on a wall, and never harm you.',
    adds: { splits: 1, hasSafeShells: true },
  },
  rearGun: { name: 'Rear gun', does: 'Every shot fires backward too.', adds: { hasRearGun: true } },
  twinGuns: {
    name: 'Twin guns',
    does: 'Fire two shells side by side.',
    cost: 'Slower to reload.',
    adds: { twinShells: 1, reloadTime: 0.25 },
  },
  longBarrel: {
    name: 'Long barrel',
    does: 'Shells fly much faster, and never harm you.',
    adds: { shellSpeed: 0.6, hasSafeShells: true },
  },
  autoloader: {
    name: 'Autoloader',
    does: 'Fire more shells, faster. They never harm you.',
    adds: { reloadTime: -0.4, shellsInFlight: 3, hasSafeShells: true },
  },
  bigBore: {
    name: 'Big bore',
    does: 'Huge shells that smash through enemy fire.',
    cost: 'They fly slower.',
    adds: { shellWidth: 0.25, shellSpeed: -0.15 },
  },
  charge: {
    name: 'Charged shot',
    does: 'Rest the gun for a second, and its next shell is fast, heavy and breaks armour.',
    adds: { chargeSeconds: 1, chargedWidth: 0.15 },
  },
  frost: { name: 'Frost', does: 'Shells freeze the enemies that they pass.', adds: { frostReach: 1.3 } },
  shrapnel: { name: 'Shrapnel', does: 'Enemies that you destroy throw a ring of shards.', adds: { shards: 8 } },
  salvage: { name: 'Salvage', does: 'Every second enemy you destroy leaves a power-up.', adds: { salvageEvery: 2 } },
  magnets: {
    name: 'Magnetic mines',
    does: 'Mines chase small tanks, and never harm you.',
    adds: { minePull: 2, mineSeconds: 1, hasSafeMines: true },
  },
  bigMines: {
    name: 'Big mines',
    does: 'One more mine, with far wider blasts that never harm you.',
    adds: { mines: 1, mineRadius: 1.1, hasSafeMines: true },
  },
  decoy: {
    name: 'Decoy',
    does: 'Enemies take your mines for you. Mines never harm you.',
    adds: { decoyReach: 8, mineSeconds: 1, hasSafeMines: true },
  },
  dash: {
    name: 'Dash',
    does: 'The mine button also dashes, through any fire. Mines never harm you.',
    adds: { dashLength: 2.6, hasSafeMines: true },
  },
  pulse: {
    name: 'Pulse',
    does: 'The mine button also wipes out shells around you. Mines never harm you.',
    adds: { pulseReach: 3.5, hasSafeMines: true },
  },
  ram: { name: 'Ram', does: 'Drive into tanks and crates to smash them.', adds: { hasRam: true, speed: 0.1 } },
  guard: { name: 'Guard', does: 'A drone stops a shell now and then, while you drive or fire.', adds: { drones: 1 } },
  hover: {
    name: 'Hover',
    does: 'Glide faster, and over water, mud, ice and belts.',
    adds: { hovers: true, speed: 0.15 },
  },
  scatter: {
    name: 'Scattergun',
    does: 'Fire five shells in a fan.',
    cost: 'Fewer shots in the air.',
    isRare: true,
    excludes: ['twinGuns'],
    adds: { fanShells: 4, fanRange: 7, shellsInFlight: -2, hasSafeShells: true },
  },
  piercing: {
    name: 'Piercing',
    does: 'Shells go through tanks, crates and all armour but a boss’s.',
    isRare: true,
    adds: { pierces: 3 },
  },
  seeker: { name: 'Seeker', does: 'After a bounce, shells hunt the nearest enemy.', isRare: true, adds: { homing: 5 } },
  bursting: {
    name: 'Bursting shells',
    does: 'Shells end in a blast that never harms you.',
    cost: 'Slower to reload.',
    isRare: true,
    adds: { burst: 1.1, reloadTime: 0.35 },
  },
  lightning: {
    name: 'Chain lightning',
    does: 'Lightning leaps from each enemy you hit to the next.',
    isRare: true,
    adds: { arcs: 2, arcReach: 4 },
  },
  turret: {
    name: 'Gun mines',
    does: 'Each mine carries a gun, and never harms you.',
    isRare: true,
    adds: { mineGunReach: 5, mineSeconds: 1, hasSafeMines: true },
  },
  wingman: {
    name: 'Wingman',
    does: 'A second drone, and both fire when you do.',
    isRare: true,
    needs: 'guard',
    adds: { drones: 1, doDronesFire: true },
  },
  dynamo: {
    name: 'Dynamo',
    does: 'Driving grows a shield, again and again.',
    isRare: true,
    adds: { shieldDistance: 28 },
  },
  glacis: {
    name: 'Front plate',
    does: 'Shells glance off your front and sides while you drive.',
    cost: 'You drive slower.',
    isRare: true,
    adds: { hasGlacis: true, speed: -0.05 },
  },
} as const satisfies Record<string, Upgrade>;

export type UpgradeId = keyof typeof UPGRADES;

/** All that a tank can carry, which leaves out the spare tank. The cast is because Object.keys forgets the keys' type. */
export const TANK_UPGRADES = (Object.keys(UPGRADES) as UpgradeId[]).filter((id) => id !== 'spareTank');

/** What two upgrades do together, beyond what each does. */
interface Combo {
  readonly of: readonly [UpgradeId, UpgradeId];
  readonly does: string;
  readonly adds: Partial<Abilities>;
}

const COMBOS: readonly Combo[] = [
  { of: ['ricochet', 'splinter'], does: 'Shells split again on their second wall.', adds: { splits: 1 } },
  { of: ['rearGun', 'twinGuns'], does: 'Guns on both sides too.', adds: { hasSideGuns: true } },
  { of: ['charge', 'bursting'], does: 'A charged shell’s blast is twice as wide.', adds: { chargedBurst: 1.1 } },
  { of: ['frost', 'lightning'], does: 'Lightning leaps further, and twice more.', adds: { arcs: 2, arcReach: 1.5 } },
  { of: ['frost', 'pulse'], does: 'The pulse freezes enemies.', adds: { doesPulseFreeze: true } },
  { of: ['shrapnel', 'seeker'], does: 'Shards hunt enemies.', adds: { doShardsHome: true } },
  { of: ['shrapnel', 'bigMines'], does: 'Mines throw shards too.', adds: { mineShards: 10 } },
  {
    of: ['dash', 'ram'],
    does: 'A dash goes further, and harms a boss.',
    adds: { dashLength: 1, doesDashHarmBosses: true },
  },
  { of: ['guard', 'ricochet'], does: 'Drones send shells back.', adds: { doDronesReturnShells: true } },
];

function excludes(one: UpgradeId, other: UpgradeId): boolean {
  const upgrade: Upgrade = UPGRADES[one];
  return upgrade.excludes?.includes(other) ?? false;
}

/** Those that would do something for a tank that has these. The spare tank is never among them. */
export function upgradesOpenTo(owned: readonly UpgradeId[]): UpgradeId[] {
  return TANK_UPGRADES.filter((id) => {
    const { needs }: Upgrade = UPGRADES[id];
    return (
      owned.every((other) => other !== id && !excludes(id, other) && !excludes(other, id)) &&
      (needs === undefined || owned.some((other) => other === needs))
    );
  });
}

/** What an upgrade would combine with, of those owned. */
export function combosOf(id: UpgradeId, owned: readonly UpgradeId[]): { with: UpgradeId; does: string }[] {
  return COMBOS.flatMap(({ of: [first, second], does }) => {
    const other = id === first ? second : first;
    return (id === first || id === second) && owned.includes(other) ? { with: other, does } : [];
  });
}

/** The same in whatever order they were picked. */
export function abilitiesOf(owned: readonly UpgradeId[]): Abilities {
  if (owned.length === 0) return NO_ABILITIES;
  return sumOf([
    ...TANK_UPGRADES.flatMap((id) => (owned.includes(id) ? UPGRADES[id].adds : [])),
    ...COMBOS.flatMap(({ of, adds }) => (of.every((id) => owned.includes(id)) ? adds : [])),
  ]);
}
