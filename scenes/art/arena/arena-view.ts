import type Phaser from 'phaser';
import { NO_ABILITIES } from '../../../machines/expedition/abilities.ts';
import { type Grid, isVersus, type Pickup } from '../../../machines/level.ts';
import { MINE_RADIUS, radiusOfMine } from '../../../src/game/world/explosives.ts';
import { findPlayer } from '../../../src/game/world/sides.ts';
import { ARRIVAL_WARNING_TICKS } from '../../../src/game/world/step-world.ts';
import { tileCentre } from '../../../src/game/world/terrain.ts';
import { isStray, widthOf } from '../../../src/game/world/upgrades/shell-effects.ts';
import { add, subtract, type Vector, ZERO } from '../../../src/game/world/vector.ts';
import {
  type AnyTank,
  type Bomb,
  type Delivery,
  type Enemy,
  livingTanks,
  livingTargets,
  type Mine,
  type Reinforcement,
  type Shell,
  type Tank,
  type World,
  type WorldEvent,
} from '../../../src/game/world/world.ts';
import { onFrame, wave } from '../animate.ts';
import { drawCopy } from '../canvas/copies.ts';
import { drawOnCanvasBy } from '../canvas/quick-canvas.ts';
import { spriteOf } from '../liveries.ts';
import type { MotionSettings } from '../reduced-motion.ts';
import { type Room, withScreen } from '../screen.ts';
import type { SpriteName } from '../sprite-names.ts';
import { Sprite } from '../sprites.ts';
import { AllyView, feedSmoke } from './ally-view.ts';
import type { ArenaCamera } from './arena-camera.ts';
import { ArenaGround } from './arena-ground.ts';
import { blendedPosition, pixelsToTiles, TILE, tilesToPixels } from './arena-space.ts';
import { drawBeams } from './beams-view.ts';
import { raiseDust } from './devices/device-dust.ts';
import { DevicesView } from './devices/devices-view.ts';
import { Effects } from './effects.ts';
import { drawFire, feedFire } from './fire-view.ts';
import { MarksView } from './marks-view.ts';
import { PointersView } from './pointers/pointers-view.ts';
import { exitsShown } from './pointers/sights.ts';
import { PortalGlide } from './portal-glide.ts';
import { SecretExitView } from './secret-exit-view.ts';
import { drawSignals } from './signals-view.ts';
import { Staging } from './staging/staging.ts';
import { TankView } from './tank-view.ts';
import { UpgradesView } from './upgrades/upgrades-view.ts';
import { ViewList } from './view-list.ts';
import { addWeather } from './weather.ts';

/** In the arena's pixels: how high a bomb seems to fly. */
const BOMB_ARC = { x: 0, y: -110 };
const FALL_TICKS = 90;
const TRAIL_EVERY_TICKS = 2;
/** In tiles off the screen. The camera can come so far before a tank's tracks have faded. */
const TRACKS_BEYOND = 8;

interface Crate {
  readonly index: number;
  readonly at: Vector;
}

type SpriteList<TItem> = ViewList<TItem, { object: Sprite }>;

function cratesOf(grid: Grid): Crate[] {
  const crates: Crate[] = [];
  for (let index = grid.tiles.indexOf('crate'); index >= 0; index = grid.tiles.indexOf('crate', index + 1))
    crates.push({ index, at: tileCentre(grid, index) });
  return crates;
}

/** Of a player's shell, beside a plain one. */
function sizeOf(world: World, shell: Shell): number {
  return shell.role === 'shard' ? 0.65 : 1 + 3 * widthOf(world, shell);
}

/** Draws a world. It reads the world and never changes it. */
export class ArenaView {
  /** Holds all that is placed in the arena's own pixels, and turns with it. */
  readonly field: Phaser.GameObjects.Container;
  /** Under the tanks. */
  readonly floor: Phaser.GameObjects.Container;
  readonly staging: Staging;
  readonly #ground: ArenaGround;
  readonly #effects: Effects;
  readonly #warnings: Phaser.GameObjects.Graphics;
  readonly #crates: SpriteList<number>;
  readonly #pickups: SpriteList<Pickup>;
  readonly #arrivals: SpriteList<Reinforcement>;
  readonly #deliveries: SpriteList<Delivery>;
  readonly #marks: MarksView;
  readonly #wrecks: SpriteList<Tank>;
  readonly #shells: SpriteList<Shell>;
  readonly #tanks: ViewList<AnyTank, TankView>;
  readonly #mines: SpriteList<Mine>;
  readonly #bombs: SpriteList<Bomb>;
  readonly #devices: DevicesView;
  readonly #ally: AllyView | undefined;
  readonly #secretExit: SecretExitView | undefined;
  readonly #upgrades: UpgradesView | undefined;
  readonly #pointers: PointersView;
  readonly #glide = new PortalGlide();
  #gridShown: Grid | undefined;
  #crateTiles: readonly Crate[] = [];
  #isCleared = false;
  #drawAgain: (() => void) | undefined;

