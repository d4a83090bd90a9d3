import type { Vector } from '../world/vector.ts';
import type { World, WorldEvent } from '../world/world.ts';
import type { Replay } from './replay.ts';

/** A battle on screen, whether it is being played or watched. */
export interface Showing {
  readonly world: World;
  readonly replay: Replay;
  /** Where a point of the world is drawn, as shares of the screen's width and height. */
  placeOf(point: Vector): Vector;
  /** Puts an enemy's brain in a state. One that is only watched has no such way. */
  edit?(enemyId: number, state: string): void;
}

type Listener = (showing: Showing | undefined, events: readonly WorldEvent[]) => void;

/** The battle on screen and those just gone, for whatever is outside their scenes. */
export class BattleFeed {
  /** What "Watch" shows: the last battle that was decided, or a replay that was opened since. */
  toWatch: Replay | undefined;
  readonly #listeners = new Set<Listener>();
  /** The viewer may lie over a battle. */
  #stack: Showing[] = [];
  #gone: Replay | undefined;

  get showing(): Showing | undefined {
    return this.#stack.at(-1);
  }

  /** Of the last battle that was on screen, however it ended. */
  get latest(): Replay | undefined {
    return this.showing?.replay ?? this.#gone;
  }

  /** The listener is told when a battle comes or goes, and of each tick. Returns a way to stop. */
  subscribe(listener: Listener): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Returns a way to say that it has gone. */
  show(showing: Showing): () => void {
    this.#stack.push(showing);
    this.publish([]);

    return () => {
      this.#gone = showing.replay;
      this.#stack = this.#stack.filter((other) => other !== showing);
      this.publish([]);
    };
  }

  publish(events: readonly WorldEvent[]): void {
    for (const listener of this.#listeners) listener(this.showing, events);
  }
}
