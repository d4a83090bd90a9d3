import type Phaser from 'phaser';
import type { Choice } from '../../../machines/brains/percepts-and-stances.ts';
import { usesGun } from '../../../machines/brains/strikes.ts';
import { stanceOf } from '../../../src/game/world/enemies/brain.ts';
import { shielderOf } from '../../../src/game/world/enemies/shields.ts';
import { isConcealed, isHiddenFrom, isUnderground } from '../../../src/game/world/hiding.ts';
import { isBoss, TANK_KINDS, TANK_RADIUS, type TankKind } from '../../../src/game/world/tank-kinds.ts';
import { terrainAt } from '../../../src/game/world/terrain.ts';
import { thawOf } from '../../../src/game/world/upgrades/frost.ts';
import { distance, scale, type Vector } from '../../../src/game/world/vector.ts';
import { type AnyTank, livingPlayers, type World } from '../../../src/game/world/world.ts';
import { drawCopy } from '../canvas/copies.ts';
import { drawOnCanvasBy } from '../canvas/quick-canvas.ts';
import { spriteOf } from '../liveries.ts';
import type { SpriteName } from '../sprite-names.ts';
import { Sprite } from '../sprites.ts';
import { blendedPosition } from './arena-space.ts';
import type { Effects } from './effects.ts';
import type { Graphics } from './pen.ts';
import { drawOnHull } from './upgrades/tank-parts.ts';

const TURRETS: Readonly<Partial<Record<TankKind, SpriteName>>> = {
  sentry: 'sentry-turret',
  gunner: 'gunner-turret',
  patroller: 'patroller-turret',
  sniper: 'sniper-turret',
  mortar: 'mortar-turret',
  bulwark: 'bulwark-turret',
  lurker: 'lurker-turret',
  operator: 'operator-turret',
  shielder: 'shielder-turret',
  rocketeer: 'rocketeer-turret',
  scarab: 'scarab-turret',
  citadel: 'citadel-turret',
  marshal: 'marshal-turret',
  warden: 'warden-turret',
  furnace: 'furnace-turret',
  prism: 'prism-turret',
  phantom: 'phantom-turret',
};

/** A body with no turret is lent one, if a maker's brain aims or fires. */
function turretOf(tank: AnyTank): SpriteName | undefined {
  if (tank.kind === 'player') return spriteOf(tank.id, 'turret');
  const needsOne = 'spawn' in tank && tank.brain?.states.some(({ stance }) => usesGun(stance));
  return TURRETS[tank.kind] ?? (needsOne ? 'gunner-turret' : undefined);
}

const TRACKLESS: readonly TankKind[] = ['target', 'mite', 'base'];

/** In the arena's pixels. */
const RECOIL = 6;
const SHADOW = { x: 3, y: 5 };
const ABOVE = { x: 0, y: -8 };
const BADGE = { x: 15, y: -17 };
const STRIPES = { x: 0, y: -25, spacing: 8 };
const BOSS_TO_TANK = 0.56;
const TREAD_SPACING = 11;
const RECOIL_TICKS = 10;
const BLINK_TICKS = 5;
/** An enemy blinks for this long before it wakes or thaws. */
const WAKING_TICKS = 48;
/** How much shows of a tank that is hidden. Players always see theirs. */
const OPACITY = { player: 0.6, cloaked: 0.1, inThicket: 0 };
/** Where several play, these are so much larger, to stand clear of the disc under each tank. */
const AMONG_FRIENDS = { shield: 1.3, turret: 1.2 };
const FADE_PER_TICK = 0.12;

function stripesOf(tank: AnyTank): number {
  return ('spawn' in tank && tank.stripes) || 0;
}

