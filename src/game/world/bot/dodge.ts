import { wayOutOf } from '../devices/portals.ts';
import { BARREL_RADIUS } from '../devices/step-devices.ts';
import { drive } from '../drive.ts';
import { brainStateOf, stanceOf } from '../enemies/brain.ts';
import { ERUPTION_RADIUS } from '../enemies/deeds.ts';
import { BOMB_RADIUS, isSafeMine, MINE_RADIUS, TRIPS_WITHIN } from '../explosives.ts';
import { endsFlight, flightPath, fly } from '../flight.ts';
import { fanOf, launch } from '../gun.ts';
import { isHiddenFrom } from '../hiding.ts';
import { paceOf } from '../player.ts';
import { homing } from '../rockets.ts';
import { hitsWithin } from '../shells.ts';
import { areFoes, spares } from '../sides.ts';
import { TANK_KINDS, TANK_RADIUS } from '../tank-kinds.ts';
import { tileCentre } from '../terrain.ts';
import { perTick, ticks } from '../time.ts';
import { drivingGridOf } from '../upgrades/hover.ts';
import { isHarmlessToPlayers } from '../upgrades/shell-effects.ts';
import { add, distance, dot, SIDES_THEN_CORNERS, unit, type Vector, ZERO } from '../vector.ts';
import { fireInset, isInFire } from '../versus.ts';
import { type Enemy, livingPlayers, type Player, type Shell, type World } from '../world.ts';
import { barrelsAboutToBlow } from './barrels.ts';
import { wantsToRam } from './fight.ts';

const LOOK_AHEAD_TICKS = 36;
const SAMPLE_TICKS = 2;
/** The ticks ahead at which a hazard is looked for, to see whether it matters at all. */
const ROUGH_SAMPLES = [0, 6, 12, 18, 24, 30, LOOK_AHEAD_TICKS - 1];
/** In tiles a second: the bot's guess at a charge that has not begun. */
const USUAL_CHARGE = 7;
const MOVES = [ZERO, ...SIDES_THEN_CORNERS.map(unit)];
/** In tiles: the room that the bot tries to keep beyond what would just touch. */
const ROOM = 0.4;
const ROOM_FOR_A_ROCKET = 1.3;
const FIRE_MARGIN_TICKS = 30;

/** Something to keep out of. `at` says where it will be in so many ticks, if it is there by then. */
interface Hazard {
  readonly radius: number;
  /** What it costs to be a tile inside it, where going the wanted way gains 1. */
  readonly weight: number;
  at(tick: number): Vector | undefined;
}

/** Whether the bot has noticed what a tank began on some tick. */
export type Notice = (since: number, tankId: number) => boolean;

function hazardsOf(world: World, player: Player, enemy: Enemy, hasNoticed: Notice): Hazard[] {
  const { radius, speed } = TANK_KINDS[enemy.kind];
  const { signal, rams, pace = 1 } = stanceOf(enemy);
  const wait = ticks((brainStateOf(enemy).delay?.ms ?? 0) / 1000) - enemy.ticksInState;
  const body: Hazard = { radius: radius + 1.5, weight: wantsToRam(world, player, enemy) ? 0 : 0.5, at: () => enemy.at };
  const rush = (from: number, step: number): Hazard => ({
    radius: radius + TANK_RADIUS,
    weight: 4,
    at: (tick) => (tick >= from ? add(enemy.at, enemy.hull, (tick - from) * step) : undefined),
  });

  if (isHiddenFrom(world, enemy, player.at)) return [];
  if (world.tick + LOOK_AHEAD_TICKS < (enemy.frozenUntil ?? 0)) return [body];
  if (rams && wantsToRam(world, player, enemy)) return [];
  if (rams) return [body, rush(0, perTick(speed * pace))];
  if (!hasNoticed(world.tick - enemy.ticksInState, enemy.id)) return [body];

  if (signal === 'rush') return [body, rush(wait, perTick(USUAL_CHARGE))];
  if (signal === 'eruption') return [{ radius: ERUPTION_RADIUS, weight: 3, at: () => enemy.at }];
  if (signal !== 'shot' && signal !== 'fan') return [body];

  const shots = (signal === 'fan' ? fanOf(enemy.turret) : [enemy.turret]).map((direction): Hazard => {
    const path = flightPath(world.grid, launch(world.grid, enemy, direction), LOOK_AHEAD_TICKS);
    return { radius: hitsWithin('player'), weight: 3, at: (tick) => path[tick - wait] };
  });
  return [body, ...shots];
}

