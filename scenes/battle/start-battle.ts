import type Phaser from 'phaser';
import { currentBattle } from '../../machines/context.ts';
import { rumble } from '../../src/game/input/rumble.ts';
import { wholeSetupOf } from '../../src/game/levels/built-in.ts';
import { pointsFor } from '../../src/game/world/goals.ts';
import { stepWorld } from '../../src/game/world/step-world.ts';
import { ticks } from '../../src/game/world/time.ts';
import { createWorld, type World, type WorldEvent } from '../../src/game/world/world.ts';
import { onFrame } from '../art/animate.ts';
import { tilesToPixels } from '../art/arena/arena-space.ts';
import { ArenaView } from '../art/arena/arena-view.ts';
import { motionSettingsOf } from '../art/reduced-motion.ts';
import { type GameRun, onPress } from '../game-run.ts';
import { AimGuide } from './aim-guide.ts';
import { takeOrders } from './orders.ts';
import { RUMBLES } from './rumbles.ts';
import { playEvent } from './sounds.ts';

function secondsToATenth(tick: number): number {
  return Math.ceil((10 * tick) / ticks(1)) / 10;
}

const SCORED_BY: Readonly<Partial<Record<WorldEvent['type'], 'star' | 'tank'>>> = {
  collected: 'star',
  enemyDestroyed: 'tank',
};

/** Tells the chart what it cares about. It never hears of positions. */
function report(run: GameRun, { level, tick }: World, event: WorldEvent): void {
  const points = pointsFor(level, event);

  if (event.type === 'won') run.send({ type: 'won', seconds: secondsToATenth(tick) });
  else if (event.type === 'died') run.send({ type: 'died' });
  else if (points > 0) run.send({ type: 'scored', points, by: SCORED_BY[event.type] });
}

/** Makes the world of the chart's battle, and joins it to the controls, the game clock, the chart and a view. */
export function startBattle(scene: Phaser.Scene, run: GameRun): { world: World; view: ArenaView } {
  const { battleFeed, speaker, controls, saveStore } = run.data;
  const world = createWorld(wholeSetupOf(currentBattle(run.snapshot.context)));
  const view = new ArenaView(scene, world.level, () => motionSettingsOf(saveStore.settings));
  const aimGuide = new AimGuide(scene, view.field);
  const nextOrders = takeOrders(run, world, view);
  const isPlaying = (): boolean => run.snapshot.hasTag('playing');

  onPress(run, 'pause', () => run.send({ type: 'pause' }));
  onPress(run, 'restart', () => run.send({ type: 'restart' }));

  battleFeed.publish(world);
  run.onEnd(() => battleFeed.publish(undefined));

  run.onTick(() => {
    if (!isPlaying()) return;

    const events = stepWorld(world, nextOrders());
    view.show(world, events);
    battleFeed.publish(world, events);
    for (const event of events) {
      playEvent(speaker, event, view.camera.toScreen(tilesToPixels(event.at)).x / view.camera.screen.width);
      const felt = RUMBLES[event.type];
      if (felt && saveStore.settings.rumble) rumble(controls, felt);
      report(run, world, event);
    }
  });

  onFrame(scene, (ageMs) => {
    const isOver = !isPlaying();
    const blend = isOver ? 1 : run.clock.blend;
    view.draw(world, { blend, ageMs, isOver });
    aimGuide.draw(world, { blend, isOver, pointer: run.takesInput ? controls.pointer : undefined });
  });

  return { world, view };
}

/** Calls back when the chart has decided the battle that way. */
export function onResult(run: GameRun, result: 'finished' | 'lost', show: () => void): void {
  run.watch(
    (snapshot) => snapshot.hasTag(result),
    (isSo) => isSo && show(),
  );
}
