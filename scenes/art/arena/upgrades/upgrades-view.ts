import type Phaser from 'phaser';
import { playersMines } from '../../../../src/game/world/upgrades/mines.ts';
import { isFromGun } from '../../../../src/game/world/upgrades/shell-effects.ts';
import { add, length, unit, type Vector } from '../../../../src/game/world/vector.ts';
import { livingPlayers, type Mine, type World } from '../../../../src/game/world/world.ts';
import { spriteOf } from '../../liveries.ts';
import { Sprite } from '../../sprites.ts';
import { blendedPosition, TILE, tilesToPixels } from '../arena-space.ts';
import { type Graphics, INK, strokeLine } from '../pen.ts';
import { ViewList } from '../view-list.ts';
import { drawBarrel, drawDisc, drawPart, pointOn } from './shapes.ts';
import { drawOverTank, drawUnderHull } from './tank-parts.ts';
import { shellTintsOf, TINTS } from './tints.ts';

const RIGHT = { x: 1, y: 0 };
const STREAK_TICKS = 5;

type Container = Phaser.GameObjects.Container;

function drawMine(pen: Graphics, { abilities }: World, mine: Mine, upright: number): void {
  const at = tilesToPixels(mine.at);
  const up: Vector = { x: Math.sin(upright), y: -Math.cos(upright) };

  if (abilities.minePull > 0) {
    for (const side of [-9, 9]) {
      const pole = { at: pointOn({ at, facing: up }, 0, side), facing: up };
      drawBarrel(pen, pole, TINTS.violet, { from: 5, to: 21, width: 8 });
      drawPart(pen, pole, TINTS.white, [
        [15, 4],
        [21, 4],
      ]);
    }
  }
  if (abilities.mineGunReach > 0) {
    drawBarrel(pen, { at, facing: mine.aim ?? RIGHT }, TINTS.barrel, { from: 0, to: 23 });
    drawDisc(pen, at, 6, TINTS.steel);
  }
}

/** What upgrades add to the players' tanks, shells and mines. A battle with none has no such view. */
export class UpgradesView {
  readonly #under: Graphics;
  readonly #over: Graphics;
  readonly #decoys: ViewList<Mine, { object: Sprite }>;

  constructor(scene: Phaser.Scene, { floor, air }: { floor: Container; air: Container }) {
    const decoys = scene.add.container();
    this.#under = scene.add.graphics();
    this.#over = scene.add.graphics();
    this.#decoys = new ViewList(decoys, ({ ownerId }) => ({
      object: new Sprite(scene, spriteOf(ownerId, 'hull')).setAlpha(0.65),
    }));
    floor.add([decoys, this.#under]);
    air.add(this.#over);
  }

  draw(world: World, { blend, upright, isOver }: { blend: number; upright: number; isOver: boolean }): void {
    const { abilities } = world;
    const [under, over, mines] = [this.#under.clear(), this.#over.clear(), playersMines(world)];

    this.#decoys.sync(abilities.decoyReach > 0 ? mines : [], ({ object }, { at }) => object.moveTo(tilesToPixels(at)));
    for (const mine of mines) drawMine(over, world, mine, upright);
    if (!isOver) this.#drawShells(world, blend);

    for (const player of livingPlayers(world)) {
      const at = blendedPosition(player, blend);
      drawUnderHull(under, world, player, at);
      drawOverTank(over, world, player, { at, upright });
    }
  }

  #drawShells({ shells, abilities }: World, blend: number): void {
    const pen = this.#under;
    const tints = shellTintsOf(abilities);

    for (const shell of shells.filter(isFromGun)) {
      const mount = { at: blendedPosition(shell, blend), facing: unit(shell.velocity) };
      const { x, y } = mount.at;
      if (abilities.frostReach > 0 && shell.role === 'aimed')
        pen.fillStyle(TINTS.ice, 0.22).fillCircle(x, y, (abilities.frostReach * TILE) / 2);
      if (shell.isCharged) pen.fillStyle(TINTS.gold, 0.7).fillCircle(x, y, 17);

      const streak = length(shell.velocity) * TILE * STREAK_TICKS;
      if (tints.length > 0)
        strokeLine(pen.lineStyle(tints.length > 1 ? 15 : 11, INK, 0.35), [
          mount.at,
          add(mount.at, mount.facing, -streak),
        ]);
      for (const [index, tint] of tints.entries()) {
        const from = pointOn(mount, 0, ((index - (tints.length - 1) / 2) * 12) / tints.length);
        strokeLine(pen.lineStyle(Math.min(12 / tints.length, 8), tint, 0.9), [from, add(from, mount.facing, -streak)]);
      }
    }
  }
}
