import { copyWorld } from '../copy-world.ts';
import { shoot } from '../gun.ts';
import { isLoaded, shellsInStore } from '../player.ts';
import { routeTo } from '../route.ts';
import { stepWorld } from '../step-world.ts';
import { tileCentre } from '../terrain.ts';
import { distance, dot, length, scale, subtract, type Vector, ZERO } from '../vector.ts';
import { livingPlayers, NO_ORDERS, type Orders, type Player, type World } from '../world.ts';
import { chooseMove, type Notice } from './dodge.ts';
import { isThreat } from './fight.ts';
import { againstDrift } from './heading.ts';
import { gridAroundMines, isUnsettled, type Move, solve } from './puzzle-search.ts';
import { shotsFrom } from './puzzle-shots.ts';

/** In tiles. */
const ON_THE_SPOT = 0.05;
const CREEPS_WITHIN = 0.45;
const STRIKES_WITHIN = 1;
/** The share of full speed, for each tile to go, that covers the way by its next decision. */
const CREEP = 2.5;
/** The cosine of a quarter of a degree, which is how far a replay rounds an aim. */
const ON_TARGET = 0.99999;

/** Whether a shell fired now would get to its target, and meet no other on its way. */
function arrives(before: World, { id }: Player, aim: Vector, { target }: Move): boolean {
  const world = copyWorld(before);
  const player = world.players.find((other) => other.id === id);
  if (!player) return false;

  player.safeUntil = Number.POSITIVE_INFINITY;
  shoot(world, player, aim);
  const shell = world.shells.at(-1);
  while (shell && world.shells.includes(shell) && world.outcome === 'undecided') stepWorld(world, []);
  return shell !== undefined && distance(shell.at, tileCentre(world.grid, target)) < STRIKES_WITHIN;
}

function takeShot(world: World, player: Player, move: Move): Orders {
  const [shot] = shotsFrom(world, player.at)
    .filter(({ target }) => target === move.target)
    .sort((a, b) => b.leeway - a.leeway);
  const aim = shot?.aim ?? move.aim;
  const isReady = isLoaded(world, player) && dot(player.turret, aim) > ON_TARGET;
  return { ...NO_ORDERS, aim, fire: isReady && arrives(world, player, aim, move) };
}

/**
 * For a level with few shells. It works out which shots clear the arena, drives to the first one's spot, and takes its
 * time over the aim. Of several players the first does that, and the others keep out of harm's way. There are no orders
 * if it sees no way to win, or an enemy is upon it.
 */
export function puzzleOrders(world: World, player: Player, hasNoticed: Notice): Orders | undefined {
  const { at } = player;
  const moveToward = (way: Vector): Vector => chooseMove(world, player, againstDrift(world, player, way), hasNoticed);
  const waiting = { ...NO_ORDERS, move: moveToward(ZERO) };

  const isLoose = world.enemies.some((enemy) => length(enemy.velocity) > 0 && isThreat(world, player, enemy));
  if (isLoose) return undefined;
  if (player !== livingPlayers(world)[0] || isUnsettled(world, at)) return waiting;

  const [move] = solve(world, at, shellsInStore(world)) ?? [];
  if (!move) return undefined;

  const gap = distance(at, move.spot);
  if (gap > CREEPS_WITHIN)
    return { ...NO_ORDERS, move: moveToward(routeTo(gridAroundMines(world), move.spot).headingFrom(at)) };
  if (length(waiting.move) > 0) return waiting;
  if (gap > ON_THE_SPOT) return { ...NO_ORDERS, move: scale(subtract(move.spot, at), CREEP) };
  return move.isBait ? waiting : takeShot(world, player, move);
}
