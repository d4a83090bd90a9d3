import { droneOffsetsOf, isGuarded } from '../../../../src/game/world/upgrades/drones.ts';
import { isCharged, otherGunsOf, TWIN_GAP } from '../../../../src/game/world/upgrades/guns.ts';
import { canDash, canPulse } from '../../../../src/game/world/upgrades/hull.ts';
import { add, scale, turn, type Vector, ZERO } from '../../../../src/game/world/vector.ts';
import type { Player, World } from '../../../../src/game/world/world.ts';
import { hex } from '../../colours.ts';
import { colourOf } from '../../liveries.ts';
import { TILE } from '../arena-space.ts';
import { type Graphics, INK, strokeDial } from '../pen.ts';
import { drawBarrel, drawDisc, drawPart, type Mount, pointOn } from './shapes.ts';
import { shellTintsOf, TINTS } from './tints.ts';

// Sizes are in the arena's pixels, to fit the drawings of a player's hull and turret.

/** What lies under the hull, or sticks out from it. */
export function drawUnderHull(pen: Graphics, world: World, player: Player, at: Vector): void {
  const { abilities } = world;
  const hull = { at, facing: player.hull };

  if (abilities.hovers) {
    pen.fillStyle(TINTS.ice, 0.4).fillCircle(at.x, at.y, 33);
    drawPart(pen, hull, TINTS.dull, [
      [26, 15],
      [18, 24],
      [-18, 24],
      [-26, 15],
    ]);
  }
  if (player.rig.dashTicks > 0) {
    for (const back of [1, 2, 3]) {
      const { x, y } = add(at, player.rig.dashWay, -18 * back);
      pen.fillStyle(TINTS.white, 0.6 - 0.15 * back).fillCircle(x, y, 22 - 3 * back);
    }
  }
  if (abilities.dashLength > 0) {
    for (const side of [-7, 7]) {
      const jet = { at: pointOn(hull, 0, side), facing: hull.facing };
      if (canDash(world, player))
        drawPart(pen, jet, TINTS.gold, [
          [-26, 4],
          [-37, 0],
        ]);
      drawPart(pen, jet, TINTS.steel, [
        [-16, 3],
        [-27, 5.5],
      ]);
    }
  }
  if (abilities.hasRam) {
    for (const side of [-13, 13, 0])
      drawPart(pen, { at: pointOn(hull, 0, side), facing: hull.facing }, TINTS.gold, [
        [17, 7],
        [side === 0 ? 39 : 35, 0],
      ]);
  }
  if (abilities.hasGlacis)
    drawPart(pen, hull, TINTS.steel, [
      [33, 0],
      [30, 15],
      [21, 27],
      [-10, 27],
    ]);
}

/** Between the hull and the turret, round the pen's origin. */
export function drawOnHull(pen: Graphics, { abilities }: World, player: Player): void {
  const at = ZERO;
  const hull = { at, facing: player.hull };
  const gun: Mount = { at, facing: player.turret };

  const lamps = [...shellTintsOf(abilities), ...(abilities.salvageEvery > 0 ? [TINTS.gold] : [])];
  if (abilities.hasSafeMines) drawDisc(pen, pointOn(hull, -17), 5, TINTS.blue);
  for (const [index, tint] of lamps.entries())
    for (const side of [-14.5, 14.5])
      drawDisc(pen, pointOn(hull, (index - (lamps.length - 1) / 2) * Math.min(9, 36 / lamps.length), side), 4.5, tint);

  if (abilities.shellsInFlight > 0)
    drawPart(pen, gun, TINTS.amber, [
      [3, 15],
      [-9, 15],
    ]);
  for (const facing of otherGunsOf(abilities, player.turret)) drawBarrel(pen, { at, facing }, TINTS.barrel);
  if (abilities.fanShells > 0)
    for (const side of [-0.42, 0.42]) drawBarrel(pen, { at, facing: turn(player.turret, side) }, TINTS.barrel);

  const barrel = { to: abilities.shellSpeed > 0 ? 41 : 31, width: abilities.shellWidth > 0 ? 14 : 6 };
  if (abilities.twinShells > 0) {
    for (const side of [-0.5, 0.5])
      drawBarrel(pen, { at: pointOn(gun, 0, side * TWIN_GAP * TILE), facing: gun.facing }, TINTS.barrel, {
        ...barrel,
        from: 0,
      });
  } else if (abilities.shellSpeed > 0 || abilities.shellWidth > 0) drawBarrel(pen, gun, TINTS.barrel, barrel);
}

/** What floats over a tank, and shows what is ready. */
export function drawOverTank(
  pen: Graphics,
  world: World,
  player: Player,
  { at, upright }: { at: Vector; upright: number },
): void {
  const { abilities } = world;
  const livery = hex(colourOf(player.id));

  if (isCharged(world, player)) {
    const muzzle = add(at, player.turret, abilities.shellSpeed > 0 ? 43 : 33);
    pen.fillStyle(TINTS.gold, 0.45).fillCircle(muzzle.x, muzzle.y, 12);
    drawDisc(pen, muzzle, 6, TINTS.gold);
  }
  if (canPulse(world, player)) {
    const { x, y } = at;
    pen.lineStyle(2, TINTS.white, 0.3).strokeCircle(x, y, abilities.pulseReach * TILE);
  }
  if (abilities.shieldDistance > 0 && !player.hasShield) {
    const dial = { radius: 31, share: player.rig.driven / abilities.shieldDistance, upright };
    strokeDial(pen.lineStyle(2, TINTS.white, 0.35), at, { ...dial, share: 1 });
    strokeDial(pen.lineStyle(6, INK, 0.6), at, dial);
    strokeDial(pen.lineStyle(3, TINTS.ice), at, dial);
  }
  for (const offset of droneOffsetsOf(world, player)) {
    const drone = add(at, scale(offset, TILE));
    if (abilities.doDronesFire)
      drawBarrel(pen, { at: drone, facing: player.turret }, TINTS.barrel, { from: 0, to: 15, width: 5 });
    drawDisc(pen, drone, 8, isGuarded(world, player) ? livery : TINTS.dull);
    if (isGuarded(world, player)) pen.fillStyle(TINTS.white).fillCircle(drone.x, drone.y, 3.5);
  }
}
