import type Phaser from 'phaser';
import { SOLO } from '../../machines/battle.ts';
import { levelWith, sketch } from '../../src/game/levels/sketch.ts';
import { botOrders, SKILLS } from '../../src/game/world/bot/bot.ts';
import { createWorld } from '../../src/game/world/create-world.ts';
import { stepWorld } from '../../src/game/world/step-world.ts';
import { ticks } from '../../src/game/world/time.ts';
import type { Orders } from '../../src/game/world/world.ts';
import { onFrame } from '../art/animate.ts';
import { ArenaView } from '../art/arena/arena-view.ts';
import { motionSettingsOf } from '../art/reduced-motion.ts';
import type { GameRun } from '../game-run.ts';

/** The pond lies under the logo and the menu, and keeps the fighting out from behind them. */
const LEVEL = levelWith({
  layout: sketch(
    `
    .c.....................n.
    ....*...............*....
    .......~~~~~~~~~~~.......
    ..##..~~~~~~~~~~~~~..xx..
    ..#...~~~~~~~~~~~~~...x..
    ......~~~~~~~~~~~~~......
    .P.....~~~~~~~~~~~.....g.
    ....*....~~~~~~~....*....
    ..x......~~~~~~~......#..
    ..xx..##.~~~~~~~.##..##..
    ..........~~~~~..........
    .p....*...........*....c.
    .........................
  `,
    { chaser: 2, gunner: 3, patroller: 4, sniper: 6 },
  ),
});

const THINKS_EVERY_TICKS = 8;
const REST_TICKS = ticks(1.5);

/** A battle that plays itself behind the title. It reports nothing to the chart. */
export function addDemoBattle(scene: Phaser.Scene, run: GameRun): void {
  let world = createWorld({ ...SOLO, level: LEVEL, seed: run.snapshot.context.seed });
  const view = new ArenaView(scene, world, () => motionSettingsOf(run.data.saveStore.settings));
  let orders: Orders[] = [];
  let ticksOver = 0;

  run.onTick(() => {
    if (world.tick % THINKS_EVERY_TICKS === 0)
      orders = world.players.map((player) => botOrders(world, player, SKILLS.human));
    view.show(world, stepWorld(world, orders));

    // The bot drives to collect stars, so they are put back to keep it on the move.
    if (world.pickups.length === 0) world.pickups = [...LEVEL.layout.pickups];

    ticksOver = world.outcome === 'undecided' ? 0 : ticksOver + 1;
    if (ticksOver > REST_TICKS) world = createWorld({ ...SOLO, level: LEVEL, seed: world.seed + 1 });
  });

  onFrame(scene, (ageMs) => view.draw(world, { blend: run.clock.blend, ageMs, isOver: world.outcome !== 'undecided' }));
}
