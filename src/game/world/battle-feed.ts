import type { World, WorldEvent } from './world.ts';

type Listener = (world: World | undefined, events: readonly WorldEvent[]) => void;

/** The world of the battle on screen, for tools outside its scene. */
export class BattleFeed {
  readonly #listeners = new Set<Listener>();
  #world: World | undefined;

  get world(): World | undefined {
    return this.#world;
  }

  /** The listener is told of a battle's start and of each tick, and of no world when the battle ends. */
  subscribe(listener: Listener): void {
    this.#listeners.add(listener);
  }

  publish(world: World | undefined, events: readonly WorldEvent[] = []): void {
    this.#world = world;
    for (const listener of this.#listeners) listener(world, events);
  }
}
