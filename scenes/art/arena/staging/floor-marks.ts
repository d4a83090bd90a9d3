import type Phaser from 'phaser';
import type { Pickup } from '../../../../machines/level.ts';
import { ticks } from '../../../../src/game/world/time.ts';
import { add } from '../../../../src/game/world/vector.ts';
import { livingPlayers, type World } from '../../../../src/game/world/world.ts';
import { drawCopy } from '../../canvas/copies.ts';
import { drawOnCanvasBy } from '../../canvas/quick-canvas.ts';
import { COLOURS, hex } from '../../colours.ts';
import { colourOf } from '../../liveries.ts';
import { Sprite } from '../../sprites.ts';
import type { ArenaCamera } from '../arena-camera.ts';
import { blendedPosition, tilesToPixels } from '../arena-space.ts';
import { ViewList } from '../view-list.ts';

/** On the screen, from a pickup to its shadow. */
const HOVER = { x: 2, y: 16 };
/** A ring closes on each player's tank, so many times as a battle begins. */
const RING = { ticks: ticks(0.7), times: 2, from: 130, to: 30 };

/** Shadows that lift pickups off the floor, and rings that show where the players start. */
export class FloorMarks {
  readonly #shadows: ViewList<Pickup, { object: Sprite }>;
  readonly #rings: Phaser.GameObjects.Graphics;

  constructor(scene: Phaser.Scene, floor: Phaser.GameObjects.Container) {
    const layer = scene.add.container();
    this.#rings = scene.add.graphics();
    floor.addAt(layer, 0).add(this.#rings);
    this.#shadows = new ViewList(layer, () => {
      const object = drawOnCanvasBy(new Sprite(scene, 'shadow'), drawCopy).magnify(0.55);
      object.scaleY /= 2;
      return { object };
    });
  }

  draw(world: World, { blend, camera, isCalm }: { blend: number; camera: ArenaCamera; isCalm: boolean }): void {
    this.#shadows.sync(world.pickups, ({ object }, { at }) =>
      object.moveTo(add(tilesToPixels(at), camera.directionOf(HOVER))).setRotation(camera.upright),
    );

    this.#rings.clear();
    const turns = (world.tick + blend) / RING.ticks;
    if (turns >= RING.times) return;
    const closed = isCalm ? 0.9 : 1 - (1 - (turns % 1)) ** 3;
    const alpha = isCalm ? 1 : Math.sin(Math.PI * (turns % 1));

    for (const player of livingPlayers(world)) {
      const [{ x, y }, radius] = [blendedPosition(player, blend), RING.from + (RING.to - RING.from) * closed];
      this.#rings.lineStyle(9, hex(COLOURS.cream), alpha).strokeCircle(x, y, radius);
      this.#rings.lineStyle(4, hex(colourOf(player.id)), alpha).strokeCircle(x, y, radius);
    }
  }
}
