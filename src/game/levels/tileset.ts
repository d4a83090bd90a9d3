import type { AllyKind, DeviceName, EnemyKind, PickupKind, Terrain } from '../../../machines/level.ts';

export const TILESET_NAME = 'finite-front';
/** The side of a tile's picture. */
export const TILE_PIXELS = 48;

/** What a tile or an object of a map can stand for. */
export type Meaning =
  | { readonly role: 'terrain'; readonly name: Terrain }
  | { readonly role: 'player'; readonly name: 'player' }
  | { readonly role: 'otherPlayer'; readonly name: 'player2' | 'player3' | 'player4' }
  | { readonly role: 'exit'; readonly name: 'exit' }
  | { readonly role: 'secretExit'; readonly name: 'secretExit' }
  | { readonly role: 'ally'; readonly name: AllyKind }
  | { readonly role: 'device'; readonly name: DeviceName }
  | { readonly role: 'mine'; readonly name: 'mine' }
  | { readonly role: 'pickup'; readonly name: PickupKind }
  | { readonly role: 'enemy'; readonly name: EnemyKind };

/** By tile id. People's maps hold these ids, so none may ever change. The gaps leave each row room to grow. */
export const TILES: ReadonlyMap<number, Meaning> = new Map<number, Meaning>([
  [0, { role: 'terrain', name: 'ground' }],
  [1, { role: 'terrain', name: 'wall' }],
  [2, { role: 'terrain', name: 'water' }],
  [3, { role: 'terrain', name: 'crate' }],
  [4, { role: 'terrain', name: 'mud' }],
  [5, { role: 'terrain', name: 'ice' }],
  [6, { role: 'terrain', name: 'thicket' }],

  [8, { role: 'player', name: 'player' }],
  [9, { role: 'exit', name: 'exit' }],
  [10, { role: 'pickup', name: 'star' }],
  [11, { role: 'pickup', name: 'shield' }],
  [12, { role: 'pickup', name: 'rapid' }],
  [13, { role: 'pickup', name: 'spread' }],
  [14, { role: 'pickup', name: 'freeze' }],
  [15, { role: 'mine', name: 'mine' }],

  [16, { role: 'enemy', name: 'chaser' }],
  [17, { role: 'enemy', name: 'sentry' }],
  [18, { role: 'enemy', name: 'gunner' }],
  [19, { role: 'enemy', name: 'target' }],
  [20, { role: 'enemy', name: 'patroller' }],
  [21, { role: 'enemy', name: 'sniper' }],
  [22, { role: 'enemy', name: 'miner' }],
  [23, { role: 'enemy', name: 'mortar' }],
  [24, { role: 'enemy', name: 'bulwark' }],
  [25, { role: 'enemy', name: 'lurker' }],
  [26, { role: 'enemy', name: 'operator' }],
  [27, { role: 'enemy', name: 'splitter' }],
  [28, { role: 'enemy', name: 'mite' }],
  [29, { role: 'enemy', name: 'shielder' }],
  [30, { role: 'enemy', name: 'rocketeer' }],

  [32, { role: 'enemy', name: 'harvester' }],
  [33, { role: 'enemy', name: 'scarab' }],
  [34, { role: 'enemy', name: 'citadel' }],
  [35, { role: 'enemy', name: 'marshal' }],
  [36, { role: 'enemy', name: 'warden' }],
  [37, { role: 'enemy', name: 'furnace' }],
  [38, { role: 'enemy', name: 'prism' }],
  [39, { role: 'enemy', name: 'phantom' }],

  [40, { role: 'otherPlayer', name: 'player2' }],
  [41, { role: 'otherPlayer', name: 'player3' }],
  [42, { role: 'otherPlayer', name: 'player4' }],
  [43, { role: 'ally', name: 'base' }],
  [44, { role: 'ally', name: 'truck' }],
  [45, { role: 'secretExit', name: 'secretExit' }],

  [48, { role: 'device', name: 'plate' }],
  [49, { role: 'device', name: 'switch' }],
  [50, { role: 'device', name: 'gate' }],
  [51, { role: 'device', name: 'openGate' }],
  [52, { role: 'device', name: 'bridge' }],
  [53, { role: 'device', name: 'openBridge' }],
  [54, { role: 'device', name: 'portal' }],
  [55, { role: 'device', name: 'barrel' }],
  [56, { role: 'device', name: 'conveyorRight' }],
  [57, { role: 'device', name: 'conveyorDown' }],
  [58, { role: 'device', name: 'conveyorLeft' }],
  [59, { role: 'device', name: 'conveyorUp' }],
  [60, { role: 'device', name: 'mirror' }],
  [61, { role: 'device', name: 'backMirror' }],
]);
