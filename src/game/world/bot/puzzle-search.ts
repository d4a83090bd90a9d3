import { SOLO } from '../../../../machines/battle.ts';
import type { Grid, Layout } from '../../../../machines/level.ts';
import { copyWorld } from '../copy-world.ts';
import { createWorld } from '../create-world.ts';
import { brainStatesOf, stanceOf } from '../enemies/brain.ts';
import { isShotPlayingOut } from '../goals.ts';
import { shoot } from '../gun.ts';
import { canDrive, routeTo } from '../route.ts';
import { stepWorld } from '../step-world.ts';
import { blocksTheWay, TERRAIN, terrainAt, tileCentre, tileCentres, tileIndex, withTerrain } from '../terrain.ts';
import { ticks } from '../time.ts';
import { distance, length, type Vector } from '../vector.ts';
import { OPENING_TICKS, type World } from '../world.ts';
import { baitedShot, type Shot, shotsFrom } from './puzzle-shots.ts';

/** Positions that are looked at before it gives up. */
const MOST_POSITIONS = 400;
const ENEMIES_A_SHELL_IS_WORTH = 2;
const LONGEST_TRIAL = ticks(20);
/** In aims. It plans no shot with less, and does not drive further for more than enough. */
const LEEWAY = { least: 2, enough: 5 };
/** In tiles: from what it shoots, which may blow up. */
const STANDS_OFF = 2.8;

export interface Move extends Shot {
  /** Whether a sniper fires it, at the bot, so that it costs no shell. */
  readonly isBait: boolean;
}

/** What lasts of a world, with the part of the arena that the bot is in. Its moves are worked out once. */
interface Position {
  readonly world: World;
  readonly spots: readonly Vector[];
  moves?: readonly { readonly move: Move; readonly next: Position }[];
}

const positions = new WeakMap<Layout, Map<string, Position>>();

/** Whether something that a shot began is still going on, or an enemy is on its way. */
export function isUnsettled(world: World, at: Vector): boolean {
  const { enemies, grid } = world;
  return (
    isShotPlayingOut(world) ||
    enemies.some(
      (enemy) => length(enemy.velocity) > 0 || (stanceOf(enemy).move === 'hunt' && canDrive(grid, enemy.at, at)),
    )
  );
}

export function gridAroundMines({ grid, mines }: World): Grid {
  const mined = new Set(mines.map(({ at }) => tileIndex(grid, at)));
  return withTerrain(grid, (tile, index) => (mined.has(index) ? 'water' : tile));
}

/** Those that it can drive to and stand still on, nearest to the level's start first. */
function spotsOf(world: World, from: Vector): Vector[] {
  const [grid, { start }] = [gridAroundMines(world), world.level.layout];
  const { stepsFrom } = routeTo(grid, from);
  return tileCentres(grid)
    .filter((at) => {
      const { grip, carries } = TERRAIN[terrainAt(grid, at)];
      return Number.isFinite(stepsFrom(at)) && !blocksTheWay(grid, at) && grip === 1 && !carries;
    })
    .sort((a, b) => distance(a, start) - distance(b, start));
}

/** A position is built from its key's facts alone, so a plan never depends on which world first led to it. */
function positionOf(world: World, from: Vector): Position {
  const { level, grid, enemies, mines, devices } = world;
  const spots = spotsOf(world, from);
  const key = JSON.stringify([
    grid.tiles.join(),
    enemies.map(({ spawn }) => level.layout.enemies.indexOf(spawn)),
    mines.map(({ at }) => at),
    devices.map(({ state }) => state),
    spots[0],
  ]);
  const known = positions.get(level.layout) ?? new Map<string, Position>();
  const found = known.get(key);
  if (found) return found;

  const fresh = createWorld({ ...SOLO, level: { ...level, shells: undefined }, seed: 1 });
  fresh.tick = OPENING_TICKS;
  fresh.grid = grid;
  fresh.enemies = fresh.enemies.filter(({ spawn }) => enemies.some((enemy) => enemy.spawn === spawn));
  fresh.mines = mines.map(({ at, ownerId }) => ({ at, ownerId, laidAt: 0 }));
  // A device that has been no time in its state would do that state's deed again.
  for (const [index, device] of fresh.devices.entries())
    Object.assign(device, { state: devices[index]?.state ?? device.state, ticksInState: 1 });

  const position = { world: fresh, spots };
  positions.set(level.layout, known.set(key, position));
  return position;
}

