import { copyWorld } from '../world/copy-world.ts';
import { createWorld } from '../world/create-world.ts';
import { stepWorld } from '../world/step-world.ts';
import type { Orders, World, WorldEvent } from '../world/world.ts';
import { checksumOf } from './checksum.ts';
import { unpackOrders } from './pack-orders.ts';
import { addOrders, CHECKSUM_EVERY_TICKS, cutAt, type Edit, lengthOf, type Replay } from './replay.ts';

/** The world at each checksum, as far as anyone has played a replay. A seek goes on from the last before it. */
const keyframes = new WeakMap<Replay, World[]>();

function keyframesOf(replay: Replay): World[] {
  const known = keyframes.get(replay) ?? [createWorld(replay.setup)];
  keyframes.set(replay, known);
  return known;
}

function applyEdit({ enemies, devices }: World, { enemyId, state }: Edit): void {
  for (const thing of [...enemies, ...devices])
    if (thing.id === enemyId) Object.assign(thing, { state, ticksInState: 0 });
}

/** A world that moves along a replay. The live game, the viewer, ghosts and `verify` are all uses of it. */
export class Playback {
  #replay: Replay;
  #world: World;
  #wentAstrayAt: number | undefined;

  constructor(replay: Replay, tick = 0) {
    this.#replay = replay;
    this.#world = this.#copyOfKeyframe(0);
    this.seek(tick);
  }

  /** Recording from the middle of one makes another. */
  get replay(): Replay {
    return this.#replay;
  }

  /** A seek may make another. */
  get world(): World {
    return this.#world;
  }

  get isAtEnd(): boolean {
    return this.#world.tick >= lengthOf(this.#replay) || this.#world.outcome !== 'undecided';
  }

  /** The first tick at which the world was found to differ from the one that was recorded. */
  get wentAstrayAt(): number | undefined {
    return this.#wentAstrayAt;
  }

  /** Plays the next tick, unless it is at the end. */
  step(): WorldEvent[] {
    if (this.isAtEnd) return [];
    const [replay, world] = [this.#replay, this.#world];
    const count = replay.setup.players.length;

    for (const edit of replay.edits) if (edit.tick === world.tick) applyEdit(world, edit);
    const events = stepWorld(
      world,
      replay.orders.slice(world.tick * count, (world.tick + 1) * count).map(unpackOrders),
    );
    if (world.tick % CHECKSUM_EVERY_TICKS === 0) this.#passCheckpoint(world.tick / CHECKSUM_EVERY_TICKS);
    if (this.isAtEnd && replay.lastChecksum !== undefined)
      this.#compare(world.tick === lengthOf(replay) ? replay.lastChecksum : undefined);
    return events;
  }

  /** Plays a new tick. The orders are kept first, so that a tick which throws is in the replay. */
  record(orders: readonly Orders[]): WorldEvent[] {
    if (this.#world.outcome !== 'undecided') return [];
    this.#branch();
    addOrders(this.#replay, orders);
    return this.step();
  }

  edit(enemyId: number, state: string): void {
    const edit = { tick: this.#world.tick, enemyId, state };
    this.#branch();
    this.#replay.edits.push(edit);
    applyEdit(this.#world, edit);
  }

  /** Goes toward a tick, playing no more than so many on the way. Returns whether it has arrived. */
  seek(wanted: number, mostTicks = Number.POSITIVE_INFINITY): boolean {
    const tick = Math.min(Math.max(wanted, 0), lengthOf(this.#replay));
    const known = Math.min(Math.floor(tick / CHECKSUM_EVERY_TICKS), keyframesOf(this.#replay).length - 1);
    if (tick < this.#world.tick || known * CHECKSUM_EVERY_TICKS > this.#world.tick)
      this.#world = this.#copyOfKeyframe(known);

    for (let left = mostTicks; left > 0 && this.#world.tick < tick && !this.isAtEnd; left--) this.step();
    return this.#world.tick === tick || this.isAtEnd;
  }

  #copyOfKeyframe(index: number): World {
    return copyWorld(keyframesOf(this.#replay)[index] ?? createWorld(this.#replay.setup));
  }

  /** What came after stays whole, since the inspector's past may hold it. */
  #branch(): void {
    const { tick } = this.#world;
    if (tick === lengthOf(this.#replay) && this.#replay.lastChecksum === undefined) return;

    const known = keyframesOf(this.#replay).slice(0, Math.floor(tick / CHECKSUM_EVERY_TICKS) + 1);
    this.#replay = cutAt(this.#replay, tick);
    keyframes.set(this.#replay, known);
  }

  #passCheckpoint(number: number): void {
    const [{ checksums }, known] = [this.#replay, keyframesOf(this.#replay)];
    if (checksums.length < number) checksums.push(checksumOf(this.#world));
    else this.#compare(checksums[number - 1]);
    if (known.length === number && this.#wentAstrayAt === undefined) known.push(copyWorld(this.#world));
  }

  #compare(checksum: number | undefined): void {
    if (checksum !== checksumOf(this.#world)) this.#wentAstrayAt ??= this.#world.tick;
  }
}
