import type { Layout, Terrain } from '../../../../machines/level.ts';
import { PARTS } from '../../world/devices/parts.ts';
import { TERRAIN, tileIndex } from '../../world/terrain.ts';
import { type Piece, piecesOf } from '../pieces.ts';
import type { Meaning } from '../tileset.ts';
import { type Fault, faultOf } from './fault.ts';
import { wordsFor } from './words.ts';

export function isTank({ role }: Meaning): boolean {
  return role === 'player' || role === 'otherPlayer' || role === 'enemy' || role === 'ally';
}

/** A device that something else may stand on. */
export function isFloor(piece: Meaning): boolean {
  if (piece.role !== 'device') return false;
  const { kind, startsOpen = false } = PARTS[piece.name];
  return kind === 'plate' || kind === 'conveyor' || startsOpen;
}

function terrainFault(piece: Piece, terrain: Terrain, below: readonly Piece[]): string | undefined {
  const name = wordsFor(piece.name);
  if (piece.role === 'device' && PARTS[piece.name].kind === 'bridge')
    return terrain === 'water' ? undefined : `The ${name} must lie on water, but lies on ${terrain}.`;

  const mayHide = terrain === 'crate' && !isTank(piece) && piece.role !== 'device';
  if (!TERRAIN[terrain].blocksTanks || mayHide || below.some((other) => other.name === 'openBridge')) return undefined;
  return `The ${name} stands on ${terrain === 'water' ? '' : 'a '}${terrain}. Move it to open ground.`;
}

function sharingFault(piece: Piece, below: readonly Piece[]): Fault | undefined {
  const shares = (one: Piece, other: Piece, advice = ''): Fault =>
    faultOf(one, `The ${wordsFor(one.name)} shares its tile with the ${wordsFor(other.name)}.${advice}`);

  const device = below.find((other) => other.role === 'device' && (piece.role === 'device' || !isFloor(other)));
  if (device) return shares(device, piece);
  if (!isTank(piece)) return undefined;

  const tank = below.find(
    (other) => isTank(other) && (other.role !== 'enemy' || (other.arriveSeconds ?? 0) === (piece.arriveSeconds ?? 0)),
  );
  return tank && shares(piece, tank, tank.role === 'enemy' ? ' Move one, or let it arrive at another time.' : '');
}

/** What stands where it cannot: on the wrong terrain, or on something else. */
export function* footingFaults(layout: Layout): Generator<Fault> {
  const stacks = new Map<number, Piece[]>();

  for (const piece of piecesOf(layout)) {
    const index = tileIndex(layout, piece.at);
    const below = stacks.get(index) ?? [];
    const message = terrainFault(piece, layout.tiles[index] ?? 'wall', below);
    const fault = message ? faultOf(piece, message) : sharingFault(piece, below);
    if (fault) yield fault;

    below.push(piece);
    stacks.set(index, below);
  }
}
