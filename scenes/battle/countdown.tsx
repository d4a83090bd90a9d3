import type { StatePath } from 'finite-front/director';
import type Phaser from 'phaser';
import type { JSX } from 'preact';
import type { GameMachine } from '../../machines/game.ts';
import { ticks } from '../../src/game/world/time.ts';
import type { World } from '../../src/game/world/world.ts';
import { onFrame } from '../art/animate.ts';
import { formatTime } from '../art/formats.ts';
import type { GameRun } from '../game-run.ts';

const HURRY_SECONDS = 5;
/** A delay last seen with less than this left, which is one slow frame, has run out. */
const RAN_OUT_MS = 120;

/** Returns a way to read the time left on a state's delay, which keeps its last reading when the delay is over. */
export function followCountdown(
  scene: Phaser.Scene,
  run: GameRun,
  state: StatePath<GameMachine>,
  world: World,
): () => number {
  // A rewind may land after the delay was cut short, where only the battle knows what was left.
  let lastMs = run.restored ? 1000 * Math.max(world.level.seconds - world.tick / ticks(1), 0) : 0;

  onFrame(scene, () => {
    const ms = run.clock.timeLeft(state) ?? (lastMs < RAN_OUT_MS ? 0 : lastMs);
    const seconds = Math.ceil(ms / 1000);
    if (seconds !== Math.ceil(lastMs / 1000) && seconds <= HURRY_SECONDS && seconds > 0) run.data.speaker.play('tick');
    lastMs = ms;
  });
  return () => lastMs;
}

export function Countdown({ ms }: { ms: number }): JSX.Element {
  const isHurried = ms <= HURRY_SECONDS * 1000;
  const scale = isHurried ? 1 + 0.2 * ((ms % 1000) / 1000) ** 4 : 1;

  return (
    <div class={isHurried ? 'card clock hurried' : 'card clock'}>
      <span style={{ scale: String(scale) }}>{formatTime(ms / 1000)}</span>
    </div>
  );
}
