import type Phaser from 'phaser';
import { TICK_MS } from '../ticker.ts';

interface Systems extends Phaser.Scenes.Systems {
  tweens?: Phaser.Tweens.TweenManager;
  time?: Phaser.Time.Clock;
  load?: Phaser.Loader.LoaderPlugin;
  /** Phaser's types leave out what takes in new interactive objects. */
  input?: { preUpdate(): void };
  matterPhysics?: Phaser.Physics.Matter.MatterPhysics;
}

/** Matter takes a step of no length for one of the usual length. */
function withoutMatter({ matterPhysics }: Systems, work: () => void): void {
  const world = matterPhysics?.world.autoUpdate ? matterPhysics.world : { autoUpdate: true };
  world.autoUpdate = false;
  work();
  world.autoUpdate = true;
}

/**
 * Takes a scene's step away from Phaser's frames, and returns a function that steps it by one tick. The step is
 * all that moves in a scene: physics, tweens, timers, animations, particles, camera effects and `update`.
 */
export function clockSteps(sys: Systems): () => void {
  const step = sys.step.bind(sys);
  let now: number | undefined;
  let stepMs = 0;

  function stepBy(ms: number): void {
    now = (now ?? sys.time?.now ?? sys.game.loop.time) + ms;
    stepMs = ms;
    step(now, ms);
  }

  // Tweens ignore the length of a step, and read the wall clock.
  if (sys.tweens) sys.tweens.getDelta = (): number => stepMs;

  /** In Phaser, an `update` always comes before the first picture. */
  function begin(): void {
    if (now === undefined && sys.isActive()) withoutMatter(sys, () => stepBy(0));
  }

  // Input and the loader go on while the clock stands.
  sys.step = (): void => {
    begin();
    sys.input?.preUpdate();
    sys.load?.update();
  };

  return () => {
    begin();
    if (sys.isActive()) stepBy(TICK_MS);
  };
}
