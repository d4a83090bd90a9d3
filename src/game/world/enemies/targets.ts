import { isWarning } from '../../../../machines/brains/strikes.ts';
import { isHiddenFrom } from '../hiding.ts';
import { isLineClear } from '../ray.ts';
import { findPlayer } from '../sides.ts';
import { decoyFor } from '../upgrades/mines.ts';
import { distance } from '../vector.ts';
import { type Ally, type Enemy, livingTargets, type Player, type World } from '../world.ts';
import { stanceOf } from './brain.ts';

const CHOOSES_EVERY_TICKS = 15;
/** In tiles: how much further off, or nearer, each of these makes a player seem. */
const SEEMS = { hidden: 12, behindCover: 5, forEachOtherHunter: 1, alreadyChosen: -2.5, hitIt: -1000, ally: -3 };

/** To a brain, either is "the player". */
export type Target = Player | Ally;

export function targetOf(world: World, enemy: Enemy): Target {
  const target = enemy.targetId === world.ally?.id ? world.ally : findPlayer(world, enemy.targetId);
  if (!target) throw new Error(`The ${enemy.kind} is after no player.`);
  const decoy = decoyFor(world, enemy);
  return decoy ? { ...target, at: decoy, lastSeen: decoy } : target;
}

/** A strike goes where it was signalled. */
function isCommitted(enemy: Enemy): boolean {
  const { signal, rams = false, repeatMs } = stanceOf(enemy);
  return rams || repeatMs !== undefined || isWarning(signal);
}

function rangeSeemed(world: World, enemy: Enemy, player: Target): number {
  const hunters = world.enemies.filter((other) => other !== enemy && other.targetId === player.id);
  return (
    distance(enemy.at, player.lastSeen) +
    hunters.length * SEEMS.forEachOtherHunter +
    (isHiddenFrom(world, player, enemy.at) ? SEEMS.hidden : 0) +
    (isLineClear(world.grid, enemy.at, player.at) ? 0 : SEEMS.behindCover) +
    (player.id === enemy.targetId ? SEEMS.alreadyChosen : 0) +
    (player === world.ally ? SEEMS.ally : 0) +
    (player.id === enemy.hitBy ? SEEMS.hitIt : 0)
  );
}

/** An enemy goes for the nearest player in sight, and a pack shares the players out. A boss turns on whoever hit it. */
export function chooseTarget(world: World, enemy: Enemy): void {
  const isDue =
    (world.tick + enemy.id) % CHOOSES_EVERY_TICKS === 0 &&
    (world.players.length > 1 || world.ally) &&
    !isCommitted(enemy);
  if (!isDue && targetOf(world, enemy).health > 0) return;

  const [best] = livingTargets(world)
    .map((player) => ({ id: player.id, range: rangeSeemed(world, enemy, player) }))
    .sort((a, b) => a.range - b.range);
  enemy.targetId = best?.id ?? enemy.targetId;
}

/** What a test gives for the target, or else for another player, who then becomes the target. */
export function fromAnyPlayer<TResult>(
  world: World,
  enemy: Enemy,
  test: (player: Target) => TResult,
): TResult | undefined {
  const target = targetOf(world, enemy);
  const others = decoyFor(world, enemy) ? [] : livingTargets(world).filter((other) => other !== target);
  for (const player of [target, ...others]) {
    const result = test(player);
    if (!result) continue;
    enemy.targetId = player.id;
    return result;
  }
  return undefined;
}