function hazardsIn(world: World, player: Player, hasNoticed: Notice): Hazard[] {
  const canHarm = ({ ownerId }: { ownerId: number }): boolean => !spares(world, ownerId, player.id);
  const shells = world.shells.filter(canHarm).flatMap((shell): Hazard[] => {
    if (shell.follows === player.id || isHarmlessToPlayers(world, shell)) return [];
    const path = hasNoticed(shell.firedAt, shell.ownerId) ? flightPath(world.grid, shell, LOOK_AHEAD_TICKS) : [];
    const isLeaving = (tick: number): boolean => shell.ownerId === player.id && world.tick + tick - shell.firedAt < 20;
    return [{ radius: hitsWithin('player'), weight: 6, at: (tick) => (isLeaving(tick) ? undefined : path[tick]) }];
  });
  const bombs = world.bombs.flatMap(({ at, firedAt, ownerId }): Hazard[] =>
    hasNoticed(firedAt, ownerId) ? [{ radius: BOMB_RADIUS, weight: 3, at: () => at }] : [],
  );
  const mines = world.mines
    .filter((mine) => canHarm(mine) && !isSafeMine(world, mine))
    .map(({ at, blowsAt = Number.POSITIVE_INFINITY, ownerId }): Hazard => {
      if (blowsAt - world.tick < 2 * LOOK_AHEAD_TICKS) return { radius: MINE_RADIUS, weight: 3, at: () => at };
      return {
        radius: TANK_RADIUS + TRIPS_WITHIN - ROOM / 2,
        weight: areFoes(world, ownerId, player.id) ? 4 : 0,
        at: (tick) => (tick < 16 ? at : undefined),
      };
    });
  // Two that meet head on would otherwise shove for ever.
  const others = livingPlayers(world).flatMap(({ id, at }): Hazard[] =>
    id === player.id ? [] : [{ radius: 2 * TANK_RADIUS - ROOM / 2, weight: 0.15, at: () => at }],
  );
  return [
    ...shells,
    ...bombs,
    ...barrelsAboutToBlow(world).map((at): Hazard => ({ radius: BARREL_RADIUS, weight: 3, at: () => at })),
    ...mines,
    ...others,
    ...world.enemies.flatMap((enemy) => hazardsOf(world, player, enemy, hasNoticed)),
  ];
}

/** The `rockets` that follow it go another way for each move, so they are flown along with it. */
function dangerOf(
  world: World,
  player: Player,
  move: Vector,
  hazards: readonly Hazard[],
  rockets: readonly Shell[],
): number {
  const tank = { ...player };
  const flying = new Set(rockets.map((rocket) => ({ ...rocket })));
  const [ground, pace] = [drivingGridOf(world), paceOf(world)];
  let danger = 0;

  for (let tick = 0; tick < LOOK_AHEAD_TICKS; tick++) {
    drive(ground, tank, move, pace);
    tank.at = wayOutOf(world.grid, tank.at) ?? tank.at;
    for (const rocket of flying) {
      rocket.velocity = homing(rocket, tank.at);
      if (endsFlight(fly(world.grid, rocket))) flying.delete(rocket);
    }
    if (tick % SAMPLE_TICKS !== 0) continue;
    for (const { at } of flying) danger += Math.max(ROOM_FOR_A_ROCKET - distance(tank.at, at), 0) * 3;
    // What is far off in time can still be dodged later.
    const urgency = 1.2 - tick / LOOK_AHEAD_TICKS;
    if (isInFire(world, tank.at, tick + FIRE_MARGIN_TICKS)) danger += urgency;

    for (const { at, radius, weight } of hazards) {
      const point = at(tick);
      if (point) danger += Math.max(radius + ROOM - distance(tank.at, point), 0) * weight * urgency;
    }
  }
  return danger;
}

/** Of the eight directions and standing still, the one that is safest and goes most nearly the wanted way. */
export function chooseMove(world: World, player: Player, heading: Vector, hasNoticed: Notice): Vector {
  const { at } = player;
  const reach = perTick(TANK_KINDS.player.speed) * LOOK_AHEAD_TICKS * 1.5 + ROOM;
  const farEnds = Object.entries(world.grid.portals ?? {}).flatMap(([near, far]) =>
    distance(tileCentre(world.grid, Number(near)), at) < reach ? tileCentre(world.grid, far) : [],
  );
  const places = [at, ...farEnds];
  const matters = (hazard: Hazard): boolean =>
    ROUGH_SAMPLES.map(hazard.at).some(
      (point) => point && places.some((place) => distance(point, place) < reach + hazard.radius),
    );
  const hazards = hazardsIn(world, player, hasNoticed).filter(matters);
  const rockets = world.shells.filter(
    ({ follows, firedAt, ownerId }) => follows === player.id && hasNoticed(firedAt, ownerId),
  );
  const isInDanger = hazards.length + rockets.length > 0 || fireInset(world).x > 0;

  let best = { move: ZERO, cost: Number.POSITIVE_INFINITY };
  for (const move of MOVES.toSorted((a, b) => dot(b, heading) - dot(a, heading))) {
    // No later move can do better, even with no danger at all.
    if (-dot(move, heading) >= best.cost) break;
    const cost = (isInDanger ? dangerOf(world, player, move, hazards, rockets) : 0) - dot(move, heading);
    if (cost < best.cost) best = { move, cost };
  }
  return best.move;
}
