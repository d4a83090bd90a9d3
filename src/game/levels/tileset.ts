import type { PickupKind } from '../world/arena.ts';
import type { EnemyKind } from '../world/tank-kinds.ts';
import type { Terrain } from '../world/terrain.ts';

export const TILESET_NAME = 'finite-front';

/** What a tile or an object of a map can stand for. */
export type Meaning =
  | { readonly role: 'terrain'; readonly name: Terrain }
  | { readonly role: 'player'; readonly name: 'player' }
  | { readonly role: 'exit'; readonly name: 'exit' }
  | { readonly role: 'pickup'; readonly name: PickupKind }
  | { readonly role: 'enemy'; readonly name: EnemyKind };

/** By tile id. People's maps hold these ids, so none may ever change. The gaps leave each row room to grow. */
export const TILES: ReadonlyMap<number, Meaning> = new Map<number, Meaning>([
  [0, { role: 'terrain', name: 'ground' }],
  [1, { role: 'terrain', name: 'wall' }],
  [2, { role: 'terrain', name: 'water' }],
  [3, { role: 'terrain', name: 'crate' }],

  [8, { role: 'player', name: 'player' }],
  [9, { role: 'exit', name: 'exit' }],
  [10, { role: 'pickup', name: 'star' }],

  [16, { role: 'enemy', name: 'chaser' }],
  [17, { role: 'enemy', name: 'sentry' }],
  [18, { role: 'enemy', name: 'gunner' }],
  [19, { role: 'enemy', name: 'target' }],
]);
