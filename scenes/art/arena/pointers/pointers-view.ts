import type Phaser from 'phaser';
import { add, scale, type Vector, ZERO } from '../../../../src/game/world/vector.ts';
import { livingPlayers, type World } from '../../../../src/game/world/world.ts';
import { COLOURS, hex } from '../../colours.ts';
import { type Area, type Room, roomFor, screenOf, withScreen } from '../../screen.ts';
import { Sprite, textureOf } from '../../sprites.ts';
import type { ArenaCamera } from '../arena-camera.ts';
import { tilesToPixels } from '../arena-space.ts';
import { type Graphics, INK, THREAT } from '../pen.ts';
import { ViewList } from '../view-list.ts';
import { placePointers } from './place-pointers.ts';
import { type Sight, sightsIn } from './sights.ts';

/** In screen units, unless that would be under so many CSS pixels. */
const RADIUS = { units: 20, leastPixels: 15 };
const RIMS: Readonly<Record<Sight['role'], number>> = {
  goal: hex(COLOURS.gold),
  ally: hex(COLOURS.blue),
  threat: THREAT,
};

/** Badges at the screen's edge, which point to what is beyond it. A threat's has two tips, and is red. */
export class PointersView {
  readonly #pen: Graphics;
  readonly #icons: ViewList<number, { object: Sprite }>;
  #room: Area;

  constructor(scene: Phaser.Scene, room: Room) {
    this.#pen = scene.add.graphics();
    this.#icons = new ViewList(scene.add.container(0, 0, [this.#pen]).setName('pointers'), () => ({
      object: new Sprite(scene, 'star'),
    }));
    this.#room = screenOf(scene);
    withScreen(scene, () => {
      this.#room = roomFor(scene, room);
    });
  }

  draw(world: World, camera: ArenaCamera, isOver: boolean): void {
    const { x, y, width, height } = this.#room;
    const radius = Math.max(RADIUS.units, RADIUS.leastPixels * camera.screen.pixel);
    const onScreen = (point: Vector): Vector => camera.toScreen(tilesToPixels(point));
    const isUnseen = (point: Vector): boolean => {
      const at = onScreen(point);
      return at.x < 0 || at.x > camera.screen.width || at.y < y || at.y > y + height;
    };

    const players = livingPlayers(world);
    const sights = isOver || world.outcome !== 'undecided' ? [] : sightsIn(world, isUnseen);
    // Room for the tips. At the sides there is some beyond the arena's.
    const [side, end] = [Math.max(2 * radius - x, radius), 2 * radius];
    const pointers = placePointers(
      sights.map((sight) => ({ ...sight, at: onScreen(sight.at) })),
      {
        frame: { x: x + side, y: y + end, width: width - 2 * side, height: height - 2 * end },
        eye: players.reduce((sum, { at }) => add(sum, onScreen(at), 1 / players.length), ZERO),
        apart: 2 * radius,
      },
    );

    this.#pen.clear();
    this.#icons.sync([...pointers.keys()], ({ object }, index) => {
      const pointer = pointers[index];
      if (!pointer) return;
      this.#drawBadge(pointer.at, scale(pointer.direction, radius), pointer.sight.role);
      object.setTexture(textureOf(object.scene, pointer.sight.icon)).moveTo(pointer.at);
      object.setScale((1.45 * radius) / Math.max(object.width, object.height));
    });
  }

  /** `out` runs from its middle to its rim, the way that it points. */
  #drawBadge(at: Vector, out: Vector, role: Sight['role']): void {
    const radius = Math.hypot(out.x, out.y);
    const tip = (colour: number, length: number, width: number): void => {
      const [point, base] = [add(at, out, length), add(at, out, length - 1.1 * width)];
      const [dx, dy] = [out.y * width, -out.x * width];
      this.#pen.fillStyle(colour).fillTriangle(point.x, point.y, base.x + dx, base.y + dy, base.x - dx, base.y - dy);
    };

    for (const length of role === 'threat' ? [2.15, 1.7] : [1.7]) {
      tip(INK, length + 0.17, 0.78);
      tip(RIMS[role], length, 0.55);
    }
    this.#pen.fillStyle(INK).fillCircle(at.x, at.y, 1.1 * radius);
    this.#pen.fillStyle(RIMS[role]).fillCircle(at.x, at.y, radius);
    this.#pen.fillStyle(hex(COLOURS.cream)).fillCircle(at.x, at.y, 0.8 * radius);
  }
}
