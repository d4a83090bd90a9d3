import type Phaser from 'phaser';
import type { ComponentChild } from 'preact';
import { currentBattle } from '../../machines/context.ts';
import { wholeSetupOf } from '../../src/game/levels/built-in.ts';
import type { GameRun } from '../game-run.ts';
import { addDisplay } from '../ui/layer.ts';
import { type BrainView, BrainWatch } from './brain-watch.ts';

/** Kept from one try to the next, once its code has come. */
let draw = (_view: BrainView): ComponentChild => null;

/**
 * If any enemy has a maker's brain, shows its chart beside the arena, lit as it thinks. Call it before `startBattle`,
 * which fits the arena to the room that is left.
 */
export function addLiveBrains(scene: Phaser.Scene, run: GameRun): void {
  const { level } = wholeSetupOf(currentBattle(run.snapshot.context));
  if (level.layout.enemies.every(({ brain }) => brain === undefined)) return;

  const layers = document.getElementById('layers');
  layers?.toggleAttribute('data-live-brains', true);
  run.onEnd(() => layers?.removeAttribute('data-live-brains'));

  const watch = new BrainWatch(level);
  run.onEnd(run.data.battleFeed.subscribe((showing, events) => showing && watch.follow(showing.world, events)));

  import('./live-chart.tsx').then(
    ({ LiveChart }) => {
      draw = (view) => <LiveChart {...view} />;
    },
    () => {
      draw = () => <p class="live-brains">The brain's chart could not be loaded.</p>;
    },
  );
  addDisplay(scene, run, () => watch.view && draw(watch.view));
}
