import type Phaser from 'phaser';
import type { SceneSource, Screen } from '../screen-table.ts';
import { warn } from '../warn.ts';

type Listener = (...args: unknown[]) => void;

interface Subscription {
  readonly wanted: unknown;
  readonly event: string | symbol;
  readonly listener: Listener;
}

interface Neighbour {
  readonly source: SceneSource;
  readonly scene: Phaser.Scene;
  canBeFound(): boolean;
}

/** A class stands for those that extend it too. */
function isKindOf(source: SceneSource, wanted: unknown): boolean {
  return (
    source === wanted ||
    (typeof source === 'function' && typeof wanted === 'function' && source.prototype instanceof wanted)
  );
}

/** Lets scenes find and hear each other by class, whichever instance is running. */
export class Neighbours {
  readonly #game: Phaser.Game;
  readonly #screens: readonly Screen[];
  readonly #present = new Set<Neighbour>();
  readonly #subscriptions = new Set<Subscription>();
  /** From the key that a scene asked for to the one that it was given. */
  readonly #formerKeys = new Map<unknown, string>();
  #stopWarning: (() => void) | undefined;

  constructor(game: Phaser.Game, screens: readonly Screen[]) {
    this.#game = game;
    this.#screens = screens;
  }

  /** Call it before the scene starts. Returns a function to call when it ends. */
  join(neighbour: Neighbour, ownKey: string): () => void {
    const { key } = neighbour.scene.sys.settings;
    if (ownKey !== '' && !this.#screens.some(({ name }) => name === ownKey)) {
      this.#formerKeys.set(ownKey, key);
      this.#stopWarning ??= this.#warnOfFormerKeys();
    }

    this.#present.add(neighbour);
    for (const { wanted, event, listener } of this.#subscriptions) {
      if (isKindOf(neighbour.source, wanted)) neighbour.scene.sys.events.on(event, listener);
    }
    return () => void this.#present.delete(neighbour);
  }

  /** Of several, the one that started last. */
  find(wanted: unknown): Phaser.Scene | undefined {
    this.#check(wanted, 'find');
    return this.#ofKind(wanted).findLast((neighbour) => neighbour.canBeFound())?.scene;
  }

  listen(wanted: unknown, event: string | symbol, listener: Listener): () => void {
    this.#check(wanted, 'listen');
    const subscription = { wanted, event, listener };
    this.#subscriptions.add(subscription);
    for (const { scene } of this.#ofKind(wanted)) scene.sys.events.on(event, listener);

    return () => {
      this.#subscriptions.delete(subscription);
      for (const { scene } of this.#ofKind(wanted)) scene.sys.events.off(event, listener);
    };
  }

  close(): void {
    this.#stopWarning?.();
  }

  #ofKind(wanted: unknown): Neighbour[] {
    return [...this.#present].filter(({ source }) => isKindOf(source, wanted));
  }

  #check(wanted: unknown, method: string): void {
    if (this.#screens.some(({ scene }) => isKindOf(scene, wanted))) return;
    throw new TypeError(`run.${method}() takes a scene as it is written in the table: its class, not its key.`);
  }

  /** Every call of the scene manager looks its scene up here, and most do nothing, in silence, if there is none. */
  #warnOfFormerKeys(): () => void {
    const manager = this.#game.scene;
    const { getScene } = manager;

    Object.assign(manager, {
      getScene: (key: string | Phaser.Scene): Phaser.Scene | null => {
        const scene: Phaser.Scene | null = getScene.call(manager, key);
        const name = scene ? undefined : this.#formerKeys.get(key);
        if (name === undefined) return scene;

        const instead =
          'Reach it with run.find() or run.listen(), and send the machine an event to start, pause or stop it.';
        warn(
          this.#game,
          `Phaser was asked for the scene '${key}', whose key is now '${name}', after its row. ${instead}`,
        );
        return scene;
      },
    });
    return () => Object.assign(manager, { getScene });
  }
}
