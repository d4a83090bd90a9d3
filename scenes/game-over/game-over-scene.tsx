import Phaser from 'phaser';
import { createRef } from 'preact';
import { currentLevel, type GameContext } from '../../machines/context.ts';
import { findLevel, titleOf } from '../../src/game/levels/built-in.ts';
import { COLOURS } from '../art/colours.ts';
import { formatNumber } from '../art/formats.ts';
import { addParticles } from '../art/particles.ts';
import { areaOf } from '../art/screen.ts';
import { Sprite } from '../art/sprites.ts';
import { beginScene, type GameRun, onPress } from '../game-run.ts';
import { addBackdrop } from '../ui/backdrop.ts';
import { setCaption } from '../ui/caption.ts';
import { addControls, Menu, type MenuItem } from '../ui/menu.tsx';

const KEPT = 'You keep every win, medal and prize. Only the score starts again.';
/** In screen units: the room in which the wreck has its full size. */
const WRECK_HEIGHT = 180;

const ITEMS: readonly MenuItem[] = [
  { label: 'Try again', event: { type: 'restart' } },
  { label: 'Watch', event: { type: 'watch' } },
  { label: 'Give up', event: { type: 'giveUp' } },
  { label: 'Title', event: { type: 'leaveToTitle' } },
];

function wordsOfBest({ score, bestScore }: GameContext): string {
  if (bestScore === 0) return '';
  return score >= bestScore ? 'That is your best score!' : `Your best is ${formatNumber(bestScore)}.`;
}

export function createGameOverScene(scene: Phaser.Scene, run: GameRun): void {
  beginScene(scene, run);
  const { context } = run.snapshot;
  const { id } = currentLevel(context);

  const line = `Stopped at ${titleOf(context.campaign, id)}, with ${formatNumber(context.score)} points.`;
  const best = wordsOfBest(context);
  setCaption(scene, 'Game over', line, best, KEPT);
  run.data.speaker.play('lost');

  const room = createRef<HTMLDivElement>();
  addControls(scene, run, () => (
    <div class="screen game-over">
      <h2 class="heading" style={{ color: COLOURS.red }}>
        GAME OVER
      </h2>
      <div class="wreck" ref={room} />
      <div>
        <p>{line}</p>
        {best && <p class="best">{best}</p>}
        <p class="note">{KEPT}</p>
      </div>
      <Menu run={run} items={ITEMS} />
    </div>
  ));

  addBackdrop(scene, findLevel(id), { middle: '#3a2440b0', edge: `${COLOURS.ink}f8` });
  const wreck = addWreck(scene);
  scene.events.on(Phaser.Scenes.Events.PRE_RENDER, () => {
    if (!room.current) return;
    const { x, y, width, height } = areaOf(scene, room.current);
    wreck.setPosition(x + width / 2, y + height / 2).setScale(height / WRECK_HEIGHT);
  });

  onPress(run, 'restart', () => run.send({ type: 'restart' }));
  onPress(run, 'watch', () => run.send({ type: 'watch' }));
  onPress(run, 'back', () => run.send({ type: 'giveUp' }));
}

function addWreck(scene: Phaser.Scene): Phaser.GameObjects.Container {
  const parts = [new Sprite(scene, 'scorch').magnify(3.4), new Sprite(scene, 'wreck').magnify(3).setAngle(-14)];
  const rising = { emitting: true, x: { min: -16, max: 12 }, angle: { min: 258, max: 290 }, advance: 2000 };
  const plumes = [
    addParticles(scene, {
      ...rising,
      sprite: 'soot',
      size: [0.7, 2.2],
      alpha: { start: 1, end: 0 },
      speed: 70,
      lifespan: 2200,
      frequency: 108,
    }),
    addParticles(scene, {
      ...rising,
      sprite: 'fire',
      size: [1.1, 0],
      speed: { min: 40, max: 80 },
      lifespan: 620,
      frequency: 55,
    }),
  ];
  return scene.add.container(0, 0, [...parts, ...plumes]);
}
