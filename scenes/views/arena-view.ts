import type Phaser from 'phaser';
import type { Layout, Pickup } from '../../src/game/world/arena.ts';
import { WARNING_SECONDS } from '../../src/game/world/enemy-orders.ts';
import { MUZZLE_REACH } from '../../src/game/world/gun.ts';
import { blocksShells, tileCentre } from '../../src/game/world/terrain.ts';
import { ticks } from '../../src/game/world/time.ts';
import { add, type Vector } from '../../src/game/world/vector.ts';
import {
  type Happening,
  livingTanks,
  PLAYER_ID,
  type Reinforcement,
  type Shell,
  type Tank,
  type World,
} from '../../src/game/world/world.ts';
import { onFrame, wave } from '../look/animate.ts';
import { COLOURS, hex } from '../look/colours.ts';
import { addPainting } from '../look/painting.ts';
import { Sprite, type SpriteName } from '../look/sprites.ts';
import { blendedPosition, toArena, toStage } from './arena-space.ts';
import { Effects } from './effects.ts';
import { Lens } from './lens.ts';
import { paintArena } from './paint-arena.ts';
import { Roster } from './roster.ts';
import { TankView } from './tank-view.ts';

/** A reinforcement's post is marked for this long before it arrives. */
const ARRIVAL_WARNING_TICKS = 60;
const TRAIL_EVERY_TICKS = 2;

type SpriteRoster<TItem> = Roster<TItem, { object: Sprite }>;

/** Draws a world. It reads the world and never changes it. */
export class ArenaView {
  /** Holds all that is drawn in the arena. */
  readonly stage: Phaser.GameObjects.Container;
  readonly #lens: Lens;
  readonly #effects: Effects;
  readonly #warnings: Phaser.GameObjects.Graphics;
  readonly #crates: SpriteRoster<number>;
  readonly #pickups: SpriteRoster<Pickup>;
  readonly #arrivals: SpriteRoster<Reinforcement>;
  readonly #wrecks: SpriteRoster<Tank>;
  readonly #shells: SpriteRoster<Shell>;
  readonly #tanks: Roster<Tank, TankView>;
  #isCleared = false;

  constructor(scene: Phaser.Scene, layout: Layout) {
    this.#lens = new Lens(layout);
    const ground = addPainting(scene, (pen, dice) => paintArena(pen, dice, layout), this.#lens);
    const floor = scene.add.container();
    const tanks = scene.add.container();
    const air = scene.add.container();
    const all = scene.add.container(0, 0, [ground, floor, tanks, air]);
    this.stage = scene.add.container(0, 0, [all]).setScale(this.#lens.zoom);

    this.#effects = new Effects(scene, { all, floor, air }, this.#lens.area);
    this.#warnings = scene.add.graphics();
    floor.add(this.#warnings);

    const sprite = (name: SpriteName, at: Vector): { object: Sprite } => ({
      object: new Sprite(scene, name, toStage(at)),
    });
    this.#crates = new Roster(floor, (index) => sprite('crate', tileCentre(layout, index)));
    this.#pickups = new Roster(floor, ({ kind, at }) => sprite(kind, at));
    this.#arrivals = new Roster(floor, ({ post }) => sprite('warning', post));
    this.#wrecks = new Roster(tanks, ({ at }) => sprite('wreck', at));
    this.#tanks = new Roster(tanks, (tank) => new TankView(scene, tank, this.#effects));
    this.#shells = new Roster(air, ({ at, ownerId }) =>
      sprite(ownerId === PLAYER_ID ? 'player-shell' : 'enemy-shell', at),
    );

    for (const exit of layout.exits) {
      const { object: pad } = sprite('pad', exit);
      floor.add(pad);
      air.add(sprite('flag', exit).object);
      onFrame(scene, (ageMs) => pad.setRotation(ageMs / 1500));
    }
  }

  /** The point of the arena that is drawn at a point of the screen. */
  pointAt(point: Vector): Vector {
    return toArena(this.#lens.fromScreen(point));
  }

  /** Shows what one tick brought. */
  show(world: World, happenings: readonly Happening[]): void {
    for (const happening of happenings) this.#effects.show(happening);
    if (world.outcome !== 'undecided' || world.tick % TRAIL_EVERY_TICKS !== 0) return;

    for (const shell of world.shells) this.#effects.burst(toStage(shell.was), { trail: 1 });
  }

  /** Blows up the enemies that are left, as a send-off. They are not drawn again. */
  clearEnemies(world: World): void {
    this.#isCleared = true;
    for (const { at } of world.enemies) this.#effects.explode(toStage(at), 1);
  }

  draw(world: World, { blend, ageMs, isOver }: { blend: number; ageMs: number; isOver: boolean }): void {
    this.#lens.follow(toArena(blendedPosition(world.player, blend)));
    this.stage.setPosition(this.#lens.offset.x, this.#lens.offset.y);

    const crates = world.grid.tiles.flatMap((tile, index) => (tile === 'crate' ? index : []));
    const arrivals = world.reinforcements.filter(
      ({ kind, arrivesAt }) => kind !== 'target' && arrivesAt - world.tick < ARRIVAL_WARNING_TICKS,
    );

    this.#crates.sync(crates);
    this.#pickups.sync(world.pickups, ({ object }, { at: { x } }) => {
      object.magnify(1 + 0.07 * wave(ageMs + x * 90, 900)).setRotation(0.14 * wave(ageMs + x * 200, 1700));
    });
    this.#arrivals.sync(isOver ? [] : arrivals, ({ object }) => object.magnify(0.85 + 0.08 * wave(ageMs, 300)));
    this.#wrecks.sync(world.outcome === 'lost' ? [world.player] : [], ({ object }, { hull }) => object.face(hull));
    this.#tanks.sync(this.#isCleared ? [world.player] : livingTanks(world), (view) => view.draw(world, blend));
    this.#shells.sync(isOver ? [] : world.shells, ({ object }, shell) => {
      object.moveTo(blendedPosition(shell, blend)).face(shell.velocity);
    });

    this.#warnings.clear();
    for (const enemy of isOver ? [] : world.enemies) this.#drawWarning(world, enemy);
  }

  /** The line that an enemy is about to fire along. It firms up as the shot nears. */
  #drawWarning(world: World, { at, turret, firesAt }: Tank): void {
    if (firesAt === undefined) return;

    let end = at;
    while (!blocksShells(world.grid, end)) end = add(end, turret, 0.1);

    const urgency = 1 - (firesAt - world.tick) / ticks(WARNING_SECONDS);
    const from = toStage(add(at, turret, MUZZLE_REACH));
    const to = toStage(end);
    this.#warnings
      .lineStyle(9 - 6 * urgency, hex(COLOURS.red), 0.3 + 0.7 * urgency)
      .lineBetween(from.x, from.y, to.x, to.y);
  }
}
