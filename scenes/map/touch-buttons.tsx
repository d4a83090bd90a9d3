import type Phaser from 'phaser';
import type { GameRun } from '../game-run.ts';
import { addLayer } from '../ui/layer.ts';

/** Stands in for the keys that confirm and go back, on a screen that has no menu. */
export function addTouchButtons(
  scene: Phaser.Scene,
  run: GameRun,
  labels: () => { back: string; confirm: string },
): void {
  const { controls } = run.data;

  addLayer(scene, run, () => {
    if (controls.device !== 'touch') return null;
    const { back, confirm } = labels();

    return (
      <div class="touch">
        <button type="button" class="slab left" onClick={() => controls.buttons.tap('TouchBack')}>
          {back}
        </button>
        {confirm && (
          <button type="button" class="slab right" onClick={() => controls.buttons.tap('TouchConfirm')}>
            {confirm}
          </button>
        )}
      </div>
    );
  });
}
