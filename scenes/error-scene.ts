import Phaser from 'phaser';
import { beginScene, type GameRun, onPress } from './game-run.ts';
import { COLOURS } from './look/colours.ts';
import { COUNTRIES } from './look/countries.ts';
import { addPainting, paintShade } from './look/painting.ts';
import { MIDDLE } from './look/screen.ts';
import { addText } from './look/text.ts';
import { paintGround } from './views/paint-ground.ts';
import { setCaption } from './widgets/caption.ts';
import { addMenu } from './widgets/menu.tsx';
import { addPanel } from './widgets/panel.ts';

const MOST_LINES = 6;

/** Uses no sprite, because the sprites may be what failed. */
export class ErrorScene extends Phaser.Scene {
  create(run: GameRun): void {
    beginScene(this, run);
    const { fault } = run.snapshot.context;

    addPainting(this, (pen, dice) => {
      paintGround(pen, dice, COUNTRIES.night);
      paintShade(pen, dice.area, { middle: `${COLOURS.ink}80`, edge: `${COLOURS.ink}f0` });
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
