import { isTank } from '../../../src/game/levels/checks/footing.ts';
import { meaningOf, middleOf, type PieceName, type Plan, type Thing, tileOf } from '../../../src/game/workshop/plan.ts';
import { tileCentre } from '../../../src/game/world/terrain.ts';
import { type Vector, ZERO } from '../../../src/game/world/vector.ts';
import { TILE } from '../arena/arena-space.ts';
import { COLOURS } from '../colours.ts';
import { disc, from, type Pen } from '../painting.ts';
import { stamp } from '../sprites.ts';
import { TILE_PICTURES } from '../tile-pictures.ts';
import type { BoardView } from './board-view.ts';

/** A pen that draws in CSS pixels, and what it looks at. */
export interface Easel {
  readonly pen: Pen;
  readonly view: BoardView;
}

const BADGE_AT = { x: -14, y: -16 };
const WAVE_OPACITY = 0.7;
/** These point somewhere, so they turn with the map. */
const POINTING = /conveyor|mirror/i;

/** Paints in the arena's pixels, about the middle of a tile that is in view. */
export function onTile({ pen, view }: Easel, tile: Vector, paint: () => void): void {
  const at = view.toCanvas(middleOf(tile));
  const [{ width, height }, reach] = [view.canvas, 1.5 * view.tile];
  if (at.x < -reach || at.y < -reach || at.x > width + reach || at.y > height + reach) return;

  from(pen, at, () => {
    pen.scale(view.tile / TILE, view.tile / TILE);
    paint();
  });
}

/** About the origin. A tank has the size that it has in play. */
export function paintPiece({ pen, view }: Easel, name: PieceName): void {
  if (name === 'portal') {
    disc(pen, ZERO, 23, COLOURS.amber);
    disc(pen, ZERO, 15, COLOURS.ink);
  }
  const turn = view.isTurned && (isTank(meaningOf(name)) || POINTING.test(name)) ? -90 : 0;

  for (const part of TILE_PICTURES[name]) {
    if (typeof part === 'string' || part.name === 'thicket') continue;
    const { size = 1, down = 0, degrees = 0 } = part;
    from(pen, ZERO, () => {
      pen.rotate(((degrees + turn) * Math.PI) / 180);
      stamp(pen, { name: part.name, at: { x: 0, y: down }, size: isTank(meaningOf(name)) ? 1 : size });
    });
  }
}

/** Devices lie lowest, and tanks on top. */
function heightOf({ role, name }: Thing): number {
  return role === 'device' ? 0 : 1 + Number(isTank(meaningOf(name)));
}

/** All that is not painted with the ground. What hides under a crate is shown on top of it. */
export function paintThings(easel: Easel, plan: Plan): void {
  const { pen } = easel;
  for (const [index, terrain] of plan.tiles.entries()) {
    if (terrain === 'crate') onTile(easel, tileOf(tileCentre(plan, index)), () => paintPiece(easel, terrain));
  }

  const startX = plan.things.find(({ role }) => role === 'player')?.tile.x ?? 0;
  for (const thing of plan.things.toSorted((a, b) => heightOf(a) - heightOf(b))) {
    const { role, name, tile, arriveSeconds } = thing;
    const facesLeft = role === 'enemy' ? tile.x > startX : isTank(meaningOf(name)) && tile.x > plan.width / 2;
    onTile(easel, tile, () => {
      if (arriveSeconds) pen.globalAlpha = WAVE_OPACITY;
      if (facesLeft) pen.rotate(Math.PI);
      paintPiece(easel, name);
    });
    if (thing.brain !== undefined) onTile(easel, tile, () => stamp(pen, { name: 'own-badge', at: BADGE_AT, size: 1 }));
  }
}
