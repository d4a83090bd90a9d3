import type { Action } from '../../src/game/input/bindings.ts';
import type { Press, Steering } from '../../src/game/input/controls.ts';
import { assistAim, lockOn } from '../../src/game/world/aim-assist.ts';
import { botOrders, SKILLS, TICKS_PER_DECISION } from '../../src/game/world/bot/bot.ts';
import { length, subtract, type Vector } from '../../src/game/world/vector.ts';
import { NO_ORDERS, type Orders, type Player, type World } from '../../src/game/world/world.ts';
import type { ArenaView } from '../art/arena/arena-view.ts';
import { type GameRun, onPress } from '../game-run.ts';
import { type Driver, driverOf } from './drivers.ts';

type Person = Driver & { kind: 'person' };

/** Returns a way to read every player's orders, to be called once a tick. */
export function takeOrders(run: GameRun, world: World, view: ArenaView): () => Orders[] {
  const { saveStore } = run.data;
  // A frame may hold no tick, so a press waits for the next one.
  let presses: { action: Action; from: Press['from'] }[] = [];
  let orders: Orders[] = [];
  for (const action of ['fire', 'mine'] as const) onPress(run, action, ({ from }) => presses.push({ action, from }));

  /** By the aim keys or stick, or else the pointer. */
  function aimedBy(player: Player, { aim, pointer }: Steering): Vector | undefined {
    if (length(aim) > 0) return view.camera.directionOf(aim);
    return pointer && subtract(view.pointAt(pointer), player.at);
  }

  function ordersOfPerson(player: Player, { steering, aim: choice }: Person): Orders {
    const hasPressed = (wanted: Action): boolean =>
      presses.some(({ action, from }) => action === wanted && steering.owns(from));
    const [move, aimed] = [view.camera.directionOf(steering.move), aimedBy(player, steering)];
    const asked = {
      move,
      aim: aimed ?? move,
      fire: hasPressed('fire') || steering.isHeld('fire'),
      layMine: hasPressed('mine'),
    };

    // A trick shot must go where it is aimed, and a held trigger would spend the few shells in a second.
    if (world.level.shells !== undefined) return { ...asked, fire: hasPressed('fire') };

    // A lock-on would win a game of aiming by itself.
    if (choice === 'assist' && !aimed && world.level.goal !== 'shootTargets') {
      const ahead = length(move) > 0 ? move : player.hull;
      const lock = lockOn(world, player, ahead);
      // A held trigger waits for a foe. Shells sent square at a wall would come straight back.
      return { ...asked, aim: lock ?? ahead, fire: lock ? asked.fire : hasPressed('fire') };
    }

    const isAssisted = choice ? choice === 'assist' : saveStore.settings.aimAssist;
    return isAssisted
      ? { ...asked, aim: assistAim(world, player, length(asked.aim) > 0 ? asked.aim : player.turret) }
      : asked;
  }

  function ordersOf(player: Player, index: number): Orders {
    const driver = driverOf(run, world, player);
    if (driver.kind === 'nobody') return { ...NO_ORDERS, leaves: true };
    if (player.health <= 0) return NO_ORDERS;
    if (driver.kind === 'person') return ordersOfPerson(player, driver);
    return world.tick % TICKS_PER_DECISION === 0
      ? botOrders(world, player, SKILLS[driver.strength])
      : (orders[index] ?? NO_ORDERS);
  }

  return () => {
    orders = world.players.map(ordersOf);
    presses = [];
    return orders;
  };
}
