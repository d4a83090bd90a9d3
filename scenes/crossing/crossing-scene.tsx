import Phaser from 'phaser';
import { currentIsland } from '../../machines/context.ts';
import { CROSSING_MS } from '../../machines/map.ts';
import { onFrame, wave } from '../art/animate.ts';
import { Painting } from '../art/painting.ts';
import { prefersReducedMotion } from '../art/reduced-motion.ts';
import { withScreen } from '../art/screen.ts';
import { Sprite } from '../art/sprites.ts';
import { beginScene, type GameRun, onPress } from '../game-run.ts';
import { setCaption } from '../ui/caption.ts';
import { addLayer } from '../ui/layer.ts';
import { Prompts } from '../ui/prompts.tsx';
import { type SeaChart, seaChartOf } from './sea-chart.ts';

const PUFFS = 4;

export function createCrossingScene(scene: Phaser.Scene, run: GameRun): void {
  beginScene(scene, run);
  const { context } = run.snapshot;
  const heading = `Sailing to ${currentIsland(context).name}`;
  const painting = new Painting(scene);
  let chart: SeaChart | undefined;

  withScreen(scene, (screen) => {
    chart = seaChartOf(context, screen);
    painting.paint({ area: screen, zoom: 1 }, chart.paint);
  });
  const puffs = Array.from({ length: PUFFS }, () => new Sprite(scene, 'smoke').setVisible(!prefersReducedMotion()));
  const ferry = new Sprite(scene, 'ferry');

  onFrame(scene, (ageMs) => {
    if (!chart) return;
    const sailed = Phaser.Math.Easing.Sine.InOut(1 - (run.clock.timeLeft('crossing') ?? 0) / CROSSING_MS);
    const { x, y } = chart.along(sailed);
    const way = chart.along(1).x < chart.along(0).x ? -1 : 1;
    const swell = prefersReducedMotion() ? 0 : wave(ageMs, 1100);
    ferry
      .setPosition(x, y - 24 + 2 * swell)
      .setRotation(0.05 * swell)
      .setFlipX(way < 0);

    for (const [index, puff] of puffs.entries()) {
      const age = (ageMs / 900 + index / PUFFS) % 1;
      puff
        .setPosition(x - way * (4 + 50 * age), y - 66 - 34 * Math.sqrt(age))
        .magnify(0.35 + 0.6 * age)
        .setAlpha(1 - age ** 2);
    }
  });

  setCaption(scene, heading);
  addLayer(scene, run, () => (
    <div class="screen crossing">
      <h2 class="bar">{heading}</h2>
      <Prompts
        controls={run.data.controls}
        prompts={[['confirm', run.data.controls.device === 'touch' ? 'to skip' : 'Skip']]}
      />
    </div>
  ));
  for (const action of ['confirm', 'click', 'back'] as const) onPress(run, action, () => run.send({ type: 'confirm' }));
}
