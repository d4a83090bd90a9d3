import Phaser from 'phaser';
import { COLOURS } from '../art/colours.ts';
import { paintGround } from '../art/paint-ground.ts';
import { addPainting, paintShade } from '../art/painting.ts';
import { MIDDLE } from '../art/screen.ts';
import { addText } from '../art/text.ts';
import { THEMES } from '../art/themes.ts';
import { beginScene, type GameRun, onPress } from '../game-run.ts';
import { setCaption } from '../ui/caption.ts';
import { addMenu } from '../ui/menu.tsx';
import { addPanel } from '../ui/panel.ts';

const MOST_LINES = 6;

/** Uses no sprite, because the sprites may be what failed. */
export class ErrorScene extends Phaser.Scene {
  create(run: GameRun): void {
    beginScene(this, run);
    const { fault } = run.snapshot.context;

    addPainting(this, (pen, random) => {
      paintGround(pen, random, THEMES.night);
      paintShade(pen, random.area, { middle: `${COLOURS.ink}80`, edge: `${COLOURS.ink}f0` });
    });
    addText(this, 'Something went wrong', { x: MIDDLE.x, y: 170, size: 64, colour: COLOURS.red, face: 'outlined' });
    addPanel(this, { x: MIDDLE.x, y: 345, width: 860, height: 210 });
    addText(this, fault, { x: MIDDLE.x, y: 345, size: 24, face: 'body', wrapAt: 790 }).setMaxLines(MOST_LINES);

    setCaption(this, 'Something went wrong', fault);
    addMenu(this, run, { y: 530, items: [{ label: 'Back to the game', event: { type: 'confirm' } }] });
    onPress(run, 'back', () => run.send({ type: 'confirm' }));

    const alert = document.getElementById('fault');
    alert?.replaceChildren(fault);
    run.onEnd(() => alert?.replaceChildren());
  }
}
