import Phaser from 'phaser';
import { currentLevel, type GameContext } from '../../machines/context.ts';
import { findLevel, titleOf } from '../../src/game/levels/built-in.ts';
import { paintArena } from '../art/arena/paint-arena.ts';
import { COLOURS } from '../art/colours.ts';
import { addPainting, paintShade } from '../art/painting.ts';
import { addParticles } from '../art/particles.ts';
import { MIDDLE } from '../art/screen.ts';
import { Sprite } from '../art/sprites.ts';
import { addText, formatNumber } from '../art/text.ts';
import { beginScene, type GameRun, onPress } from '../game-run.ts';
import { setCaption } from '../ui/caption.ts';
import { addMenu } from '../ui/menu.tsx';

const KEPT = 'You keep every win, medal and prize. Only the score starts again.';
const WRECK = { x: MIDDLE.x, y: 276 };

function wordsOfBest({ score, bestScore }: GameContext): string {
  if (bestScore === 0) return '';
  return score >= bestScore ? 'That is your best score!' : `Your best is ${formatNumber(bestScore)}.`;
}

export class GameOverScene extends Phaser.Scene {
  create(run: GameRun): void {
    beginScene(this, run);
    const { context } = run.snapshot;
    const { id } = currentLevel(context);

    addPainting(this, (pen, random) => {
      paintArena(pen, random, findLevel(id), this);
      paintShade(pen, random.area, { middle: '#3a2440b0', edge: `${COLOURS.ink}f8` });
    });
    this.#addWreck();

    addText(this, 'GAME OVER', { x: MIDDLE.x, y: 108, size: 112, colour: COLOURS.red, face: 'outlined' });
    const line = `Stopped at ${titleOf(context.campaign, id)}, with ${formatNumber(context.score)} points.`;
    const best = wordsOfBest(context);
    setCaption(this, 'Game over', line, best, KEPT);
    addText(this, line, { x: MIDDLE.x, y: 388, size: 25, face: 'body' });
    addText(this, best, { x: MIDDLE.x, y: 424, size: 24, colour: COLOURS.gold });
    addText(this, KEPT, { x: MIDDLE.x, y: best ? 458 : 428, size: 20, face: 'body', colour: COLOURS.mist });
    run.data.speaker.play('lost');

    addMenu(this, run, {
      y: 524,
      items: [
        { label: 'Try again', event: { type: 'restart' } },
        { label: 'Give up', event: { type: 'giveUp' } },
        { label: 'Title', event: { type: 'leaveToTitle' } },
      ],
    });
    onPress(run, 'restart', () => run.send({ type: 'restart' }));
    onPress(run, 'back', () => run.send({ type: 'giveUp' }));
  }

  #addWreck(): void {
    new Sprite(this, 'scorch', WRECK).magnify(3.4);
    new Sprite(this, 'wreck', WRECK).magnify(3).setAngle(-14);

    const rising = { emitting: true, x: { min: -16, max: 12 }, angle: { min: 258, max: 290 }, advance: 2000 };
    const plumes = [
      addParticles(this, {
        ...rising,
        sprite: 'soot',
        size: [0.7, 2.2],
        alpha: { start: 1, end: 0 },
        speed: 70,
        lifespan: 2200,
        frequency: 108,
      }),
      addParticles(this, {
        ...rising,
        sprite: 'fire',
        size: [1.1, 0],
        speed: { min: 40, max: 80 },
        lifespan: 620,
        frequency: 55,
      }),
    ];
    for (const plume of plumes) plume.setPosition(WRECK.x, WRECK.y);
  }
}