export class TankView {
  readonly object: Phaser.GameObjects.Container;
  readonly #tank: AnyTank;
  readonly #effects: Effects;
  readonly #body: Phaser.GameObjects.Container;
  readonly #shadow: Sprite;
  readonly #hull: Sprite;
  readonly #turret: Sprite | undefined;
  /** What it is under or inside, if anything. */
  readonly #covers: Readonly<Record<'bubble' | 'frost' | 'mound', Sprite>>;
  /** A drawing for each kind of armour that it may wear, and that its hull does not show. */
  readonly #armour: Readonly<Partial<Record<Choice<'armour'>, Sprite>>>;
  /** Tells an enemy with a maker's brain from the stock one. */
  readonly #badge: Sprite | undefined;
  /** One for each hit that a veteran can shrug off. */
  readonly #stripes: readonly Sprite[];
  readonly #stars: Phaser.GameObjects.Container;
  /** What upgrades add to a player's hull and turret. */
  readonly #parts: Graphics | undefined;
  readonly #size: number;
  #lastTread: Vector;
  #opacity = 1;
  #tickShown: number | undefined;

  constructor(scene: Phaser.Scene, tank: AnyTank, effects: Effects, hasUpgrades: boolean) {
    const turret = turretOf(tank);
    const isOwn = 'spawn' in tank && tank.brain !== undefined;
    this.#tank = tank;
    this.#effects = effects;
    this.#lastTread = blendedPosition(tank, 1);
    this.#size = TANK_KINDS[tank.kind].radius / TANK_RADIUS;

    this.#shadow = drawOnCanvasBy(new Sprite(scene, 'shadow'), drawCopy).magnify(this.#size);
    this.#hull = new Sprite(scene, tank.kind === 'player' ? spriteOf(tank.id, 'hull') : `${tank.kind}-hull`);
    this.#turret = turret && new Sprite(scene, turret);
    this.#body = scene.add.container(0, 0, [this.#shadow, this.#hull, ...(this.#turret ? [this.#turret] : [])]);

    this.#parts = hasUpgrades && tank.kind === 'player' ? scene.add.graphics() : undefined;
    if (this.#parts) this.#body.addAt(this.#parts, 2);

    // Armour and the mound are drawn to fit a boss.
    const fitted = (name: SpriteName): Sprite => new Sprite(scene, name).magnify(isBoss(tank.kind) ? 1 : BOSS_TO_TANK);
    this.#armour = {
      ...((isOwn || isBoss(tank.kind)) && { all: fitted('armour'), straight: fitted('facets') }),
      ...(isOwn && { front: fitted('front-armour'), allButRear: fitted('side-armour') }),
    };
    this.#body.addAt(Object.values(this.#armour), 1);
    this.#badge = isOwn ? new Sprite(scene, 'own-badge') : undefined;

    this.#covers = {
      bubble: new Sprite(scene, tank.kind === 'player' ? 'bubble' : 'enemy-bubble'),
      frost: new Sprite(scene, 'frost').magnify(this.#size),
      mound: fitted('mound'),
    };
    const stars = [0, 2.1, 4.2].map((angle) =>
      new Sprite(scene, 'star', { x: 34 * Math.cos(angle), y: 34 * Math.sin(angle) }).magnify(0.5),
    );
    this.#stars = scene.add.container(0, 0, stars);
    this.object = scene.add.container(0, 0, [this.#body, ...Object.values(this.#covers), this.#stars]);
    if (this.#badge) this.object.add(this.#badge);
    this.#stripes = Array.from({ length: stripesOf(tank) }, () => new Sprite(scene, 'stripe').magnify(1.3));
    this.object.add([...this.#stripes]);
  }

  draw(world: World, blend: number): void {
    const tank = this.#tank;
    const { tick } = world;
    const camera = this.#effects.camera();
    const at = blendedPosition(tank, blend);
    const { signal, armour } = stanceOf(tank);
    const isMarked = tank.kind === 'player' && world.players.length > 1;
    const isBelow = isUnderground(tank);
    const tremble = signal === 'rush' || isBelow ? 1.5 * Math.sin(tick * 2.1) : 0;

    // One that is hidden must not show as its view is made.
    const fade = this.#tickShown === undefined ? 1 : FADE_PER_TICK * (tick - this.#tickShown);
    this.#tickShown = tick;
    this.#opacity += Math.min(Math.max(this.#wantedOpacity(world) - this.#opacity, -fade), fade);
    this.object.setPosition(at.x + tremble, at.y).setAlpha(this.#opacity * (this.#isBlinking(world) ? 0.5 : 1));
    this.#body.setVisible(!isBelow);
    this.#shadow.moveTo(camera.directionOf(SHADOW));
    if (tank.kind === 'target' || tank.kind === 'base') this.#hull.setRotation(camera.upright);
    else this.#hull.face(tank.hull);
    this.#turret
      ?.face(tank.turret)
      .magnify(isMarked ? AMONG_FRIENDS.turret : 1)
      .moveTo(scale(tank.turret, -RECOIL * Math.max(1 - (tick - tank.firedAt) / RECOIL_TICKS, 0)));

    if (this.#parts && tank.kind === 'player') drawOnHull(this.#parts.clear(), world, tank);
    this.#badge?.moveTo(camera.directionOf(scale(BADGE, this.#size))).setRotation(camera.upright);
    for (const [index, stripe] of this.#stripes.entries())
      stripe
        .setVisible(index < stripesOf(tank))
        .moveTo(camera.directionOf({ x: STRIPES.x, y: STRIPES.y - index * STRIPES.spacing }))
        .setRotation(camera.upright);
    for (const [kind, sprite] of Object.entries(this.#armour)) sprite.setVisible(kind === armour).face(tank.hull);
    this.#armour.straight?.setRotation(this.#effects.motion().shake ? tick / 90 : 0);
    this.#covers.mound.setVisible(isBelow).setRotation(tick / 9);
    this.#covers.bubble
      .setVisible(tank.kind === 'player' ? tank.hasShield : shielderOf(world, tank) !== undefined)
      .setRotation(camera.upright)
      .magnify((isMarked ? AMONG_FRIENDS.shield : 1) + 0.04 * Math.sin(tick / 7));
    this.#covers.frost.setVisible('spawn' in tank && tick < thawOf(world, tank)).setRotation(camera.upright);
    this.#stars
      .setVisible(signal === 'dazed')
      .copyPosition(camera.directionOf(ABOVE))
      .setRotation(tick / 10);

    const hasTracks = tank.kind === 'player' ? !world.abilities.hovers : !TRACKLESS.includes(tank.kind);
    if (hasTracks && distance(at, this.#lastTread) > TREAD_SPACING) {
      this.#lastTread = at;
      if (isBelow) this.#effects.burst(at, { smoke: 2 });
      else this.#effects.leaveTread(at, tank.hull, { isBold: stanceOf(tank).cover === 'cloaked' });
    }
  }

  #wantedOpacity(world: World): number {
    const tank = this.#tank;
    if (!('spawn' in tank)) return isConcealed(world, tank) ? OPACITY.player : 1;
    const isHiddenFromAll =
      isConcealed(world, tank) && livingPlayers(world).every(({ at }) => isHiddenFrom(world, tank, at));
    if (world.tick < tank.wakesAt || !isHiddenFromAll) return 1;
    return terrainAt(world.grid, tank.at) === 'thicket' ? OPACITY.inThicket : OPACITY.cloaked;
  }

  /** With flashes off, it stays faint for as long as it would blink. */
  #isBlinking(world: World): boolean {
    const { tick, outcome } = world;
    const tank = this.#tank;
    const ticksToWake = 'spawn' in tank ? Math.max(tank.wakesAt, thawOf(world, tank)) - tick : 0;
    const isDue = (ticksToWake > 0 && ticksToWake < WAKING_TICKS) || tick < tank.safeUntil;
    const isOffBeat = !this.#effects.motion().flashes || Math.floor(tick / BLINK_TICKS) % 2 === 1;
    return isDue && outcome === 'undecided' && isOffBeat;
  }
}
