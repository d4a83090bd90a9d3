import type Phaser from 'phaser';
import { shellsLeft } from '../../src/game/world/player.ts';
import { nextShellOf } from '../../src/game/world/upgrades/guns.ts';
import { foresee } from '../../src/game/world/upgrades/shell-effects.ts';
import type { Vector } from '../../src/game/world/vector.ts';
import type { Player, World } from '../../src/game/world/world.ts';
import { blendedPosition, pixelsToTiles, tilesToPixels } from '../art/arena/arena-space.ts';
import { spriteOf } from '../art/liveries.ts';
import { Sprite } from '../art/sprites.ts';

const DOTS = 12;
const TICKS_BETWEEN_DOTS = 4;

/** One player's aids to aiming: a dotted line along the start of the next shot, and a mark at the pointer. */
export class AimGuide {
  readonly #player: Player;
  readonly #dots: Sprite[];
  readonly #reticle: Sprite;

  /** Where several play, each line is shorter, so that they do not fill the arena. Trick shots get a longer one. */
  constructor(
    scene: Phaser.Scene,
    root: Phaser.GameObjects.Container,
    { players, devices, level, abilities }: World,
    player: Player,
  ) {
    const isTricky =
      abilities.bounces + abilities.homing > 0 ||
      level.shells !== undefined ||
      devices.some(({ kind }) => kind === 'mirror' || kind === 'portal');
    const count = (players.length > 1 ? DOTS / 2 : DOTS) * (isTricky ? 2 : 1);
    this.#player = player;
    this.#dots = Array.from({ length: count }, (_, index) =>
      new Sprite(scene, spriteOf(player.id, 'dot')).setAlpha(0.9 - ((isTricky ? 0.4 : 0.65) * index) / count),
    );
    root.add(this.#dots);
    // It stands in for the cursor, so nothing in the arena may hide it.
    this.#reticle = new Sprite(scene, 'reticle').setDepth(1);
  }

  draw(
    world: World,
    { blend, pointer, isShown }: { blend: number; pointer: Vector | undefined; isShown: boolean },
  ): void {
    const player = this.#player;
    const from = pixelsToTiles(blendedPosition(player, blend));
    const canFire = isShown && player.health > 0 && shellsLeft(world, player) > 0;
    const path = canFire
      ? foresee(
          world,
          nextShellOf(world, { ...player, at: from }, player.turret),
          this.#dots.length * TICKS_BETWEEN_DOTS,
        )
      : [];

    for (const [index, dot] of this.#dots.entries()) {
      const at = path[(index + 1) * TICKS_BETWEEN_DOTS - 1];
      dot.setVisible(at !== undefined);
      if (at) dot.moveTo(tilesToPixels(at));
    }

    this.#reticle.setVisible(pointer !== undefined);
    if (pointer) this.#reticle.moveTo(pointer);
  }
}
