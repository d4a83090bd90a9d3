import type Phaser from 'phaser';
import type { Level } from '../../../machines/level.ts';
import type { Vector } from '../../../src/game/world/vector.ts';
import { type Paint, Painting } from '../painting.ts';
import { type Room, roomFor, screenOf, withScreen } from '../screen.ts';
import { ArenaCamera } from './arena-camera.ts';
import { paintArena } from './ground/paint-arena.ts';

/** An arena's terrain, all over the screen. A turned one is painted anew, so that its light still comes from above. */
export class ArenaGround {
  /** What is put in it is placed in shown points. */
  readonly root: Phaser.GameObjects.Container;
  readonly image: Phaser.GameObjects.Image;
  #camera: ArenaCamera;

  /** `finish` paints over the terrain, and must be the same each time that the scene runs. */
  constructor(scene: Phaser.Scene, level: Level, { finish, room = 'arena' }: { finish?: Paint; room?: Room } = {}) {
    const { name, look, layout } = level;
    const painting = new Painting(scene);
    this.image = painting.image;
    this.root = scene.add.container(0, 0, [this.image]);
    this.#camera = new ArenaCamera(layout, screenOf(scene), screenOf(scene));

    withScreen(scene, (screen) => {
      const camera = new ArenaCamera(layout, screen, roomFor(scene, room));
      this.#camera = camera;
      this.root.setScale(camera.zoom).setPosition(camera.offset.x, camera.offset.y);

      painting.paint(
        camera,
        (pen, random) => {
          paintArena(pen, random, { level, camera });
          finish?.(pen, random);
        },
        [name, look, layout, camera.isTurned, finish && scene.sys.settings.key],
      );
    });
  }

  /** Each change of the window makes a new one. */
  get camera(): ArenaCamera {
    return this.#camera;
  }

  follow(points: readonly Vector[]): void {
    this.#camera.follow(points);
    this.root.setScale(this.#camera.zoom).setPosition(this.#camera.offset.x, this.#camera.offset.y);
  }
}
