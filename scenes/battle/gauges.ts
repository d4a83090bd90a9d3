import type Phaser from 'phaser';
import { FREEZE_TICKS, POWER_TICKS } from '../../src/game/world/pickups.ts';
import { isBoss, TANK_KINDS } from '../../src/game/world/tank-kinds.ts';
import type { World } from '../../src/game/world/world.ts';
import { onFrame } from '../art/animate.ts';
import { COLOURS, hex } from '../art/colours.ts';
import { Sprite } from '../art/sprites.ts';

const BOSS_BAR = { x: 752, y: 22, width: 100, height: 18 };
/** How long the pale part of that bar takes to follow a hit, roughly. */
const TRAIL_MS = 200;
/** On the left wall, where they cover no tank. */
const POWERS = { x: 20, y: 104, spacing: 46, radius: 18 };

/** The boss's health, on the status bar. */
export function addBossBar(scene: Phaser.Scene, world: World): void {
  const kind = world.level.layout.enemies.find((enemy) => isBoss(enemy.kind))?.kind;
  if (!kind) return;

  const { x, y, width, height } = BOSS_BAR;
  const pen = scene.add.graphics();
  new Sprite(scene, `${kind}-hull`, { x: x - 22, y: y + height / 2 }).magnify(0.4);
  let shown = 1;

  onFrame(scene, (_ageMs, frameMs) => {
    const bosses = world.enemies.filter((enemy) => isBoss(enemy.kind));
    const share = Math.max(0, ...bosses.map((boss) => boss.health / TANK_KINDS[boss.kind].health));
    shown += (share - shown) * Math.min(frameMs / TRAIL_MS, 1);

    pen
      .clear()
      .fillStyle(hex(COLOURS.steel))
      .fillRoundedRect(x - 2, y - 2, width + 4, height + 4, 5);
    pen.fillStyle(hex(COLOURS.cream)).fillRect(x, y, width * shown, height);
    pen.fillStyle(hex(COLOURS.red)).fillRect(x, y, width * share, height);
  });
}

/** A badge for each power-up in force, in a ring that runs down. */
export function addPowerTimers(scene: Phaser.Scene, world: World): void {
  const pen = scene.add.graphics();
  const powers = [
    { badge: new Sprite(scene, 'rapid'), left: () => (world.player.rapidUntil - world.tick) / POWER_TICKS },
    { badge: new Sprite(scene, 'spread'), left: () => (world.player.spreadUntil - world.tick) / POWER_TICKS },
    { badge: new Sprite(scene, 'freeze'), left: () => (world.frozenUntil - world.tick) / FREEZE_TICKS },
  ];

  onFrame(scene, () => {
    pen.clear();
    for (const { badge, left } of powers) badge.setVisible(left() > 0);

    for (const [index, { badge, left }] of powers.filter((power) => power.left() > 0).entries()) {
      const { x, radius } = POWERS;
      const y = POWERS.y + index * POWERS.spacing;
      badge.setPosition(x, y).magnify(0.68);
      pen.fillStyle(hex(COLOURS.ink)).fillCircle(x, y, radius + 2);
      pen
        .lineStyle(4, hex(COLOURS.gold))
        .beginPath()
        .arc(x, y, radius - 1, -Math.PI / 2, Math.PI * (2 * left() - 0.5))
        .strokePath();
    }
  });
}