  /** It can draw any world with the same level and players as this one. */
  constructor(scene: Phaser.Scene, first: World, motion: () => MotionSettings, room: Room = 'arena') {
    const { level } = first;
    const { layout, look } = level;
    this.#ground = new ArenaGround(scene, level, { room });
    const floor = scene.add.container();
    const tanks = scene.add.container();
    const air = scene.add.container();
    const marks = scene.add.container();
    this.field = scene.add.container(0, 0, [floor, tanks, air, marks]);
    this.floor = floor;
    this.#marks = new MarksView(scene, marks);
    const all = scene.add.container(0, 0, [this.#ground.image, this.field]);
    this.#ground.root.add(all);

    this.#effects = new Effects(scene, { all, floor, air }, { camera: () => this.camera, motion });
    this.staging = new Staging(scene, { all, floor, air }, this.#effects, first);
    this.#devices = new DevicesView(scene, floor, first);
    this.#ally = first.ally && new AllyView(scene, { floor, air }, first, first.ally);
    this.#secretExit = layout.secretExit && new SecretExitView(scene, { floor, air }, layout.secretExit);
    this.#upgrades = first.abilities === NO_ABILITIES ? undefined : new UpgradesView(scene, { floor, air });
    this.#warnings = scene.add.graphics();
    floor.add(this.#warnings);

    const sprite = (name: SpriteName, at: Vector): { object: Sprite } => ({
      object: new Sprite(scene, name, tilesToPixels(at)).setRotation(this.camera.upright),
    });
    this.#crates = new ViewList(floor, (index) => ({
      object: drawOnCanvasBy(sprite('crate', tileCentre(layout, index)).object, drawCopy),
    }));
    this.#pickups = new ViewList(floor, ({ kind, at }) => sprite(kind, at));
    this.#arrivals = new ViewList(floor, ({ spawn }) => sprite('warning', spawn.at));
    this.#mines = new ViewList(floor, ({ at, ownerId }) =>
      sprite(findPlayer(first, ownerId) ? spriteOf(ownerId, 'mine') : 'mine', at),
    );
    this.#deliveries = new ViewList(air, ({ pickup }) => sprite(pickup.kind, pickup.at));
    this.#bombs = new ViewList(air, ({ from }) => sprite('bomb', from));
    this.#wrecks = new ViewList(tanks, ({ at }) => sprite('wreck', at));
    this.#tanks = new ViewList(tanks, (tank) => new TankView(scene, tank, this.#effects, this.#upgrades !== undefined));
    this.#shells = new ViewList(air, ({ at, ownerId, follows }) =>
      sprite(
        findPlayer(first, ownerId) ? spriteOf(ownerId, 'shell') : follows === undefined ? 'enemy-shell' : 'rocket',
        at,
      ),
    );

    addWeather(scene, look);

    this.#pointers = new PointersView(scene, room);

    const flags = exitsShown(level).map((exit) => {
      const [{ object: pad }, { object: flag }] = [sprite('pad', exit), sprite('flag', exit)];
      floor.add(pad);
      air.add(flag);
      onFrame(scene, (ageMs) => pad.setRotation(ageMs / 1500));
      return flag;
    });

