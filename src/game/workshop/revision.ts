import type { Terrain } from '../../../machines/level.ts';
import { FRIENDS } from '../levels/pieces.ts';
import { LIMITS } from '../levels/tiled/limits.ts';
import type { Vector } from '../world/vector.ts';
import { canShareTile, canStandOn, isBridge } from './footing.ts';
import type { Plan, Thing } from './plan.ts';

/** A plan while it is being changed. It keeps every tile lawful, and the start on the map. */
export class Revision {
  /** Why something that was asked for was not done. */
  refusal: string | undefined;
  readonly #plan: Plan;
  readonly #tiles: Terrain[];
  /** By position in `tiles`. */
  readonly #things = new Map<number, readonly Thing[]>();
  readonly #counts = { things: 0, enemies: 0 };
  #nextId = 0;

  constructor(plan: Plan) {
    this.#plan = plan;
    this.#tiles = [...plan.tiles];
    for (const thing of plan.things) this.#add(thing);
  }

  /** Friends' starts are numbered anew, and wires go with either of their ends. */
  get plan(): Plan {
    const all = [...this.#things.values()].flat();
    const friends = FRIENDS.flatMap((name) => all.filter((thing) => thing.name === name));
    const ids = new Set(all.map(({ id }) => id));
    return {
      ...this.#plan,
      tiles: this.#tiles,
      things: all.map((thing) =>
        thing.role === 'otherPlayer' ? { ...thing, name: FRIENDS[friends.indexOf(thing)] ?? thing.name } : thing,
      ),
      wires: this.#plan.wires.filter((ends) => ends.every((id) => ids.has(id))),
    };
  }

  newId(): number {
    return this.#nextId++;
  }

  thingsAt(tile: Vector): readonly Thing[] {
    return this.#things.get(this.#indexOf(tile)) ?? [];
  }

  /** Terrain goes round what could not stand on it. */
  paint(tile: Vector, terrain: Terrain): void {
    const things = this.thingsAt(tile);
    if (things.every((thing) => canStandOn(thing, terrain, things))) this.#tiles[this.#indexOf(tile)] = terrain;
  }

  /** Clears the tile of whatever is in the thing's way, terrain included. Returns whether it could. */
  put(thing: Thing): boolean {
    const inTheWay = this.thingsAt(thing.tile).filter((other) => !canShareTile(thing, other));
    const refusal = this.#refusalOf(thing, inTheWay);
    this.refusal = refusal ?? this.refusal;
    if (refusal) return false;

    for (const other of inTheWay) this.lift(other);
    this.#add(thing);
    this.#settle(thing.tile);
    return true;
  }

  /** Takes off even the start, which the caller must put back. */
  lift(thing: Thing): void {
    const things = this.thingsAt(thing.tile);
    if (!things.includes(thing)) return;
    this.#things.set(
      this.#indexOf(thing.tile),
      things.filter((other) => other !== thing),
    );
    this.#count(thing, -1);
    this.#settle(thing.tile);
  }

  /** The things on a tile, or if it has none, its terrain. With `isThorough`, both. */
  erase(tile: Vector, { isThorough = false } = {}): void {
    const things = this.thingsAt(tile).filter(({ role }) => role !== 'player');
    for (const thing of things) this.lift(thing);
    if (isThorough || things.length === 0) this.paint(tile, 'ground');
  }

  #refusalOf(thing: Thing, inTheWay: readonly Thing[]): string | undefined {
    const { things, enemies } = this.#counts;
    if (inTheWay.some(({ role }) => role === 'player')) return 'Your tank starts there.';
    if (things - inTheWay.length >= LIMITS.objects) return `A map holds ${LIMITS.objects} things at most.`;
    const replacesEnemy = inTheWay.some(({ role }) => role === 'enemy');
    if (thing.role === 'enemy' && !replacesEnemy && enemies >= LIMITS.enemies)
      return `A map holds ${LIMITS.enemies} enemies at most.`;
    return undefined;
  }

  #settle(tile: Vector): void {
    const [things, index] = [this.thingsAt(tile), this.#indexOf(tile)];
    const terrain = this.#tiles[index] ?? 'ground';
    if (things.some(isBridge)) this.#tiles[index] = 'water';
    else if (!things.every((thing) => canStandOn(thing, terrain, things))) this.#tiles[index] = 'ground';
  }

  #add(thing: Thing): void {
    this.#things.set(this.#indexOf(thing.tile), [...this.thingsAt(thing.tile), thing]);
    this.#nextId = Math.max(this.#nextId, thing.id + 1);
    this.#count(thing, 1);
  }

  #count({ role }: Thing, by: number): void {
    this.#counts.things += by;
    if (role === 'enemy') this.#counts.enemies += by;
  }

  #indexOf({ x, y }: Vector): number {
    return y * this.#plan.width + x;
  }
}
