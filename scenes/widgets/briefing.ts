import type Phaser from 'phaser';
import type { GameSnapshot } from '../../machines/game.ts';
import type { GameRun } from '../game-run.ts';
import { onFrame } from '../look/animate.ts';
import { MIDDLE } from '../look/screen.ts';
import { addBanner } from './banner.ts';
import { addPrompts, BATTLE_PROMPTS } from './prompts.ts';

const BANNER_MS = 2600;
const PROMPTS_MS = 7000;
const FADE_MS = 300;

interface Briefing {
  readonly heading: string;
  readonly line: string;
  /** Whether the battle is still undecided. */
  isOn(snapshot: GameSnapshot): boolean;
}

/** Says what to do, and with which buttons, for the first seconds of game time in a battle. */
export function addBriefing(scene: Phaser.Scene, run: GameRun, { isOn, ...words }: Briefing): void {
  const banner = addBanner(scene, { ...words, y: 190 });
  const prompts = addPrompts(scene, run.data, {
    at: { x: MIDDLE.x, y: 700 },
    prompts: () => [...BATTLE_PROMPTS, ['pause', 'Pause']],
  });
  const startedAt = run.clock.now;

  onFrame(scene, () => {
    const opacityUntil = (endMs: number): number => Math.min((startedAt + endMs - run.clock.now) / FADE_MS, 1);
    if (opacityUntil(BANNER_MS) < 1) banner.setAlpha(opacityUntil(BANNER_MS));
    prompts.setAlpha(opacityUntil(PROMPTS_MS));
  });

  // It makes way for the pause menu, and for the news of how the battle ended.
  run.watch(
    (snapshot) => isOn(snapshot) && snapshot.matches({ play: { mode: 'running' } }),
    (isRunning) => {
      banner.setVisible(isRunning);
      prompts.setVisible(isRunning);
    },
  );
}
