import type { EnemyKind, Level, Terrain, Vector } from '../machines/level.ts';
import { shuffled } from '../machines/random.ts';
import { levelWith } from '../src/game/levels/sketch.ts';
import { LIMITS } from '../src/game/levels/tiled/limits.ts';
import { distance } from '../src/game/world/vector.ts';

/** In tiles. The rest is ground. */
const TERRAIN: readonly (readonly [Terrain, number])[] = [
  ['wall', 810],
  ['water', 210],
  ['crate', 560],
  ['mud', 280],
  ['ice', 290],
  ['thicket', 440],
];
const ENEMIES: readonly EnemyKind[] = [
  'chaser',
  'sentry',
  'gunner',
  'patroller',
  'sniper',
  'miner',
  'mortar',
  'bulwark',
  'lurker',
];
const THINGS = ['star', 'rapid', 'star', 'mine', 'shield'] as const;
/** In tiles: nothing lies so near the start. */
const CLEARING = 3;

/** As many tiles, enemies and objects as a map may have, strewn evenly. */
export function largestLevel(): Level {
  const { side } = LIMITS;
  const centreOf = (index: number): Vector => ({ x: (index % side) + 0.5, y: Math.floor(index / side) + 0.5 });
  const start = { x: side / 2 + 0.5, y: side / 2 + 0.5 };
  const tiles = Array.from({ length: side * side }, (): Terrain => 'ground');
  const free = shuffled({ seed: 1 }, [...tiles.keys()]).filter((index) => distance(centreOf(index), start) > CLEARING);
  const places = (count: number): Vector[] => free.splice(0, count).map(centreOf);

  for (const [terrain, count] of TERRAIN) for (const index of free.splice(0, count)) tiles[index] = terrain;
  const enemies = places(LIMITS.enemies).map((at, index) => ({
    kind: ENEMIES[index % ENEMIES.length] ?? 'chaser',
    at,
  }));
  // The player and the exit are objects too.
  const things = places(LIMITS.objects - LIMITS.enemies - 2).map((at, index) => ({
    kind: THINGS[index % THINGS.length] ?? 'star',
    at,
  }));

  return levelWith({
    goal: 'reachExit',
    seconds: LIMITS.seconds,
    layout: {
      width: side,
      height: side,
      tiles,
      start,
      enemies,
      exits: places(1),
      pickups: things.flatMap(({ kind, at }) => (kind === 'mine' ? [] : { kind, at })),
      mines: things.flatMap(({ kind, at }) => (kind === 'mine' ? at : [])),
    },
  });
}
