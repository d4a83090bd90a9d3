import Phaser from 'phaser';
import { levelsOf, regionsOf } from '../../machines/campaign-data.ts';
import type { GameContext } from '../../machines/context.ts';
import { type Ending, endingOf, tallyOfWins } from '../../machines/progress.ts';
import { COLOURS } from '../art/colours.ts';
import { paintIsland } from '../art/island/paint-island.ts';
import { addPainting, paintShade } from '../art/painting.ts';
import { addParticles } from '../art/particles.ts';
import { MIDDLE, SCREEN } from '../art/screen.ts';
import type { SpriteName } from '../art/sprite-names.ts';
import { Sprite } from '../art/sprites.ts';
import { addText, formatNumber, formatTime } from '../art/text.ts';
import { beginScene, type GameRun, onPress } from '../game-run.ts';
import { setCaption } from '../ui/caption.ts';
import { addMenu } from '../ui/menu.tsx';
import { addPanel } from '../ui/panel.ts';
import { addMedalRow } from './medal-row.ts';

const ENDINGS: Readonly<
  Record<Ending, { heading: string; line: string; colour: string; emblem: SpriteName; size: number }>
> = {
  victory: {
    heading: 'VICTORY!',
    line: 'Clover Island is free. The front ends here.',
    colour: COLOURS.gold,
    emblem: 'medal',
    size: 1.4,
  },
  withdrawal: {
    heading: 'HOMEWARD BOUND',
    line: 'The front will still be there tomorrow.',
    colour: COLOURS.blue,
    emblem: 'ferry',
    size: 1.3,
  },
  defeat: {
    heading: 'THE FRONT FALLS',
    line: 'You fought to the last tank.',
    colour: COLOURS.red,
    emblem: 'wreck',
    size: 3,
  },
};

const REPORT = { x: MIDDLE.x, y: 366, width: 940, height: 276 };

export class EndScene extends Phaser.Scene {
  create(run: GameRun): void {
    beginScene(this, run);
    const { context } = run.snapshot;
    const ending = endingOf(context);
    const { heading, line, colour, emblem, size } = ENDINGS[ending];

    addPainting(this, (pen, random) => {
      paintIsland(pen, random, this, context);
      paintShade(pen, random.area, { middle: `${COLOURS.ink}99`, edge: `${COLOURS.ink}e0` });
    });
    if (ending === 'victory') {
      this.#addFallingStars();
      run.data.speaker.play('prize');
    }

    addText(this, heading, { x: MIDDLE.x, y: 105, size: 96, colour, face: 'outlined' });
    addText(this, line, { x: MIDDLE.x, y: 188, size: 28, face: 'outlined' });
    addPanel(this, REPORT);
    new Sprite(this, emblem, { x: REPORT.x - 365, y: REPORT.y }).magnify(size);
    setCaption(this, heading, line, `${tallyOfWins(context)} levels won, and ${formatNumber(context.score)} points`);
    this.#addMedals(context);
    this.#addFigures(context);

    addMenu(this, run, {
      y: 566,
      items: [
        { label: 'Finish', event: { type: 'confirm' } },
        { label: 'Back to the map', event: { type: 'back' } },
      ],
    });
    onPress(run, 'back', () => run.send(run.snapshot.can({ type: 'back' }) ? { type: 'back' } : { type: 'confirm' }));
  }

  #addFigures(context: GameContext): void {
    const { campaign, tanksDestroyed, stars, records, score, bestScore } = context;
    const seconds = levelsOf(campaign).reduce((sum, { id }) => sum + (records[id]?.seconds ?? 0), 0);
    const left = REPORT.x - 255;
    const right = REPORT.x + 70;
    const rows: [string, string][] = [
      ['Levels won', tallyOfWins(context)],
      ['Tanks destroyed', formatNumber(tanksDestroyed)],
      ['Stars collected', formatNumber(stars)],
      ['Best times together', formatTime(seconds)],
      ['Best score', formatNumber(bestScore)],
    ];

    for (const [index, [label, figure]] of rows.entries()) {
      const y = REPORT.y - 100 + index * 35;
      addText(this, label, { x: left, y, size: 24, face: 'body', colour: COLOURS.mist, align: 'left' });
      addText(this, figure, { x: right, y, size: 26, align: 'right' });
    }

    addText(this, 'Score', { x: left, y: REPORT.y + 94, size: 34, align: 'left' });
    addText(this, formatNumber(score), { x: right, y: REPORT.y + 94, size: 44, colour: COLOURS.gold, align: 'right' });
  }

  /** A row for each region. */
  #addMedals(context: GameContext): void {
    for (const [row, region] of regionsOf(context.campaign).entries()) {
      addMedalRow(this, { x: REPORT.x + 284, y: REPORT.y - 102 + row * 63 }, region, context);
    }
  }

  #addFallingStars(): void {
    addParticles(this, {
      sprite: 'star',
      size: [0.9, 0.4],
      emitting: true,
      x: { min: 0, max: SCREEN.width },
      y: -20,
      speedY: { min: 130, max: 220 },
      speedX: { min: -30, max: 30 },
      rotate: { start: 0, end: 500 },
      lifespan: 6000,
      frequency: 150,
      advance: 4000,
    });
  }
}
