import type Phaser from 'phaser';
import type { GameSnapshot } from '../../machines/game.ts';
import { animate, onFrame } from '../art/animate.ts';
import { COLOURS, hex } from '../art/colours.ts';
import { SCREEN } from '../art/screen.ts';
import type { SpriteName } from '../art/sprite-names.ts';
import { Sprite } from '../art/sprites.ts';
import { addText, formatNumber } from '../art/text.ts';
import type { GameRun } from '../game-run.ts';

const BAR_HEIGHT = 62;
/** The middle of its line of text. */
export const LINE_Y = 31;
const MARGIN = 40;

export function addTopBar(scene: Phaser.Scene): void {
  scene.add.rectangle(0, 0, SCREEN.width, BAR_HEIGHT, hex(COLOURS.ink)).setOrigin(0);
}

/** The top bar with a name on the left, and lives and score on the right. */
export function addStatusBar(scene: Phaser.Scene, run: GameRun, name: string): void {
  addTopBar(scene);
  addText(scene, name, { x: MARGIN, y: LINE_Y, size: 26, align: 'left' });
  addLivesAndScore(scene, run);
}

export function addLivesAndScore(
  scene: Phaser.Scene,
  run: GameRun,
  scoreOf = ({ context }: GameSnapshot): number => context.score,
): void {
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
  run.watch(scoreOf, (points) => score.setText(formatNumber(points)));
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
