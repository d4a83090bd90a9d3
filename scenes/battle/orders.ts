import { assistAim } from '../../src/game/world/aim-assist.ts';
import { length, subtract } from '../../src/game/world/vector.ts';
import type { Orders, World } from '../../src/game/world/world.ts';
import type { ArenaView } from '../art/arena/arena-view.ts';
import { type GameRun, onPress } from '../game-run.ts';

/** Returns a way to read the player's orders, to be called once a tick. */
export function takeOrders(run: GameRun, world: World, view: ArenaView): () => Orders {
  const { controls, saveStore } = run.data;
  // A frame may hold no tick, so a press waits for the next one.
  const pressed = new Set<'fire' | 'mine'>();
  for (const action of ['fire', 'mine'] as const) onPress(run, action, () => pressed.add(action));

  return () => {
    // The turret follows the aim keys or stick, or else the pointer, or else the way the tank drives.
    const { pointer } = controls;
    const [move, aim] = [view.camera.directionOf(controls.move), view.camera.directionOf(controls.aim)];
    const fallback = pointer ? subtract(view.pointAt(pointer), world.player.at) : move;
    const wanted = length(aim) > 0 ? aim : fallback;

    return {
      move,
      aim: saveStore.settings.aimAssist ? assistAim(world, length(wanted) > 0 ? wanted : world.player.turret) : wanted,
      fire: pressed.delete('fire') || controls.isHeld('fire'),
      layMine: pressed.delete('mine'),
    };
  };
}
