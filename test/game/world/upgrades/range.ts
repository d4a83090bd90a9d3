import { BRAINS } from '../../../../machines/brains/index.ts';
import { PERCEPTS, type Percept, type Stance } from '../../../../machines/brains/percepts-and-stances.ts';
import type { UpgradeId } from '../../../../machines/expedition/upgrades.ts';
import { stateTableOf } from '../../../../machines/state-table.ts';
import { type Enemy, OPENING_TICKS, type Player } from '../../../../src/game/world/world.ts';
import { scenario } from '../../../support/scenario.ts';

const NO_TANK = 999;

/** Puts an enemy in a state in which it wears no armour. */
export function disarm(enemy: Enemy) {
  const [state] =
    [...stateTableOf<Percept, Stance>(BRAINS[enemy.kind], PERCEPTS).states].find(
      ([, { stance }]) => (stance.armour ?? 'none') === 'none',
    ) ?? [];
  Object.assign(enemy, { state });
}

/** A scenario that is past its opening, and whose enemies sleep unless they are wanted awake. */
export function range(drawing: string, upgrades: UpgradeId[], { isAwake = false, hasFriendlyFire = false } = {}) {
  const played = scenario(drawing, { upgrades, hasFriendlyFire });
  const { world, log } = played;
  const player = world.players[0] as Player;
  world.tick = OPENING_TICKS;
  if (!isAwake) for (const enemy of world.enemies) Object.assign(enemy, { wakesAt: 1e9 });

  /** An enemy's shell, which comes at the player from so many tiles to the right, or to the left if that is negative. */
  function incoming(tiles: number) {
    const at = { x: player.at.x + tiles, y: player.at.y };
    const velocity = { x: -0.1 * Math.sign(tiles), y: 0 };
    world.shells.push({
      id: world.nextId++,
      at,
      was: at,
      velocity,
      canBounce: false,
      ownerId: NO_TANK,
      firedAt: world.tick,
    });
  }

  return { ...played, player, incoming, count: (type: string) => log.filter((entry) => entry === type).length };
}