/** Plays a move out on a copy, with no other shot fired. It comes to nothing if it lets an enemy loose on the bot. */
function tryOut(before: World, move: Move, shooterId: number | undefined): Position | undefined {
  const world = copyWorld(before);
  const [player] = world.players;
  const shooter = world.enemies.find(({ id }) => id === shooterId) ?? player;
  if (!player || !shooter) return undefined;

  Object.assign(player, { at: move.spot, lastSeen: move.spot, safeUntil: Number.POSITIVE_INFINITY });
  shoot(world, shooter, move.aim);
  const [shell] = world.shells;

  // One device takes a tick to hear of another.
  for (let calm = 0; calm < 2 && world.outcome === 'undecided'; ) {
    stepWorld(world, []);
    world.shells = world.shells.filter((other) => other === shell);
    world.bombs = [];
    if (world.tick > LONGEST_TRIAL || world.enemies.some((enemy) => stanceOf(enemy).signal === 'rush'))
      return undefined;
    calm = world.shells.length > 0 || isUnsettled(world, move.spot) ? 0 : calm + 1;
  }
  return positionOf(world, move.spot);
}

/** An enemy that can be had for nothing is taken at once. Otherwise there is one move for each thing that can be shot. */
function movesOf(position: Position): NonNullable<Position['moves']> {
  const { world, spots } = position;
  const tried = (move: Move, shooterId?: number): NonNullable<Position['moves']> => {
    const next = tryOut(world, move, shooterId);
    return next && next !== position ? [{ move, next }] : [];
  };

  const snipers = world.enemies.filter((enemy) => brainStatesOf(enemy)[0]?.stance.aim === 'bankShot');
  for (const sniper of snipers) {
    for (const spot of spots.filter((at) => !TERRAIN[terrainAt(world.grid, at)].hides)) {
      const shot = baitedShot(world, sniper, spot);
      const moves = shot ? tried({ ...shot, isBait: true }, sniper.id) : [];
      if (moves.length > 0) return moves;
    }
  }

  const best = new Map<number, Shot>();
  for (const shot of spots.flatMap((spot) => shotsFrom(world, spot))) {
    const isBetter = Math.min(shot.leeway, LEEWAY.enough) > (best.get(shot.target)?.leeway ?? LEEWAY.least - 1);
    if (isBetter && distance(shot.spot, tileCentre(world.grid, shot.target)) > STANDS_OFF) best.set(shot.target, shot);
  }
  return [...best.values()].flatMap((shot) => tried({ ...shot, isBait: false }));
}

interface Plan {
  readonly position: Position;
  readonly moves: readonly Move[];
  readonly fired: number;
}

function costOf({ position, fired }: Plan): number {
  return position.world.enemies.length + fired * ENEMIES_A_SHELL_IS_WORTH;
}

/** Moves that destroy every enemy with no more than so many shells. The most promising plan is taken further first. */
export function solve(world: World, from: Vector, shells: number): readonly Move[] | undefined {
  const fewestFired = new Map<Position, number>();
  const plans: Plan[] = [{ position: positionOf(world, from), moves: [], fired: 0 }];

  for (let plan = plans.shift(); plan && fewestFired.size < MOST_POSITIONS; plan = plans.shift()) {
    const { position } = plan;
    if ((fewestFired.get(position) ?? Number.POSITIVE_INFINITY) <= plan.fired) continue;
    fewestFired.set(position, plan.fired);
    position.moves ??= movesOf(position);

    for (const { move, next } of position.moves) {
      const [moves, fired] = [[...plan.moves, move], plan.fired + Number(!move.isBait)];
      if (fired <= shells && next.world.enemies.length === 0) return moves;
      // The level is lost with its last shell, so no bait can follow that.
      if (fired < shells) plans.push({ position: next, moves, fired });
    }
    plans.sort((a, b) => costOf(a) - costOf(b));
  }
  return undefined;
}
