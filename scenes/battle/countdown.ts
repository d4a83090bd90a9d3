import type { StatePath } from 'finite-front/director';
import type Phaser from 'phaser';
import type { GameMachine } from '../../machines/game.ts';
import { onFrame } from '../art/animate.ts';
import { COLOURS } from '../art/colours.ts';
import { MIDDLE } from '../art/screen.ts';
import { addText, formatTime } from '../art/text.ts';
import type { GameRun } from '../game-run.ts';
import { addPanel } from '../ui/panel.ts';
import { LINE_Y } from '../ui/status-bar.ts';

const HURRY_SECONDS = 5;
/** A delay last seen with less than this left, which is one slow frame, has run out. */
const RAN_OUT_MS = 120;

/** Shows the time left on a state's delay, and keeps its last reading when the delay is over. */
export function addCountdown(scene: Phaser.Scene, run: GameRun, state: StatePath<GameMachine>): void {
  addPanel(scene, { x: MIDDLE.x, y: LINE_Y + 2, width: 124, height: 50 });
  const text = addText(scene, '', { x: MIDDLE.x, y: LINE_Y + 2, size: 38 });
  let lastMs = 0;

  onFrame(scene, () => {
    const ms = run.clock.timeLeft(state) ?? (lastMs < RAN_OUT_MS ? 0 : lastMs);
    const seconds = Math.ceil(ms / 1000);
    const reading = formatTime(seconds);
    const isHurried = seconds <= HURRY_SECONDS;
    lastMs = ms;

    if (reading !== text.text && isHurried && seconds > 0) run.data.speaker.play('tick');
    if (reading !== text.text) text.setText(reading).setColor(isHurried ? COLOURS.gold : COLOURS.cream);
    text.setScale(isHurried ? 1 + 0.2 * ((ms % 1000) / 1000) ** 4 : 1);
  });
}
