import type { Choice } from '../../../../machines/brains/percepts-and-stances.ts';
import { shortestShot } from '../bank-shot.ts';
import { drive } from '../drive.ts';
import { isHiddenFrom } from '../hiding.ts';
import { nextTransition } from '../next-transition.ts';
import { TANK_KINDS } from '../tank-kinds.ts';
import { perTick, ticks } from '../time.ts';
import { across, directionTo, turnToward, type Vector, ZERO } from '../vector.ts';
import type { Enemy, World, WorldEvent } from '../world.ts';
import { brainStateOf, stanceOf } from './brain.ts';
import { DEEDS } from './deeds.ts';
import { MOVES } from './moves.ts';
import { switchFor } from './other-targets.ts';
import { PERCEIVES } from './percepts.ts';
import { chooseTarget, fromAnyPlayer, targetOf } from './targets.ts';

const PLOTS_EVERY_TICKS = 20;
/** In tiles a second, whatever pace a brain asks of its body. */
const TOP_SPEED = 9;

function plot(world: World, enemy: Enemy): Vector {
  if (enemy.ticksInState % PLOTS_EVERY_TICKS === 0) {
    enemy.shot = fromAnyPlayer(world, enemy, (player) =>
      isHiddenFrom(world, player, enemy.at) ? undefined : shortestShot(world.grid, enemy.at, player.at),
    );
  }
  return enemy.shot ?? ZERO;
}

const AIMS: Readonly<Record<Choice<'aim'>, (world: World, enemy: Enemy) => Vector>> = {
  player: (world, enemy) => directionTo(enemy.at, targetOf(world, enemy).lastSeen),
  ahead: (_world, enemy) => enemy.hull,
  spin: (_world, enemy) => across(enemy.turret),
  bankShot: plot,
  switch: (world, enemy) => directionTo(enemy.at, switchFor(world, enemy) ?? enemy.at),
};

function think(world: World, enemy: Enemy): WorldEvent[] {
  const transition = nextTransition(brainStateOf(enemy), enemy.ticksInState, (percept) =>
    PERCEIVES[percept](world, enemy),
  );
  if (!transition) return [];

  const [eventType, to] = transition;
  const { id, kind, brain, at, state } = enemy;
  Object.assign(enemy, { state: to, ticksInState: 0, hasBumped: false });
  const change: WorldEvent = {
    type: 'brainChanged',
    at,
    tankId: id,
    kind,
    ...(brain && { brain }),
    eventType,
    from: state,
    to,
  };
  return eventType === 'bumps' ? [change, { type: 'crashed', at }] : [change];
}

/** One tick of an enemy that is awake: its brain perceives, and its body takes the stance of the brain's state. */
export function stepEnemy(world: World, enemy: Enemy): WorldEvent[] {
  chooseTarget(world, enemy);
  const brainChanges = think(world, enemy);
  enemy.isStaggered &&= false;
  const { move, pace = 1, aim, deed, repeatMs } = stanceOf(enemy);

  const topPace = TOP_SPEED / TANK_KINDS[enemy.kind].speed;
  drive(world.grid, enemy, move ? MOVES[move](world, enemy, pace) : ZERO, Math.min(pace, topPace));
  if (aim) enemy.turret = turnToward(enemy.turret, AIMS[aim](world, enemy), perTick(TANK_KINDS[enemy.kind].turretTurn));

  const isDue = repeatMs ? enemy.ticksInState % ticks(repeatMs / 1000) === 0 : enemy.ticksInState === 0;
  enemy.ticksInState += 1;
  return deed && isDue ? [...brainChanges, ...DEEDS[deed](world, enemy)] : brainChanges;
}
