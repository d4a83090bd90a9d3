/**
 * What upgrades add to the players' tanks. A plain tank has none of it. Numbers add up, and are in tiles and seconds
 * where they are not counts or shares.
 */
export const NO_ABILITIES = {
  /** Beside the gun's own, side by side or in a fan. */
  twinShells: 0,
  fanShells: 0,
  fanRange: 0,
  hasRearGun: false,
  hasSideGuns: false,
  /** Shares of the usual, added to it. */
  reloadTime: 0,
  shellSpeed: 0,
  speed: 0,
  shellsInFlight: 0,
  /** How long the gun must rest to charge a shell, and how much wider that one is, and bursts. */
  chargeSeconds: 0,
  chargedWidth: 0,
  chargedBurst: 0,

  /** Whether no player can be harmed by a player's shells. */
  hasSafeShells: false,
  bounces: 0,
  /** How many of a shell's bounces split it. */
  splits: 0,
  /** Added to a shell's radius. A wide shell survives the shells that it meets. */
  shellWidth: 0,
  /** The tanks and crates that a shell goes through. */
  pierces: 0,
  /** In radians a second, after a bounce. */
  homing: 0,
  burst: 0,
  /** How near a shell must pass to freeze an enemy. */
  frostReach: 0,

  /** From each enemy that is destroyed. */
  arcs: 0,
  arcReach: 0,
  shards: 0,
  doShardsHome: false,
  /** One wreck in so many leaves a power-up. */
  salvageEvery: 0,

  /** Whether no player can be harmed by a player's mines. */
  hasSafeMines: false,
  mines: 0,
  mineSeconds: 0,
  mineRadius: 0,
  /** In tiles a second. */
  minePull: 0,
  mineShards: 0,
  /** How far off an enemy takes a mine for a player. */
  decoyReach: 0,
  /** How far a mine's own gun shoots. */
  mineGunReach: 0,

  dashLength: 0,
  pulseReach: 0,
  doesPulseFreeze: false,
  hasRam: false,
  doesDashHarmBosses: false,
  hasGlacis: false,
  hovers: false,
  drones: 0,
  doDronesFire: false,
  doDronesReturnShells: false,
  /** How far a tank must drive to grow a shield. */
  shieldDistance: 0,
};

export type Abilities = Readonly<typeof NO_ABILITIES>;

export function sumOf(parts: readonly Partial<Abilities>[]): Abilities {
  const sum: Record<string, number | boolean> = { ...NO_ABILITIES };
  for (const [name, value] of parts.flatMap((part) => Object.entries(part)))
    sum[name] = typeof value === 'number' ? Number(sum[name]) + value : value;
  return { ...NO_ABILITIES, ...sum };
}

/** By value, because a world may have been copied. */
export function hasNone(abilities: Abilities): boolean {
  return abilities === NO_ABILITIES || !Object.values(abilities).some(Boolean);
}
