import type { Terrain } from '../../../machines/level.ts';
import { isFloor, isTank } from '../levels/checks/footing.ts';
import { PARTS } from '../world/devices/parts.ts';
import { TERRAIN } from '../world/terrain.ts';
import type { Thing } from './plan.ts';

// What may be on one tile. The editor keeps to these rules as it draws, so that a maker seldom meets the checks.

export function isBridge(thing: Thing): boolean {
  return thing.role === 'device' && PARTS[thing.name].kind === 'bridge';
}

/** `others` are on the same tile. */
export function canStandOn(thing: Thing, terrain: Terrain, others: readonly Thing[]): boolean {
  if (isBridge(thing)) return terrain === 'water';
  if (!TERRAIN[terrain].blocksTanks) return true;
  if (thing.role === 'device') return false;
  return terrain === 'crate' ? !isTank(thing) : others.some(({ name }) => name === 'openBridge');
}

export function canShareTile(a: Thing, b: Thing): boolean {
  if (a.role === 'device' || b.role === 'device') return a.role !== b.role && (isFloor(a) || isFloor(b));
  if (a.role === 'enemy' && b.role === 'enemy') return (a.arriveSeconds ?? 0) !== (b.arriveSeconds ?? 0);
  return a.role !== b.role && !(isTank(a) && isTank(b));
}
