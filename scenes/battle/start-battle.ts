import type Phaser from 'phaser';
import { currentBattle } from '../../machines/context.ts';
import { areShared } from '../../machines/seats.ts';
import { rumble } from '../../src/game/input/rumble.ts';
import { wholeSetupOf } from '../../src/game/levels/built-in.ts';
import type { Playback } from '../../src/game/replay/playback.ts';
import { cutAt, lengthOf, newReplay } from '../../src/game/replay/replay.ts';
import { pointsFor } from '../../src/game/world/goals.ts';
import { ticks } from '../../src/game/world/time.ts';
import { livingPlayers, type World, type WorldEvent } from '../../src/game/world/world.ts';
import { onFrame } from '../art/animate.ts';
import { ArenaView } from '../art/arena/arena-view.ts';
import { motionSettingsOf } from '../art/reduced-motion.ts';
import { type GameRun, onPress } from '../game-run.ts';
import { AimGuide } from './aim-guide.ts';
import { driverOf } from './drivers.ts';
import { takeOrders } from './orders.ts';
import { rumbleOf } from './rumbles.ts';
import { playbackFor } from './scene-state.ts';
import { showBattle } from './show-battle.ts';

function secondsToATenth(tick: number): number {
  return Math.ceil((10 * tick) / ticks(1)) / 10;
}

const SCORED_BY: Readonly<Partial<Record<WorldEvent['type'], 'star' | 'tank'>>> = {
  collected: 'star',
  enemyDestroyed: 'tank',
};

/** Tells the chart what it cares about. It never hears of positions. */
function report(run: GameRun, world: World, events: readonly WorldEvent[]): void {
  for (const event of events) {
    const points = pointsFor(world.level, event);
    if (points > 0) run.send({ type: 'scored', points, by: SCORED_BY[event.type] });
  }

  if (world.outcome === 'won')
    run.send({
      type: 'won',
      seconds: secondsToATenth(world.tick),
      by: livingPlayers(world)[0]?.id,
      tookSecretExit: world.tookSecretExit,
    });
  if (world.outcome === 'lost') run.send({ type: 'died', seconds: secondsToATenth(world.tick) });
}

function shakeHands(run: GameRun, world: World, event: WorldEvent): void {
  for (const player of world.players) {
    const felt = rumbleOf(event, player.id);
    const driver = felt && driverOf(run, world, player);
    if (felt && driver?.kind === 'person') rumble(run.data.controls, driver.steering, felt);
  }
}

export interface LiveBattle {
  readonly world: World;
  readonly view: ArenaView;
  readonly playback: Playback;
}

/** Makes the world of the chart's battle, and joins it to the controls, the game clock, the chart and a view.
 * `wholeSetup` is for a mode whose levels are not built in. */
export function startBattle(scene: Phaser.Scene, run: GameRun, wholeSetup = wholeSetupOf): LiveBattle {
  const { battleFeed, controls, saveStore } = run.data;
  const playback = playbackFor(run, () => newReplay(wholeSetup(currentBattle(run.snapshot.context))));
  const { world } = playback;
  const view = new ArenaView(scene, world, () => motionSettingsOf(saveStore.settings));
  const guides = world.players.map((player) => ({ player, guide: new AimGuide(scene, view.field, world, player) }));
  const nextOrders = takeOrders(run, world, view);
  const isPlaying = (): boolean => run.snapshot.hasTag('playing');

  onPress(run, 'pause', () => run.send({ type: 'pause' }));
  // Among friends, a stray finger would end everyone's battle. The pause menu still restarts.
  onPress(run, 'restart', () => (isPlaying() && areShared(controls.seats)) || run.send({ type: 'restart' }));

  const show = showBattle(run, playback, view, (enemyId, state) => playback.edit(enemyId, state));
  run.watch(isPlaying, (isOn) => {
    if (!isOn)
      battleFeed.toWatch =
        world.tick === lengthOf(playback.replay) ? playback.replay : cutAt(playback.replay, world.tick);
  });

  run.onTick(() => {
    if (!isPlaying()) return;

    const events = playback.record(nextOrders());
    show(events);
    if (saveStore.settings.rumble) for (const event of events) shakeHands(run, world, event);
    report(run, world, events);
  });

  onFrame(scene, (ageMs) => {
    const isOver = !isPlaying();
    const blend = isOver ? 1 : run.clock.blend;
    view.draw(world, { blend, ageMs, isOver });
    for (const { player, guide } of guides) {
      const driver = driverOf(run, world, player);
      const pointer = driver.kind === 'person' && run.takesInput ? driver.steering.pointer : undefined;
      guide.draw(world, { blend, pointer, isShown: !isOver && driver.kind === 'person' });
    }
  });

  return { world, view, playback };
}

/** Calls back when the chart has decided the battle that way. It is no news to a scene that begins there, from a capture. */
export function onResult(run: GameRun, result: 'finished' | 'lost', show: (when: { isNews: boolean }) => void): void {
  const wasSo = run.snapshot.hasTag(result);
  run.watch(
    (snapshot) => snapshot.hasTag(result),
    (isSo) => isSo && show({ isNews: !wasSo }),
  );
}