    // A paused scene has no frames in which to catch up.
    withScreen(scene, () => {
      const { upright } = this.camera;
      this.field.setRotation(-upright).copyPosition(this.camera.show(ZERO));
      for (const flag of flags) flag.setRotation(upright);
      this.#drawAgain?.();
    });
  }

  get camera(): ArenaCamera {
    return this.#ground.camera;
  }

  /** The point of the world that is drawn at a point of the screen. */
  pointAt(point: Vector): Vector {
    return pixelsToTiles(this.camera.fromScreen(point));
  }

  /** Whether a point of the world is drawn in the top half of the screen, once the camera is on it. */
  isInTopHalf(point: Vector): boolean {
    return this.camera.show(tilesToPixels(point)).y < (this.camera.grid.height * TILE) / 2;
  }

  /** Shows what one tick brought. */
  show(world: World, events: readonly WorldEvent[]): void {
    for (const event of events) this.#effects.show(event);
    this.staging.show(world, events);
    for (const event of events) raiseDust(this.#effects, world, event);
    // With reduced motion, the camera cuts.
    this.#glide.hear(world, this.#effects.motion().shake ? events : []);
    if (world.outcome !== 'undecided' || world.tick % TRAIL_EVERY_TICKS !== 0) return;

    for (const { was, follows, role } of world.shells)
      if (!isStray({ role }))
        this.#effects.burst(tilesToPixels(was), follows === undefined ? { trail: 1 } : { exhaust: 1 });
    feedSmoke(this.#effects, world);
    feedFire(this.#effects, world);
  }

  /** No enemy is drawn again. Those that are given blow up, as a send-off. */
  clearEnemies(enemies: readonly Enemy[]): void {
    this.#isCleared = true;
    for (const { at } of enemies) this.#effects.explode(tilesToPixels(at), 1);
  }

  draw(world: World, { blend, ageMs, isOver }: { blend: number; ageMs: number; isOver: boolean }): void {
    this.#drawAgain = () => this.draw(world, { blend, ageMs, isOver });
    const present = world.players.filter(({ hasLeft }) => !hasLeft);
    this.#ground.follow(present.map((player) => this.#glide.pointFor(player, world, blend, this.camera)));
    const { upright } = this.camera;

    const moment = { camera: this.camera, blend, isCalm: !this.#effects.motion().shake };
    this.#devices.draw(world, moment);
    if (world.ally) this.#ally?.draw(world, world.ally, moment);
    this.#secretExit?.draw(world, blend, this.#effects);
    this.#pointers.draw(world, this.camera, isOver);

    const arrivals = world.reinforcements.filter(
      ({ spawn, arrivesAt }) => spawn.kind !== 'target' && arrivesAt - world.tick < ARRIVAL_WARNING_TICKS,
    );

    const [isSeen, isNear] = [this.camera.sight(), this.camera.sight(TRACKS_BEYOND)];
    const seen = <TThing extends { at: Vector }>(things: readonly TThing[]): TThing[] =>
      things.filter(({ at }) => isSeen(at));
    const pickups = seen(world.pickups);

    if (world.grid !== this.#gridShown) this.#crateTiles = cratesOf(world.grid);
    this.#gridShown = world.grid;
    this.#crates.sync(
      seen(this.#crateTiles).map(({ index }) => index),
      ({ object }) => object.setRotation(upright),
    );
    this.#pickups.sync(pickups, ({ object }, { at: { x } }) => {
      object.magnify(1 + 0.07 * wave(ageMs + x * 90, 900)).setRotation(upright + 0.14 * wave(ageMs + x * 200, 1700));
    });
    this.#arrivals.sync(isOver ? [] : arrivals, ({ object }) =>
      object.magnify(0.85 + 0.08 * wave(ageMs, 300)).setRotation(upright),
    );
    this.#wrecks.sync(
      present.filter(({ health }) => health <= 0),
      ({ object }, { hull }) => object.face(hull),
    );
    const tanks = (this.#isCleared ? livingTargets(world) : livingTanks(world)).filter(({ at }) => isNear(at));
    this.#tanks.sync(tanks, (view, tank) => {
      view.draw(world, blend);
      this.staging.pose(view.object, tank, world.tick + blend);
    });
    this.staging.draw({ ...world, pickups }, blend, isOver);
    this.#shells.sync(isOver ? [] : world.shells, ({ object }, shell) => {
      object
        .moveTo(blendedPosition(shell, blend))
        .face(shell.velocity)
        .magnify(
          shell.follows !== undefined || (findPlayer(world, shell.ownerId) && !isVersus(world.level))
            ? 1.1 * sizeOf(world, shell)
            : 1.4,
        );
    });

    this.#mines.sync(seen(world.mines), ({ object }, mine) =>
      object
        .moveTo(tilesToPixels(mine.at))
        .magnify(radiusOfMine(world, mine) / MINE_RADIUS + 0.06 * wave(ageMs + mine.at.x * 170, 700))
        .setRotation(upright),
    );
    this.#bombs.sync(isOver ? [] : world.bombs, ({ object }, { from, at, firedAt, landsAt }) => {
      const flown = Math.min((world.tick + blend - firedAt) / (landsAt - firedAt), 1);
      const height = 4 * flown * (1 - flown);
      const over = tilesToPixels(add(from, subtract(at, from), flown));
      object
        .moveTo(add(over, this.camera.directionOf(BOMB_ARC), height))
        .magnify(1 + height)
        .setRotation(flown * 9);
    });

    this.#upgrades?.draw(world, { blend, upright, isOver });
    this.#warnings.clear();
    if (!this.#isCleared) drawBeams(this.#warnings, world, moment);
    if (!isOver) drawSignals(this.#warnings, world);
    drawFire(this.#warnings, world);
    this.#marks.draw(world, { camera: this.camera, pen: this.#warnings, blend, ageMs });

    // A pickup falls out of the sky, on to its shadow.
    this.#deliveries.sync(isOver ? [] : world.deliveries, ({ object }, { pickup, arrivesAt }) => {
      const height = Math.min(Math.max(arrivesAt - world.tick - blend, 0) / FALL_TICKS, 1);
      const { x, y } = tilesToPixels(pickup.at);
      this.#warnings.fillStyle(0, 0.25).fillCircle(x, y, 18 * (1.2 - 0.5 * height));
      this.#warnings.lineStyle(3, 0xffffff, 0.9).strokeCircle(x, y, 22 + 14 * height);
      object
        .moveTo(add({ x, y }, this.camera.directionOf(BOMB_ARC), height / 2))
        .magnify(1 + height / 2)
        .setAlpha(1 - 0.8 * height)
        .setRotation(upright);
    });
  }
}
