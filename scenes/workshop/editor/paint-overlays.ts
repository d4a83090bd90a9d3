import type { Fault } from '../../../src/game/levels/checks/faults.ts';
import type { BotTrial } from '../../../src/game/workshop/bot-trial.ts';
import type { Mirror } from '../../../src/game/workshop/drawing.ts';
import { middleOf, type Plan, thingsAt, tileOf } from '../../../src/game/workshop/plan.ts';
import type { Box } from '../../../src/game/workshop/shapes.ts';
import { add, distance, scale, subtract, type Vector, ZERO } from '../../../src/game/world/vector.ts';
import { type Easel, onTile } from '../../art/board/paint-things.ts';
import { COLOURS } from '../../art/colours.ts';
import { disc, stroke } from '../../art/painting.ts';

// What the editor draws over a map, and a battle does not.

const WIRE_COLOURS = [COLOURS.gold, COLOURS.blue, COLOURS.green, COLOURS.red, COLOURS.cream];
/** In CSS pixels. Smaller tiles would be all grid. */
const LEAST_RULED = 9;
/** In tiles. A longer step of the bot's went through a portal. */
const LONGEST_STEP = 1.5;

function pathOf({ view }: Easel, lines: readonly (readonly Vector[])[]): Path2D {
  const path = new Path2D();
  for (const line of lines) {
    for (const [index, { x, y }] of line.map((point) => view.toCanvas(point)).entries())
      if (index === 0) path.moveTo(x, y);
      else path.lineTo(x, y);
  }
  return path;
}

function outlined({ pen }: Easel, path: Path2D, colour: string, width: number): void {
  stroke(pen, path, COLOURS.ink, width + 2.5);
  stroke(pen, path, colour, width);
}

export function paintGrid(easel: Easel, { width, height }: Plan, mirror: Mirror): void {
  const down = (x: number): Vector[] => [0, height].map((y) => ({ x, y }));
  const across = (y: number): Vector[] => [0, width].map((x) => ({ x, y }));
  const inner = (count: number): number[] => Array.from({ length: count - 1 }, (_, index) => index + 1);

  if (easel.view.tile >= LEAST_RULED) {
    const grid = pathOf(easel, [...inner(width).map(down), ...inner(height).map(across)]);
    stroke(easel.pen, grid, '#ffffff22', 2);
    stroke(easel.pen, grid, `${COLOURS.ink}3c`, 1);
  }
  const axes = [
    ...(mirror === 'across' || mirror === 'both' ? [down(width / 2)] : []),
    ...(mirror === 'down' || mirror === 'both' ? [across(height / 2)] : []),
  ];
  easel.pen.setLineDash([6, 10]);
  outlined(easel, pathOf(easel, axes), COLOURS.cream, 2);
  easel.pen.setLineDash([]);
}

/** Between two tiles. It sags a little, so that wires in one row can be told apart. */
export function paintWire(easel: Easel, from: Vector, to: Vector, colour: string = COLOURS.cream): void {
  const [start, end] = [easel.view.toCanvas(middleOf(from)), easel.view.toCanvas(middleOf(to))];
  const along = subtract(end, start);
  const bend = add(add(start, scale(along, 0.5)), { x: -along.y, y: along.x }, 0.12);
  const width = Math.max(easel.view.tile / 14, 1.5);

  outlined(easel, new Path2D(`M${start.x} ${start.y}Q${bend.x} ${bend.y} ${end.x} ${end.y}`), colour, width);
  for (const at of [start, end]) {
    disc(easel.pen, at, 1.6 * width + 1.2, COLOURS.ink);
    disc(easel.pen, at, 1.6 * width, colour);
  }
}

export function paintWires(easel: Easel, { things, wires }: Plan): void {
  const byId = new Map(things.map((thing) => [thing.id, thing]));
  const sources = [...new Set(wires.map(([from]) => from))];

  for (const [fromId, toId] of wires) {
    const [from, to] = [byId.get(fromId), byId.get(toId)];
    const colour =
      from?.name === 'portal' ? COLOURS.violet : WIRE_COLOURS[sources.indexOf(fromId) % WIRE_COLOURS.length];
    if (from && to) paintWire(easel, from.tile, to.tile, colour);
  }
}

function paintLabel({ pen }: Easel, words: string, y: number, colour: string): void {
  Object.assign(pen, { font: '17px LilitaOne, sans-serif', textAlign: 'center', textBaseline: 'middle' });
  const width = pen.measureText(words).width + 10;
  pen.beginPath();
  pen.roundRect(-width / 2, y - 10, width, 20, 8);
  pen.fillStyle = COLOURS.ink;
  pen.fill();
  pen.fillStyle = colour;
  pen.fillText(words, 0, y + 1);
}

/** When each wave comes, and what returns. */
export function paintTimings(easel: Easel, plan: Plan): void {
  for (const { tile, arriveSeconds, returnSeconds } of plan.things) {
    if (!arriveSeconds && !returnSeconds) continue;
    const arrivals = thingsAt(plan, tile).flatMap((thing) =>
      thing.role === 'enemy' ? (thing.arriveSeconds ?? 0) : [],
    );
    onTile(easel, tile, () => {
      if (arriveSeconds) paintLabel(easel, `${arrivals.sort((a, b) => a - b).join(', ')}s`, 18, COLOURS.gold);
      if (returnSeconds) paintLabel(easel, `+${returnSeconds}s`, -19, COLOURS.green);
    });
  }
}

/** They keep a size that can be seen, however small the tiles are. */
export function paintFaults(easel: Easel, faults: readonly Fault[], colour: string): void {
  const { pen, view } = easel;
  for (const { at } of faults) {
    if (!at) continue;
    const [{ x, y }, radius] = [view.toCanvas(middleOf(tileOf(at))), Math.max(view.tile * 0.66, 10)];
    const ring = new Path2D();
    ring.arc(x, y, radius, 0, 2 * Math.PI);
    outlined(easel, ring, colour, 3);

    const badge = add({ x, y }, { x: 0.75, y: -0.75 }, radius);
    disc(pen, badge, 9.5, COLOURS.ink);
    disc(pen, badge, 8, colour);
    stroke(pen, new Path2D(`M${badge.x} ${badge.y - 4}v4.5m0 3.6v0.1`), COLOURS.ink, 2.4);
  }
}

export function paintBox(easel: Easel, { from, to }: Box, colour: string): void {
  const end = add(to, { x: 1, y: 1 });
  const corners = [from, { x: end.x, y: from.y }, end, { x: from.x, y: end.y }, from];
  outlined(easel, pathOf(easel, [corners]), colour, 2.5);
}

export function paintTrial(easel: Easel, { tries }: BotTrial): void {
  for (const { trail, result } of tries) {
    const steps = trail.slice(1).map((to, index) => [trail[index] ?? to, to] as const);
    const path = pathOf(
      easel,
      steps.filter(([from, to]) => distance(from, to) < LONGEST_STEP),
    );
    stroke(easel.pen, path, `${COLOURS.ink}80`, 4);
    stroke(easel.pen, path, !result || result.outcome === 'won' ? COLOURS.cream : COLOURS.red, 2);
  }
  for (const { trail, result } of tries) {
    const { x, y } = easel.view.toCanvas(trail.at(-1) ?? ZERO);
    if (!result) disc(easel.pen, { x, y }, 7, COLOURS.blue);
    else if (result.outcome !== 'won')
      outlined(easel, new Path2D(`M${x - 7} ${y - 7}l14 14m0-14l-14 14`), COLOURS.red, 4);
  }
}
