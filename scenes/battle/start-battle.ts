import type Phaser from 'phaser';
import type { GameSnapshot } from '../../machines/game.ts';
import { perksOf } from '../../machines/progress.ts';
import type { Setting } from '../../src/game/levels/level.ts';
import { assistAim } from '../../src/game/world/aim-assist.ts';
import { isMiniGame } from '../../src/game/world/arena.ts';
import { pointsFor } from '../../src/game/world/goals.ts';
import { stepWorld } from '../../src/game/world/step-world.ts';
import { ticks } from '../../src/game/world/time.ts';
import { length, subtract } from '../../src/game/world/vector.ts';
import { createWorld, type Orders, type World, type WorldEvent } from '../../src/game/world/world.ts';
import { onFrame } from '../art/animate.ts';
import { ArenaView } from '../art/arena/arena-view.ts';
import { comfortOf } from '../art/comfort.ts';
import { type GameRun, onPress } from '../game-run.ts';
import { AimGuide } from './aim-guide.ts';
import { playEvent } from './sounds.ts';
import { addTouchControls } from './touch-controls.tsx';

/** Spreads the attempts of one game far apart, so that no two games share a world. */
const SEED_STRIDE = 7919;

function secondsToATenth(tick: number): number {
  return Math.ceil((10 * tick) / ticks(1)) / 10;
}

/** Tells the chart what it cares about. Machines hear of events, never of positions. */
function report(run: GameRun, { arena, tick }: World, event: WorldEvent): void {
  const points = pointsFor(arena, event);

  if (event.type === 'won') run.send({ type: 'won', seconds: secondsToATenth(tick) });
  else if (event.type === 'died') run.send({ type: 'died' });
  else if (points === 0) return;
  else if (isMiniGame(arena)) run.send({ type: 'scored', points });
  else run.send({ type: event.type === 'collected' ? 'starCollected' : 'enemyDestroyed', points });
}

interface Battle {
  readonly world: World;
  readonly view: ArenaView;
}

/** The turret follows the aim keys or stick, or else the pointer, or else the way the tank drives. */
function ordersFrom(
  { data: { controls, saveStore } }: GameRun,
  { world, view }: Battle,
  pressed: ReadonlySet<string>,
): Orders {
  const { move, aim, pointer } = controls;
  const fallback = pointer ? subtract(view.pointAt(pointer), world.player.at) : move;
  const wanted = length(aim) > 0 ? aim : fallback;

  return {
    move,
    aim: saveStore.settings.aimAssist ? assistAim(world, length(wanted) > 0 ? wanted : world.player.turret) : wanted,
    fire: pressed.has('fire') || controls.isHeld('fire'),
    layMine: pressed.has('mine'),
  };
}

interface BattleOptions {
  readonly arena: Setting;
  /** The world steps while the chart is in a state that passes this test. */
  isOn(snapshot: GameSnapshot): boolean;
}

/** Joins a new world to the controls, the game clock, the chart and a view. */
export function startBattle(scene: Phaser.Scene, run: GameRun, { arena, isOn }: BattleOptions): Battle {
  const { battleFeed } = run.data;
  const { context } = run.snapshot;
  const { seed, attempt, tries } = context;
  // A map of the player's own is played as its maker meant it.
  const perks = context.ownMap ? [] : perksOf(context);
  const world = createWorld({ ...arena, perks }, seed + (attempt + tries) * SEED_STRIDE);
  const view = new ArenaView(scene, arena, () => comfortOf(run.data.saveStore.settings));
  const aimGuide = new AimGuide(scene, view.root);

  addTouchControls(scene, run, () => isOn(run.snapshot));

  // A frame may hold no tick, so a press waits for the next one.
  const pressed = new Set<string>();
  for (const action of ['fire', 'mine'] as const) onPress(run, action, () => pressed.add(action));
  onPress(run, 'pause', () => run.send({ type: 'pause' }));

  run.onTick(() => {
    if (!isOn(run.snapshot)) return;

    const events = stepWorld(world, ordersFrom(run, { world, view }, pressed));
    pressed.clear();
    view.show(world, events);
    battleFeed.publish(world, events);
    for (const event of events) {
      playEvent(run.data.speaker, world, event);
      report(run, world, event);
    }
  });
  battleFeed.publish(world);
  run.onEnd(() => battleFeed.publish(undefined));

  onFrame(scene, (ageMs) => {
    const isOver = !isOn(run.snapshot);
    const blend = isOver ? 1 : run.clock.blend;
    view.draw(world, { blend, ageMs, isOver });
    aimGuide.draw(world, { blend, isOver, pointer: run.takesInput ? run.data.controls.pointer : undefined });
  });

  return { world, view };
}
