import Phaser from 'phaser';
import { isUnderground } from '../../../../src/game/world/hiding.ts';
import type { Enemy } from '../../../../src/game/world/world.ts';
import { COLOURS, hex } from '../../colours.ts';
import { legible } from '../../screen.ts';
import { addLabel } from '../../text.ts';
import type { ArenaCamera } from '../arena-camera.ts';
import { blendedPosition, TILE } from '../arena-space.ts';
import { landingTickOf, nameOfBoss } from './cues.ts';
import { Light, SPOT_RADIUS } from './lights.ts';

const FALL_TICKS = 28;
/** Its name is up for so long after it lands. */
const NAMED_TICKS = 90;
/** In screen units. */
const PLATE = { height: 62, slant: 16, margin: 30, clearOfBar: 150 };

const clamp = (share: number): number => Phaser.Math.Clamp(share, 0, 1);

export function isEntering(boss: Enemy, tick: number): boolean {
  return tick < landingTickOf(boss) + NAMED_TICKS;
}

/** Drops a boss's picture out of the sky, or heaves it out of the ground. */
export function poseBoss(picture: Phaser.GameObjects.Container, boss: Enemy, tick: number, isCalm: boolean): void {
  const toGo = clamp((landingTickOf(boss) - tick) / FALL_TICKS);
  const size = isUnderground(boss) ? 1 - toGo : 1 + 2.4 * Math.sqrt(toGo);
  picture.setScale(isCalm ? 1 : size).setAlpha(picture.alpha * clamp(2 * (1 - toGo)));
}

/** A spotlight on a boss, and its name. It is a picture of the tick alone, so it winds back with the battle. */
export class EntranceView {
  /** In screen units. */
  readonly object: Phaser.GameObjects.Container;
  readonly #spot: Light;
  readonly #plate: Phaser.GameObjects.Container;
  readonly #halfWidth: number;

  constructor(scene: Phaser.Scene, boss: Enemy, { screen }: ArenaCamera) {
    const name = addLabel(scene, nameOfBoss(boss), { x: 0, y: 0, size: legible(44, screen, 1) });
    const [x, y, { slant }] = [name.width / 2 + PLATE.margin, PLATE.height / 2, PLATE];
    const band = (grow: number): Phaser.Math.Vector2[] =>
      [
        [slant - x - grow, -y - grow],
        [x + slant + grow, -y - grow],
        [x - slant + grow, y + grow],
        [-x - slant - grow, y + grow],
      ].map(([across, down]) => new Phaser.Math.Vector2(across, down));
    const back = scene.add.graphics();
    back.fillStyle(hex(COLOURS.ink)).fillPoints(band(8), true);
    back.fillStyle(hex(COLOURS.gold)).fillPoints(band(4), true);
    back.fillStyle(0xd8382c).fillPoints(band(0), true);

    this.#halfWidth = x + 2 * slant;
    this.#spot = new Light(scene, 'spot', SPOT_RADIUS);
    this.#plate = scene.add.container(0, 0, [back, name]);
    this.object = scene.add.container(0, 0, [this.#spot, this.#plate]);
  }

  draw(boss: Enemy, { tick, camera, isCalm }: { tick: number; camera: ArenaCamera; isCalm: boolean }): void {
    const { screen, zoom } = camera;
    const since = tick - landingTickOf(boss);
    const at = camera.toScreen(blendedPosition(boss, 1));
    const isInView = at.x > 0 && at.y > 0 && at.x < screen.width && at.y < screen.height;
    const light = clamp((since + 40) / 16) * clamp((NAMED_TICKS - 20 - since) / 24);
    this.#spot
      .copyPosition(at)
      .setRadius(SPOT_RADIUS * zoom)
      .setAlpha(isInView ? 0.3 * light : 0);

    // Beside the boss, or at the edge of the screen that it lies beyond.
    const y = at.y + (at.y > screen.height / 3 ? -1 : 1) * (1.5 * TILE * zoom + PLATE.height / 2);
    this.#plate
      .setPosition(
        Phaser.Math.Clamp(at.x, this.#halfWidth, screen.width - this.#halfWidth),
        Phaser.Math.Clamp(y, PLATE.clearOfBar, screen.height - PLATE.height),
      )
      .setRotation(-0.05)
      .setScale(isCalm ? 1 : 1 + 0.8 * clamp(1 - since / 9) ** 2)
      .setAlpha(clamp(since / 4) * clamp((NAMED_TICKS - since) / 14));
  }
}
