import type Phaser from 'phaser';
import type { GameSnapshot } from '../../machines/game.ts';
import type { Arena } from '../../src/game/world/arena.ts';
import { stepWorld } from '../../src/game/world/step-world.ts';
import { length, subtract } from '../../src/game/world/vector.ts';
import { createWorld, type Happening, type Orders, type World } from '../../src/game/world/world.ts';
import { type GameRun, onPress } from '../game-run.ts';
import { onFrame } from '../look/animate.ts';
import { ArenaView } from './arena-view.ts';
import { Sight } from './sight.ts';

/** Spreads the attempts of one game far apart, so that no two games share a world. */
const SEED_STRIDE = 7919;

/** Tells the chart what it cares about. Machines hear of happenings, never of positions. */
function report(run: GameRun, happening: Happening): void {
  if (happening.type === 'won' || happening.type === 'died') run.send({ type: happening.type });

  if ((happening.type === 'starCollected' || happening.type === 'enemyDestroyed') && happening.points > 0) {
    run.send({ type: happening.type, points: happening.points });
  }
}

interface Battle {
  readonly world: World;
  readonly view: ArenaView;
}

/** The turret follows the aim keys or stick, or else the pointer, or else the way the tank drives. */
function ordersFrom({ data: controls }: GameRun, { world, view }: Battle, wasFirePressed: boolean): Orders {
  const { move, aim, pointer } = controls;
  const fallback = pointer ? subtract(view.pointAt(pointer), world.player.at) : move;

  return { move, aim: length(aim) > 0 ? aim : fallback, fire: wasFirePressed || controls.isHeld('fire') };
}

interface BattleOptions {
  readonly arena: Arena;
  /** The world steps while the chart is in a state that passes this test. */
  isOn(snapshot: GameSnapshot): boolean;
}

/** Joins a new world to the controls, the game clock, the chart and a view. */
export function startBattle(scene: Phaser.Scene, run: GameRun, { arena, isOn }: BattleOptions): Battle {
  const { seed, attempt, tries } = run.snapshot.context;
  const world = createWorld(arena, seed + (attempt + tries) * SEED_STRIDE);
  const view = new ArenaView(scene, arena.layout);
  const sight = new Sight(scene, view.stage);

  // A frame may hold no tick, so a press waits for the next one.
  let wasFirePressed = false;
  onPress(run, 'fire', () => {
    wasFirePressed = true;
  });
  onPress(run, 'pause', () => run.send({ type: 'pause' }));

  run.onTick(() => {
    if (!isOn(run.snapshot)) return;

    const happenings = stepWorld(world, ordersFrom(run, { world, view }, wasFirePressed));
    wasFirePressed = false;
    view.show(world, happenings);
    for (const happening of happenings) report(run, happening);
  });

  onFrame(scene, (ageMs) => {
    const isOver = !isOn(run.snapshot);
    const blend = isOver ? 1 : run.clock.blend;
    view.draw(world, { blend, ageMs, isOver });
    sight.draw(world, { blend, isOver, pointer: run.takesInput ? run.data.pointer : undefined });
  });

  return { world, view };
}
