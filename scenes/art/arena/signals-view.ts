import { BARREL_RADIUS } from '../../../src/game/world/devices/step-devices.ts';
import { brainStateOf } from '../../../src/game/world/enemies/brain.ts';
import { ERUPTION_RADIUS } from '../../../src/game/world/enemies/deeds.ts';
import { LAMPS } from '../../../src/game/world/enemies/percepts.ts';
import { BOMB_RADIUS, FUSE_TICKS, isSafeMine, radiusOfMine } from '../../../src/game/world/explosives.ts';
import { type Corner, cast } from '../../../src/game/world/ray.ts';
import { signalledPaths } from '../../../src/game/world/signals.ts';
import { TANK_KINDS } from '../../../src/game/world/tank-kinds.ts';
import { ticks } from '../../../src/game/world/time.ts';
import { across, add, directionTo, distance, turn, type Vector } from '../../../src/game/world/vector.ts';
import type { Enemy, World } from '../../../src/game/world/world.ts';
import { TILE, tilesToPixels } from './arena-space.ts';
import { progressOf } from './devices/progress.ts';
import { type Graphics, THREAT } from './pen.ts';
import { TINTS } from './upgrades/tints.ts';

const LAMP_RAYS = 12;
/** In tiles. */
const CHEVRON_SPACING = 0.7;

function trace(pen: Graphics, points: readonly Corner[]): Graphics {
  pen.beginPath();
  for (const [index, point] of points.entries()) {
    const { x, y } = tilesToPixels(point);
    pen[index === 0 || point.by === 'portal' ? 'moveTo' : 'lineTo'](x, y);
  }
  return pen;
}

/** A ring where a blast will be, which fills as it nears. */
function drawBlastRing(pen: Graphics, at: Vector, radius: number, urgency: number, colour = THREAT): void {
  const { x, y } = tilesToPixels(at);
  pen.fillStyle(colour, 0.16).fillCircle(x, y, radius * TILE);
  pen.fillStyle(colour, 0.28).fillCircle(x, y, radius * TILE * urgency);
  pen.lineStyle(3, colour, 0.9).strokeCircle(x, y, radius * TILE);
}

function drawLamps(pen: Graphics, { grid }: World, { at, hull }: Enemy): void {
  const widest = Math.tan(Math.acos(LAMPS.cosine));
  const edge = Array.from({ length: LAMP_RAYS + 1 }, (_, ray) => {
    const direction = turn(hull, widest * ((2 * ray) / LAMP_RAYS - 1));
    return cast(grid, { from: at, direction }, LAMPS.reach)?.at ?? add(at, direction, LAMPS.reach);
  });
  trace(pen.fillStyle(0xffe46b, 0.4), [at, ...edge])
    .closePath()
    .fillPath();
  pen.lineStyle(2, 0xfff6c0, 0.7).strokePath();
}

/** A lane as wide as the rammer, with chevrons that run along it. */
function drawLane(pen: Graphics, [from, to]: readonly Vector[], radius: number, urgency: number): void {
  if (!from || !to) return;
  const direction = directionTo(from, to);
  trace(pen.lineStyle(2 * radius * TILE, THREAT, 0.14 + 0.2 * urgency), [from, to]).strokePath();

  pen.lineStyle(4, THREAT, 0.5 + 0.5 * urgency);
  for (let along = ((3 * urgency) % 1) * CHEVRON_SPACING + 0.3; along < distance(from, to); along += CHEVRON_SPACING) {
    const tip = add(from, direction, along);
    const wing = (side: number): Vector =>
      add(add(tip, direction, -radius * 0.5), across(direction), side * radius * 0.7);
    trace(pen, [wing(-1), tip, wing(1)]).strokePath();
  }
}

/** Edged with white, so that it shows on red walls and sand. */
function drawLine(pen: Graphics, path: readonly Corner[], urgency: number): void {
  trace(pen.lineStyle(11 - 5 * urgency, 0xffffff, 0.6 * urgency), path).strokePath();
  trace(pen.lineStyle(9 - 6 * urgency, THREAT, 0.3 + 0.7 * urgency), path).strokePath();
}

function drawSignal(pen: Graphics, world: World, enemy: Enemy): void {
  const { stance, delay } = brainStateOf(enemy);
  const urgency = delay ? Math.min(enemy.ticksInState / ticks(delay.ms / 1000), 1) : 1;

  if (stance.signal === 'lamps') drawLamps(pen, world, enemy);
  if (stance.signal === 'eruption') drawBlastRing(pen, enemy.at, ERUPTION_RADIUS, urgency);
  if (stance.signal === 'flash') {
    const { x, y } = tilesToPixels(enemy.at);
    pen
      .lineStyle(4, THREAT, urgency)
      .strokeCircle(x, y, (TANK_KINDS[enemy.kind].radius + 0.8 * (1 - urgency) + 0.1) * TILE);
  }

  for (const path of signalledPaths(world, enemy)) {
    if (stance.signal === 'rush') drawLane(pen, path, TANK_KINDS[enemy.kind].radius, urgency);
    else drawLine(pen, path, urgency);
  }
}

/** Shows where every blow is about to fall. Each mark firms up as its moment nears. */
export function drawSignals(pen: Graphics, world: World): void {
  const { enemies, bombs, mines, tick } = world;
  for (const enemy of enemies) drawSignal(pen, world, enemy);
  for (const { at, firedAt, landsAt } of bombs)
    drawBlastRing(pen, at, BOMB_RADIUS, (tick - firedAt) / (landsAt - firedAt));

  for (const device of world.devices)
    if (device.state === 'burning') drawBlastRing(pen, device.parts[0].at, BARREL_RADIUS, progressOf(device, 0));

  for (const mine of mines) {
    const { at, blowsAt = Number.POSITIVE_INFINITY } = mine;
    const urgency = 1 - (blowsAt - tick) / (2 * FUSE_TICKS);
    if (urgency > 0)
      drawBlastRing(pen, at, radiusOfMine(world, mine), urgency, isSafeMine(world, mine) ? TINTS.blue : THREAT);
  }
}
