import type Phaser from 'phaser';
import { isBoss, type TankKind } from '../../../../src/game/world/tank-kinds.ts';
import { add, type Vector, ZERO } from '../../../../src/game/world/vector.ts';
import type { AnyTank, Enemy, World, WorldEvent } from '../../../../src/game/world/world.ts';
import { THEMES } from '../../themes.ts';
import { TILE, tilesToPixels } from '../arena-space.ts';
import type { Effects, Layers } from '../effects.ts';
import { ViewList } from '../view-list.ts';
import { throwConfetti } from './confetti.ts';
import { climaxOf } from './cues.ts';
import { EntranceView, isEntering, poseBoss } from './entrance-view.ts';
import { playFinale, type Stage } from './finale.ts';
import { FloorMarks } from './floor-marks.ts';
import { giveOffFumes } from './fumes.ts';
import { Glows } from './glows.ts';
import { stirWater } from './water-life.ts';
import { Wreckage } from './wreckage.ts';

const DUST_PUFFS = 14;

/** A battle's lighting and its big moments. Drawing sets nothing off, so neither does a seek or a rewind. */
export class Staging {
  readonly #scene: Phaser.Scene;
  readonly #stage: Stage;
  readonly #effects: Effects;
  readonly #glows: Glows | undefined;
  readonly #entrances: ViewList<Enemy, EntranceView>;
  readonly #floorMarks: FloorMarks;
  readonly #wreckage: Wreckage;
  /** Which way the last tank of each kind was drawn, since its end does not say. */
  readonly #hulls = new Map<TankKind, Vector>();
  #wonAt: Vector | undefined;

  constructor(scene: Phaser.Scene, layers: Layers, effects: Effects, first: World) {
    const lens = scene.add.container();
    layers.all.parentContainer.add(lens);
    this.#scene = scene;
    this.#stage = { ...layers, lens: lens.add(layers.all) };
    this.#effects = effects;
    this.#glows = THEMES[first.level.look].darkness && new Glows(scene, layers.floor, first);
    this.#floorMarks = new FloorMarks(scene, layers.floor);
    this.#wreckage = new Wreckage(scene, layers, effects);
    stirWater(scene, layers.floor, first.level);
    this.#entrances = new ViewList(scene.add.container(), (boss) => new EntranceView(scene, boss, effects.camera()));
  }

  /** Where in the world the battle was won, once that has been shown. */
  get wonAt(): Vector | undefined {
    return this.#wonAt;
  }

  show(world: World, events: readonly WorldEvent[]): void {
    for (const event of events) {
      if (this.#effects.motion().flashes) this.#glows?.flare(event);
      if (event.type === 'enemyDestroyed')
        this.#wreckage.add({ ...event, hull: this.#hulls.get(event.kind) ?? ZERO }, world.tick);
    }
    giveOffFumes(this.#effects, world);

    const climax = climaxOf(world, events);
    if (!climax) return;
    if (climax.kind !== 'loss') this.#wonAt = climax.at;
    playFinale(this.#scene, this.#stage, this.#effects, climax);
  }

  draw(world: World, blend: number, isOver: boolean): void {
    this.#wreckage.draw(world.tick);
    this.#glows?.draw(world, blend, isOver);
    const frame = { tick: world.tick + blend, camera: this.#effects.camera(), isCalm: !this.#effects.motion().shake };
    this.#floorMarks.draw(world, { ...frame, blend });
    const entering = world.enemies.filter((enemy) => !isOver && isBoss(enemy.kind) && isEntering(enemy, world.tick));
    this.#entrances.sync(entering, (view, boss) => view.draw(boss, frame));
  }

  /** Call once a tank has been drawn. */
  pose(picture: Phaser.GameObjects.Container, tank: AnyTank, tick: number): void {
    this.#hulls.set(tank.kind, tank.hull);
    if ('spawn' in tank && isBoss(tank.kind)) poseBoss(picture, tank, tick, !this.#effects.motion().shake);
  }

  /** For a win, which the countdown can bring as well as the world. */
  celebrate(): void {
    if (this.#effects.motion().shake) throwConfetti(this.#scene);
  }

  /** The thud and the dust of a boss's landing. */
  land(at: Vector): void {
    this.#effects.show({ type: 'crashed', at });
    for (let puff = 0; puff < DUST_PUFFS; puff++) {
      const angle = (2 * Math.PI * puff) / DUST_PUFFS;
      this.#effects.burst(add(tilesToPixels(at), { x: Math.cos(angle), y: Math.sin(angle) }, 1.2 * TILE), { smoke: 3 });
    }
  }
}
