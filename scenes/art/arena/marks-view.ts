import type Phaser from 'phaser';
import { isVersus } from '../../../machines/level.ts';
import { RESCUES_WITHIN, wrecksToRescue } from '../../../src/game/world/rescue.ts';
import { add, scale } from '../../../src/game/world/vector.ts';
import { livingPlayers, OPENING_TICKS, type Player, type World } from '../../../src/game/world/world.ts';
import { wave } from '../animate.ts';
import { hex } from '../colours.ts';
import { colourOf, spriteOf } from '../liveries.ts';
import { Sprite } from '../sprites.ts';
import type { ArenaCamera } from './arena-camera.ts';
import { blendedPosition, TILE } from './arena-space.ts';
import { INK } from './pen.ts';
import { ViewList } from './view-list.ts';

/** In the arena's pixels, on the screen. */
const ABOVE = { x: 0, y: -39 };
const DISC = 0.55 * TILE;
/** In CSS pixels. */
const LEAST_MARK = 17;
const MARK = 30;

interface Frame {
  readonly camera: ArenaCamera;
  readonly pen: Phaser.GameObjects.Graphics;
  readonly blend: number;
  readonly ageMs: number;
}

/** Where several play, tells them from each other and from the enemy: a disc under each tank, and its mark above. */
export class MarksView {
  readonly #marks: ViewList<Player, { object: Sprite }>;

  constructor(scene: Phaser.Scene, layer: Phaser.GameObjects.Container) {
    this.#marks = new ViewList(layer, ({ id }) => ({ object: new Sprite(scene, spriteOf(id, 'mark')) }));
  }

  draw(world: World, { camera, pen, blend, ageMs }: Frame): void {
    const marked = world.players.length > 1 ? [...livingPlayers(world), ...wrecksToRescue(world)] : [];
    // They begin large, so that everyone finds their tank.
    const opening = isVersus(world.level) ? Math.min(Math.max((OPENING_TICKS - world.tick) / 30, 0), 1) : 0;
    const size = Math.max(MARK, (LEAST_MARK * camera.screen.pixel) / camera.zoom) / 32;

    this.#marks.sync(marked, ({ object }, player) => {
      const at = blendedPosition(player, blend);
      const isDown = player.health <= 0;
      const radius = isDown ? RESCUES_WITHIN * TILE * (0.92 + 0.08 * wave(ageMs, 700)) : DISC;
      const colour = hex(colourOf(player.id));
      // The dark edge shows on snow and sand. It is thin, or it would hide which way the barrel points.
      pen.fillStyle(colour, isDown ? 0.4 : 0.9).fillCircle(at.x, at.y, radius);
      pen.lineStyle(2, INK, 0.8).strokeCircle(at.x, at.y, radius);

      // Under the top wall, a mark would be behind the status bar.
      const side = camera.show(at).y < 0.9 * TILE ? -1 : 1;
      const growth = isDown ? 1.35 : 1 + 0.7 * opening;
      const lift = scale(ABOVE, side * (1 + 0.3 * (size * growth - 0.8)) * (isDown ? 1 + 0.12 * wave(ageMs, 700) : 1));
      object
        .moveTo(add(at, camera.directionOf(lift)))
        .magnify(size * growth)
        .setRotation(camera.upright);
    });
  }
}
