import type Phaser from 'phaser';
import { currentIsland, type GameContext } from '../../../machines/context.ts';
import { isOpen } from '../../../machines/progress.ts';
import { type Paint, Painting } from '../painting.ts';
import { type Area, type Screen, withScreen } from '../screen.ts';
import { IslandCamera } from './island-camera.ts';
import { paintIsland, paintSea } from './paint-island.ts';

interface GroundOptions {
  roomIn(screen: Screen): Area;
  /** Paints over the island, and must be the same each time that the scene runs. */
  readonly finish?: Paint;
  /** Called each time that it has been fitted into the window. What is put in `root` is placed in shown points. */
  onFit?(camera: IslandCamera, root: Phaser.GameObjects.Container): void;
}

/** The island and its sea, all over the screen. */
export function addIslandGround(
  scene: Phaser.Scene,
  context: GameContext,
  { roomIn, finish, onFit }: GroundOptions,
): void {
  const painting = new Painting(scene);
  const root = scene.add.container(0, 0, [painting.image]);

  const island = currentIsland(context);
  const open = island.places.flatMap((place) => (place.kind !== 'secret' && isOpen(context, place) ? place.id : []));

  withScreen(scene, (screen) => {
    const camera = new IslandCamera(screen, roomIn(screen));
    root.setScale(camera.zoom).copyPosition(camera.offset);
    painting.paint(
      camera,
      (pen, random) => {
        paintSea(pen, random);
        paintIsland(pen, random, { island, progress: context, camera });
        finish?.(pen, random);
      },
      [island.id, open, camera.screen.isUpright, finish && scene.sys.settings.key],
    );
    onFit?.(camera, root);
  });
}
