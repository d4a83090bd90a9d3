import { add, subtract, type Vector } from '../world/vector.ts';
import { withGoalFollowing } from './details.ts';
import { type Dab, dabsAlong, type Mirror, mirrored, type Piece, withDabs, withErased } from './drawing.ts';
import { shiftWithin, withBoxMoved, withChanged } from './moving.ts';
import { isSameTile, type Plan } from './plan.ts';
import type { Revision } from './revision.ts';
import { type Box, boxOf, isInBox, patchAt, tilesIn } from './shapes.ts';
import { canBeWired, deviceAt, withNewWired, withWire, withWiresKept } from './wiring.ts';

export const TOOLS = ['draw', 'rectangle', 'fill', 'erase', 'move', 'wire'] as const;
export type Tool = (typeof TOOLS)[number];

/** One thing by its id, or all that is in a box. */
export type Selection = { readonly id: number } | Box;

/** All that happens between a press and its release. */
export interface Stroke {
  readonly tool: Tool;
  readonly piece: Piece;
  readonly mirror: Mirror;
  /** It takes away in the tool's shape. */
  readonly erases: boolean;
  readonly selection: Selection | undefined;
  readonly path: readonly [Vector, ...Vector[]];
}

export interface Outcome {
  readonly plan: Plan;
  readonly selection?: Selection;
  readonly refusal?: string;
}

export function endOf({ path }: Stroke): Vector {
  return path.at(-1) ?? path[0];
}

function dabsOf(plan: Plan, stroke: Stroke): readonly Dab[] {
  const { tool, path, mirror } = stroke;
  const piece: Piece = stroke.erases ? { name: 'ground' } : stroke.piece;
  const all = (tiles: readonly Vector[]): Dab[] => tiles.map((tile) => ({ piece, tile }));

  if (tool === 'rectangle') return mirrored(all(tilesIn(boxOf(path[0], endOf(stroke)))), mirror, plan);
  if (tool === 'fill') return mirrored(all(patchAt(plan, endOf(stroke))), mirror, plan);
  return mirrored(dabsAlong(piece, path), mirror, plan);
}

export function outcomeOf(before: Plan, { plan, refusal }: Revision): Outcome {
  return { plan: withGoalFollowing(before, withNewWired(before, withWiresKept(before, plan))), refusal };
}

function move(plan: Plan, stroke: Stroke): Outcome {
  const { selection, path } = stroke;
  const [start, end] = [path[0], endOf(stroke)];
  const isTap = path.length === 1;

  if (selection && 'from' in selection && isInBox(selection, start) && !isTap) {
    const by = shiftWithin(plan, selection, subtract(end, start));
    const outcome = outcomeOf(plan, withBoxMoved(plan, selection, by));
    const moved = { from: add(selection.from, by), to: add(selection.to, by) };
    return { ...outcome, selection: outcome.refusal ? selection : moved };
  }

  // The uppermost first, and at each further tap the next.
  const things = plan.things
    .filter(({ tile }) => isSameTile(tile, start))
    .sort((a, b) => Number(a.role === 'device') - Number(b.role === 'device'));
  const chosen = things.findIndex(({ id }) => selection && 'id' in selection && id === selection.id);
  const thing = things[isTap ? (chosen + 1) % things.length : Math.max(chosen, 0)];

  if (!thing) return { plan, selection: isTap ? undefined : boxOf(start, end) };
  if (isTap) return { plan, selection: { id: thing.id } };
  return { ...outcomeOf(plan, withChanged(plan, thing, { ...thing, tile: end })), selection: { id: thing.id } };
}

/** By a drag from one end to the other, or by a tap on each. */
function wire(plan: Plan, stroke: Stroke): Outcome {
  const { selection, path } = stroke;
  const picked = plan.things.find(({ id }) => selection && 'id' in selection && id === selection.id);
  const [from, to] = [
    deviceAt(plan, path.length === 1 && picked ? picked.tile : path[0]),
    deviceAt(plan, endOf(stroke)),
  ];

  if (!from) return { plan, refusal: 'A wire starts on a switch, a plate or a portal.' };
  if (from === to) return { plan, selection: picked === from ? undefined : { id: from.id } };
  if (!to) return { plan };
  if (canBeWired(from, to)) return { plan: withWire(plan, from, to) };
  return {
    plan,
    refusal: 'Wire a switch or a plate to a gate, bridge, conveyor, mirror or portal, or join two portals.',
  };
}

/** What a stroke would do if it ended now. */
export function outcomeOfStroke(plan: Plan, stroke: Stroke): Outcome {
  const { tool, erases } = stroke;
  if (!erases && tool === 'move') return move(plan, stroke);
  if (!erases && tool === 'wire') return wire(plan, stroke);

  const dabs = dabsOf(plan, stroke);
  if (!erases) return outcomeOf(plan, withDabs(plan, dabs));
  const tiles = dabs.map(({ tile }) => tile);
  return outcomeOf(plan, withErased(plan, tiles, { isThorough: tool === 'rectangle' }));
}
