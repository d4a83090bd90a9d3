import type Phaser from 'phaser';
import type { Setting } from '../../src/game/levels/level.ts';
import type { Pickup } from '../../src/game/world/arena.ts';
import { ARRIVAL_WARNING_TICKS } from '../../src/game/world/step-world.ts';
import { type Grid, tileCentre } from '../../src/game/world/terrain.ts';
import { add, subtract, type Vector } from '../../src/game/world/vector.ts';
import {
  type Bomb,
  type Enemy,
  type Happening,
  livingTanks,
  type Mine,
  PLAYER_ID,
  type Player,
  type Reinforcement,
  type Shell,
  type Tank,
  type World,
} from '../../src/game/world/world.ts';
import { onFrame, wave } from '../look/animate.ts';
import type { Comfort } from '../look/comfort.ts';
import { addPainting } from '../look/painting.ts';
import type { SpriteName } from '../look/sprite-names.ts';
import { Sprite } from '../look/sprites.ts';
import { blendedPosition, toArena, toStage } from './arena-space.ts';
import { Effects } from './effects.ts';
import { Lens } from './lens.ts';
import { paintArena } from './paint-arena.ts';
import { Roster } from './roster.ts';
import { drawSignals } from './signals-view.ts';
import { TankView } from './tank-view.ts';
import { addWeather } from './weather.ts';

/** In screen units: how high a bomb seems to fly. */
const BOMB_ARC = 110;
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
  readonly #tanks: Roster<Player | Enemy, TankView>;
  readonly #mines: SpriteRoster<Mine>;
  readonly #bombs: SpriteRoster<Bomb>;
  #gridShown: Grid | undefined;
  #isCleared = false;

  constructor(scene: Phaser.Scene, setting: Setting, comfort: () => Comfort) {
    const { layout, goal, look } = setting;
    this.#lens = new Lens(layout);
    const ground = addPainting(scene, (pen, dice) => paintArena(pen, dice, setting, scene), this.#lens);
    const floor = scene.add.container();
    const tanks = scene.add.container();
    const air = scene.add.container();
    const all = scene.add.container(0, 0, [ground, floor, tanks, air]);
    this.stage = scene.add.container(0, 0, [all]).setScale(this.#lens.zoom);

    this.#effects = new Effects(scene, { all, floor, air }, { area: this.#lens.area, comfort });
    this.#warnings = scene.add.graphics();
    floor.add(this.#warnings);

    const sprite = (name: SpriteName, at: Vector): { object: Sprite } => ({
      object: new Sprite(scene, name, toStage(at)),
    });
    this.#crates = new Roster(floor, (index) => sprite('crate', tileCentre(layout, index)));
    this.#pickups = new Roster(floor, ({ kind, at }) => sprite(kind, at));
    this.#arrivals = new Roster(floor, ({ post }) => sprite('warning', post.at));
    this.#mines = new Roster(floor, ({ at, ownerId }) => sprite(ownerId === PLAYER_ID ? 'player-mine' : 'mine', at));
    this.#bombs = new Roster(air, ({ from }) => sprite('bomb', from));
    this.#wrecks = new Roster(tanks, ({ at }) => sprite('wreck', at));
    this.#tanks = new Roster(tanks, (tank) => new TankView(scene, tank, this.#effects));
    this.#shells = new Roster(air, ({ at, ownerId }) =>
      sprite(ownerId === PLAYER_ID ? 'player-shell' : 'enemy-shell', at),
    );

    addWeather(scene, look);

    for (const exit of goal === 'reachExit' ? layout.exits : []) {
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

    const arrivals = world.reinforcements.filter(
      ({ post, arrivesAt }) => post.kind !== 'target' && arrivesAt - world.tick < ARRIVAL_WARNING_TICKS,
    );

    if (world.grid !== this.#gridShown)
      this.#crates.sync(world.grid.tiles.flatMap((tile, index) => (tile === 'crate' ? index : [])));
    this.#gridShown = world.grid;
    this.#pickups.sync(world.pickups, ({ object }, { at: { x } }) => {
      object.magnify(1 + 0.07 * wave(ageMs + x * 90, 900)).setRotation(0.14 * wave(ageMs + x * 200, 1700));
    });
    this.#arrivals.sync(isOver ? [] : arrivals, ({ object }) => object.magnify(0.85 + 0.08 * wave(ageMs, 300)));
    this.#wrecks.sync(world.outcome === 'lost' ? [world.player] : [], ({ object }, { hull }) => object.face(hull));
    this.#tanks.sync(this.#isCleared ? [world.player] : livingTanks(world), (view) => view.draw(world, blend));
    this.#shells.sync(isOver ? [] : world.shells, ({ object }, shell) => {
      object
        .moveTo(blendedPosition(shell, blend))
        .face(shell.velocity)
        .magnify(shell.ownerId === PLAYER_ID ? 1.1 : 1.4);
    });

    this.#mines.sync(world.mines, ({ object }, { at }) => object.magnify(1 + 0.06 * wave(ageMs + at.x * 170, 700)));
    this.#bombs.sync(isOver ? [] : world.bombs, ({ object }, { from, at, firedAt, landsAt }) => {
      const flown = Math.min((world.tick + blend - firedAt) / (landsAt - firedAt), 1);
      const height = 4 * flown * (1 - flown);
      const over = toStage(add(from, subtract(at, from), flown));
      object
        .setPosition(over.x, over.y - BOMB_ARC * height)
        .magnify(1 + height)
        .setRotation(flown * 9);
    });

    this.#warnings.clear();
    if (!isOver) drawSignals(this.#warnings, world);
  }
}
