import Phaser from 'phaser';
import type { Vector } from '../../src/game/world/vector.ts';
import type { IslandCamera } from '../art/island/island-camera.ts';
import { legible } from '../art/screen.ts';
import { addLabel } from '../art/text.ts';

/** What stands on the island, for one shape of the window. */
export interface Stage {
  readonly scene: Phaser.Scene;
  readonly camera: IslandCamera;
  add<TObject extends Phaser.GameObjects.GameObject>(object: TObject): TObject;
  /** `ageMs` is for what moves only for show, and stands still with reduced motion. */
  onFrame(draw: (ageMs: number, frameMs: number) => void): void;
}

export function labelOf({ scene, camera }: Stage, words: string, at: Vector, size: number): Phaser.GameObjects.Text {
  const label = addLabel(scene, words, { ...at, size: legible(size, camera.screen, camera.zoom) });
  const { x, width } = camera.area;
  return label.setX(Phaser.Math.Clamp(at.x, x + label.width / 2, x + width - label.width / 2));
}
