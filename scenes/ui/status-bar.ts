import type Phaser from 'phaser';
import type { GameSnapshot } from '../../machines/game.ts';
import { animate, onFrame } from '../art/animate.ts';
import { COLOURS, hex } from '../art/colours.ts';
import { MIDDLE, SCREEN } from '../art/screen.ts';
import type { SpriteName } from '../art/sprite-names.ts';
import { Sprite } from '../art/sprites.ts';
import { addText, formatNumber, formatTime } from '../art/text.ts';
import type { GameRun } from '../game-run.ts';
import { addPanel } from './panel.ts';

const BAR_HEIGHT = 62;
const LINE_Y = 31;
const MARGIN = 40;
const HURRY_SECONDS = 5;
/** A delay last seen with less than this left, which is one slow frame, has run out. */
const RAN_OUT_MS = 120;

export function addTopBar(scene: Phaser.Scene): void {
  scene.add.rectangle(0, 0, SCREEN.width, BAR_HEIGHT, hex(COLOURS.ink)).setOrigin(0);
}

/** The top bar with a name on the left, and lives and score on the right. */
export function addStatusBar(scene: Phaser.Scene, run: GameRun, name: string): void {
  addTopBar(scene);
  addText(scene, name, { x: MARGIN, y: LINE_Y, size: 26, align: 'left' });
  addLivesAndScore(scene, run);
}

export function addLivesAndScore(scene: Phaser.Scene, run: GameRun): void {
  const lives = ({ context }: GameSnapshot): string => (context.hasEndlessLives ? '∞' : String(context.lives));
  addCounter(scene, { x: 1010, icon: 'heart', read: () => lives(run.snapshot) });

  addText(scene, 'SCORE', { x: 1100, y: LINE_Y + 2, size: 16, colour: COLOURS.mist, align: 'left' });
  const score = addText(scene, '', {
    x: SCREEN.width - MARGIN,
    y: LINE_Y,
    size: 28,
    colour: COLOURS.gold,
    align: 'right',
  });
  run.watch(
    ({ context }) => context.score,
    (points) => score.setText(formatNumber(points)),
  );
}

/** An icon and a figure on the status bar. The icon jumps when the figure changes. */
export function addCounter(scene: Phaser.Scene, counter: { x: number; icon: SpriteName; read(): string }): void {
  const icon = new Sprite(scene, counter.icon, { x: counter.x, y: LINE_Y });
  const size = Math.min(38 / icon.displayHeight, 1);
  const text = addText(scene, counter.read(), { x: counter.x + 25, y: LINE_Y, size: 26, align: 'left' });
  icon.magnify(size);

  onFrame(scene, () => {
    if (counter.read() === text.text) return;
    text.setText(counter.read());
    animate(scene, 240, (progress) => icon.magnify(size * (1.5 - 0.5 * progress)));
  });
}

/** Shows the time left on one of the chart's delays, and keeps its last reading when the delay is over. */
export function addCountdown(scene: Phaser.Scene, run: GameRun, msLeft: () => number | undefined): void {
  addPanel(scene, { x: MIDDLE.x, y: LINE_Y + 2, width: 124, height: 50 });
  const text = addText(scene, '', { x: MIDDLE.x, y: LINE_Y + 2, size: 38 });
  let lastMs = 0;

  onFrame(scene, () => {
    const ms = msLeft() ?? (lastMs < RAN_OUT_MS ? 0 : lastMs);
    const seconds = Math.ceil(ms / 1000);
    const reading = formatTime(seconds);
    const isHurried = seconds <= HURRY_SECONDS;
    lastMs = ms;

    if (reading !== text.text && isHurried && seconds > 0) run.data.speaker.play('tick');
    if (reading !== text.text) text.setText(reading).setColor(isHurried ? COLOURS.gold : COLOURS.cream);
    text.setScale(isHurried ? 1 + 0.2 * ((ms % 1000) / 1000) ** 4 : 1);
  });
}
