import type { DeviceName } from '../../../machines/level.ts';
import { isTank } from '../levels/checks/footing.ts';
import { FRIENDS } from '../levels/pieces.ts';
import type { Size } from '../screen-size.ts';
import { SIDES, subtract, type Vector } from '../world/vector.ts';
import { isSameTile, meaningOf, type PieceName, type Plan, type Thing, type Traits, traitsOf } from './plan.ts';
import { Revision } from './revision.ts';

/** What the maker has in hand. */
export interface Piece extends Traits {
  readonly name: PieceName;
}

export const MIRRORS = ['off', 'across', 'down', 'both'] as const;
export type Mirror = (typeof MIRRORS)[number];

/** One piece for one tile. */
export interface Dab {
  readonly piece: Piece;
  readonly tile: Vector;
}

/** In the order of `SIDES`. */
const CONVEYORS: readonly DeviceName[] = ['conveyorRight', 'conveyorLeft', 'conveyorDown', 'conveyorUp'];
const LEANS = { mirror: 'backMirror', backMirror: 'mirror' } as const;
const FLIPS: Readonly<Record<'x' | 'y', Partial<Record<PieceName, PieceName>>>> = {
  x: { ...LEANS, conveyorLeft: 'conveyorRight', conveyorRight: 'conveyorLeft' },
  y: { ...LEANS, conveyorUp: 'conveyorDown', conveyorDown: 'conveyorUp' },
};

function isOneOfAKind(name: PieceName): boolean {
  return ['player', 'otherPlayer', 'ally', 'secretExit'].includes(meaningOf(name).role);
}

/** Nobody wants a trail of these, so a drag only carries one to its place. */
function isPlacedSingly(name: PieceName): boolean {
  return isTank(meaningOf(name)) || ['secretExit', 'portal', 'switch', 'plate', 'exit'].includes(name);
}

/** A conveyor runs the way that it is drawn. */
export function dabsAlong(piece: Piece, path: readonly Vector[]): Dab[] {
  if (isPlacedSingly(piece.name)) return path.slice(-1).map((tile) => ({ piece, tile }));
  if (!CONVEYORS.some((name) => name === piece.name)) return path.map((tile) => ({ piece, tile }));

  return path.map((tile, index) => {
    const [next, before = tile] = [path[index + 1], path[index - 1]];
    const way = next ? subtract(next, tile) : subtract(tile, before);
    return { piece: { name: CONVEYORS[SIDES.findIndex((side) => isSameTile(side, way))] ?? piece.name }, tile };
  });
}

export function mirrored(dabs: readonly Dab[], mirror: Mirror, { width, height }: Size): readonly Dab[] {
  const flipped = (from: readonly Dab[], axis: 'x' | 'y', size: number): Dab[] =>
    from
      .filter(({ piece, tile }) => !isOneOfAKind(piece.name) && 2 * tile[axis] !== size - 1)
      .map(({ piece, tile }) => ({
        piece: { ...piece, name: FLIPS[axis][piece.name] ?? piece.name },
        tile: { ...tile, [axis]: size - 1 - tile[axis] },
      }));

  const across = mirror === 'across' || mirror === 'both' ? [...flipped(dabs, 'x', width), ...dabs] : dabs;
  return mirror === 'down' || mirror === 'both' ? [...flipped(across, 'y', height), ...across] : across;
}

/** The traits that mean something for a piece. */
function traitsFor(piece: Piece): Traits {
  if (meaningOf(piece.name).role === 'enemy') return traitsOf(piece);
  return piece.name === 'barrel' ? traitsOf({ returnSeconds: piece.returnSeconds }) : {};
}

function dab(revision: Revision, plan: Plan, { piece, tile }: Dab): void {
  const friends = plan.things.filter(({ role }) => role === 'otherPlayer').length;
  const isFriend = meaningOf(piece.name).role === 'otherPlayer';
  const meaning = meaningOf(isFriend ? (FRIENDS[friends] ?? 'player4') : piece.name);
  if (meaning.role === 'terrain') {
    revision.paint(tile, meaning.name);
    return;
  }

  // The same again keeps its id, and so its wires.
  const same = revision.thingsAt(tile).find(({ name }) => name === meaning.name);
  if (same && meaning.role !== 'enemy' && meaning.name !== 'barrel') return;

  const old = isOneOfAKind(meaning.name)
    ? plan.things.find(({ role, name }) => (isFriend ? name === meaning.name : role === meaning.role))
    : undefined;
  if (old) revision.lift(old);
  if (!revision.put({ ...meaning, ...traitsFor(piece), id: revision.newId(), tile }) && old) revision.put(old);
}

export function withDabs(plan: Plan, dabs: readonly Dab[]): Revision {
  const revision = new Revision(plan);
  const isSingle = dabs.some(({ piece }) => isOneOfAKind(piece.name));
  for (const one of isSingle ? dabs.slice(-1) : dabs) dab(revision, plan, one);
  return revision;
}

/** Each tile once, however often it is named. */
export function withErased(plan: Plan, tiles: readonly Vector[], options?: { isThorough: boolean }): Revision {
  const revision = new Revision(plan);
  for (const tile of new Map(tiles.map((one) => [`${one.x} ${one.y}`, one])).values()) revision.erase(tile, options);
  return revision;
}

export function withoutThing(plan: Plan, thing: Thing): Revision {
  const revision = new Revision(plan);
  if (thing.role === 'player') revision.refusal = 'Every map needs a start. You can move it.';
  else revision.lift(thing);
  return revision;
}
