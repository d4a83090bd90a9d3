import type Phaser from 'phaser';
import type { Control } from '../../src/game/input/key-caps.ts';
import { length } from '../../src/game/world/vector.ts';
import { onFrame } from '../art/animate.ts';
import { MIDDLE } from '../art/screen.ts';
import { type GameRun, onPress } from '../game-run.ts';
import { addPrompts, battlePrompts } from '../ui/prompts.ts';
import { addBanner, type BannerOptions } from './banner.ts';

const BANNER_MS = 2400;
/** A prompt stays until its control has been used, and for at least this long. */
const PROMPTS_MS = 5000;
const FADE_MS = 300;

interface Briefing extends BannerOptions {
  readonly teaches: readonly Control[];
}

function addLessons(scene: Phaser.Scene, run: GameRun, teaches: readonly Control[]): Phaser.GameObjects.Container {
  const { controls } = run.data;
  const startedAt = run.clock.now;
  const untried = new Set<Control>(teaches.filter((control) => control !== 'pause' && control !== 'restart'));
  const pointerAtFirst = controls.pointer;

  onPress(run, 'fire', () => untried.delete('fire'));
  onPress(run, 'mine', () => untried.delete('mine'));
  run.onTick(() => {
    if (length(controls.move) > 0) untried.delete('move');
    if (length(controls.aim) > 0 || controls.pointer !== pointerAtFirst) untried.delete('aim');
  });

  const isWanted = (control: Control): boolean =>
    untried.has(control) || (teaches.includes(control) && run.clock.now - startedAt < PROMPTS_MS);
  return addPrompts(scene, controls, {
    at: { x: MIDDLE.x, y: 700 },
    prompts: () => battlePrompts(controls).filter(([control]) => isWanted(control)),
  });
}

/** Says what to do for the first seconds of game time in a battle, and with which buttons until they are tried. */
export function addBriefing(scene: Phaser.Scene, run: GameRun, { teaches, ...words }: Briefing): void {
  const banner = addBanner(scene, { y: 190, ...words });
  const prompts = addLessons(scene, run, teaches);
  const startedAt = run.clock.now;

  onFrame(scene, () => {
    const opacity = (startedAt + BANNER_MS - run.clock.now) / FADE_MS;
    if (opacity < 1) banner.setAlpha(opacity);
  });

  // It makes way for the pause menu, and for the news of how the battle ended.
  run.watch(
    (snapshot) => snapshot.hasTag('playing') && snapshot.matches({ play: { clock: 'running' } }),
    (isRunning) => {
      banner.setVisible(isRunning);
      prompts.setVisible(isRunning);
    },
  );
}
