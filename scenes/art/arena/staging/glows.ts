import type Phaser from 'phaser';
import type { Pickup } from '../../../../machines/level.ts';
import { findPlayer } from '../../../../src/game/world/sides.ts';
import {
  livingPlayers,
  type Player,
  type Shell,
  type World,
  type WorldEvent,
} from '../../../../src/game/world/world.ts';
import { animate } from '../../animate.ts';
import { blendedPosition, tilesToPixels } from '../arena-space.ts';
import { ViewList } from '../view-list.ts';
import { Light, type LightName } from './lights.ts';

/** How far each event lights up the floor, in the arena's pixels. */
const FLARES: Readonly<Partial<Record<WorldEvent['type'], number>>> = {
  fired: 70,
  enemyDestroyed: 170,
  died: 200,
  blast: 220,
};

type Glow = { object: Light };

/** The light that moves, in a dark arena. Enemies give none, since some of them hide. */
export class Glows {
  readonly #scene: Phaser.Scene;
  readonly #layer: Phaser.GameObjects.Container;
  readonly #players: ViewList<Player, Glow>;
  readonly #shells: ViewList<Shell, Glow>;
  readonly #pickups: ViewList<Pickup, Glow>;

  constructor(scene: Phaser.Scene, floor: Phaser.GameObjects.Container, first: World) {
    this.#scene = scene;
    this.#layer = scene.add.container();
    floor.addAt(this.#layer, 0);

    const glow = (name: LightName, radius: number, alpha: number): Glow => ({
      object: new Light(scene, name, radius).setAlpha(alpha),
    });
    this.#players = new ViewList(this.#layer, () => glow('cool', 84, 0.3));
    this.#shells = new ViewList(this.#layer, ({ ownerId }) =>
      glow(findPlayer(first, ownerId) ? 'cool' : 'hot', 30, 0.5),
    );
    this.#pickups = new ViewList(this.#layer, () => glow('warm', 36, 0.4));
  }

  flare({ type, at }: WorldEvent): void {
    const radius = FLARES[type];
    if (!radius) return;

    const light = new Light(this.#scene, 'warm', radius).copyPosition(tilesToPixels(at));
    this.#layer.add(light);
    animate(this.#scene, 2 * radius, (progress) =>
      progress < 1 ? light.setAlpha(0.55 * (1 - progress)) : light.destroy(),
    );
  }

  draw(world: World, blend: number, isOver: boolean): void {
    const follow = ({ object }: Glow, item: Player | Shell): unknown =>
      object.copyPosition(blendedPosition(item, blend));
    this.#players.sync(livingPlayers(world), follow);
    this.#shells.sync(isOver ? [] : world.shells, follow);
    this.#pickups.sync(world.pickups, ({ object }, { at }) => object.copyPosition(tilesToPixels(at)));
  }
}
