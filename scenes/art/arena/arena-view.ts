import type Phaser from 'phaser';
import type { Grid, Level, Pickup } from '../../../machines/level.ts';
import { ARRIVAL_WARNING_TICKS } from '../../../src/game/world/step-world.ts';
import { tileCentre } from '../../../src/game/world/terrain.ts';
import { add, subtract, type Vector } from '../../../src/game/world/vector.ts';
import {
  type Bomb,
  type Enemy,
  livingTanks,
  type Mine,
  PLAYER_ID,
  type Player,
  type Reinforcement,
  type Shell,
  type Tank,
  type World,
  type WorldEvent,
} from '../../../src/game/world/world.ts';
import { onFrame, wave } from '../animate.ts';
import { addPainting } from '../painting.ts';
import type { MotionSettings } from '../reduced-motion.ts';
import type { SpriteName } from '../sprite-names.ts';
import { Sprite } from '../sprites.ts';
import { ArenaCamera } from './arena-camera.ts';
import { blendedPosition, pixelsToTiles, tilesToPixels } from './arena-space.ts';
import { Effects } from './effects.ts';
import { paintArena } from './paint-arena.ts';
import { drawSignals } from './signals-view.ts';
import { TankView } from './tank-view.ts';
import { ViewList } from './view-list.ts';
import { addWeather } from './weather.ts';

/** In screen units: how high a bomb seems to fly. */
const BOMB_ARC = 110;
const TRAIL_EVERY_TICKS = 2;

type SpriteList<TItem> = ViewList<TItem, { object: Sprite }>;

/** Draws a world. It reads the world and never changes it. */
export class ArenaView {
  /** Holds all that is drawn in the arena. */
  readonly root: Phaser.GameObjects.Container;
  readonly #camera: ArenaCamera;
  readonly #effects: Effects;
  readonly #warnings: Phaser.GameObjects.Graphics;
  readonly #crates: SpriteList<number>;
  readonly #pickups: SpriteList<Pickup>;
  readonly #arrivals: SpriteList<Reinforcement>;
  readonly #wrecks: SpriteList<Tank>;
  readonly #shells: SpriteList<Shell>;
  readonly #tanks: ViewList<Player | Enemy, TankView>;
  readonly #mines: SpriteList<Mine>;
  readonly #bombs: SpriteList<Bomb>;
  #gridShown: Grid | undefined;
  #isCleared = false;

  constructor(scene: Phaser.Scene, level: Level, motion: () => MotionSettings) {
    const { layout, goal, look } = level;
    this.#camera = new ArenaCamera(layout);
    const ground = addPainting(scene, (pen, random) => paintArena(pen, random, level, scene), this.#camera);
    const floor = scene.add.container();
    const tanks = scene.add.container();
    const air = scene.add.container();
    const all = scene.add.container(0, 0, [ground, floor, tanks, air]);
    this.root = scene.add.container(0, 0, [all]).setScale(this.#camera.zoom);

    this.#effects = new Effects(scene, { all, floor, air }, { area: this.#camera.area, motion });
    this.#warnings = scene.add.graphics();
    floor.add(this.#warnings);

    const sprite = (name: SpriteName, at: Vector): { object: Sprite } => ({
      object: new Sprite(scene, name, tilesToPixels(at)),
    });
    this.#crates = new ViewList(floor, (index) => sprite('crate', tileCentre(layout, index)));
    this.#pickups = new ViewList(floor, ({ kind, at }) => sprite(kind, at));
    this.#arrivals = new ViewList(floor, ({ spawn }) => sprite('warning', spawn.at));
    this.#mines = new ViewList(floor, ({ at, ownerId }) => sprite(ownerId === PLAYER_ID ? 'player-mine' : 'mine', at));
    this.#bombs = new ViewList(air, ({ from }) => sprite('bomb', from));
    this.#wrecks = new ViewList(tanks, ({ at }) => sprite('wreck', at));
    this.#tanks = new ViewList(tanks, (tank) => new TankView(scene, tank, this.#effects));
    this.#shells = new ViewList(air, ({ at, ownerId }) =>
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
    return pixelsToTiles(this.#camera.fromScreen(point));
  }

  /** Shows what one tick brought. */
  show(world: World, events: readonly WorldEvent[]): void {
    for (const event of events) this.#effects.show(event);
    if (world.outcome !== 'undecided' || world.tick % TRAIL_EVERY_TICKS !== 0) return;

    for (const shell of world.shells) this.#effects.burst(tilesToPixels(shell.was), { trail: 1 });
  }

  /** Blows up the enemies that are left, as a send-off. They are not drawn again. */
  clearEnemies(world: World): void {
    this.#isCleared = true;
    for (const { at } of world.enemies) this.#effects.explode(tilesToPixels(at), 1);
  }

  draw(world: World, { blend, ageMs, isOver }: { blend: number; ageMs: number; isOver: boolean }): void {
    this.#camera.follow(pixelsToTiles(blendedPosition(world.player, blend)));
    this.root.setPosition(this.#camera.offset.x, this.#camera.offset.y);

    const arrivals = world.reinforcements.filter(
      ({ spawn, arrivesAt }) => spawn.kind !== 'target' && arrivesAt - world.tick < ARRIVAL_WARNING_TICKS,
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
      const over = tilesToPixels(add(from, subtract(at, from), flown));
      object
        .setPosition(over.x, over.y - BOMB_ARC * height)
        .magnify(1 + height)
        .setRotation(flown * 9);
    });

    this.#warnings.clear();
    if (!isOver) drawSignals(this.#warnings, world);
  }
}
