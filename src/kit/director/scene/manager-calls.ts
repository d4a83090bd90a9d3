import type Phaser from 'phaser';
import { warn } from '../warn.ts';

const SEND = 'Send the machine an event';

/** What to write in place of each of the scene manager's calls. */
const INSTEAD = {
  start: `${SEND} that leads to the other scene's state.`,
  switch: `${SEND} that leads to the other scene's state, and give this scene's row keepAlive.`,
  transition: `${SEND} that leads to the other scene's state, and give that row an enter.`,
  restart: `${SEND} whose transition re-enters the state, or give the row a key.`,
  stop: `${SEND} that leaves the scene's state.`,
  remove: `${SEND} that leaves the scene's state.`,
  launch: `List both scenes in one row, or ${SEND.toLowerCase()} that leads to a state inside this one.`,
  run: `${SEND} that leads to the other scene's state.`,
  get: 'Write run.find(Other), or run.listen(Other, event, listener) to hear it.',
  pause: `${SEND} that leads to a state whose row is an overlay.`,
  resume: `${SEND} that leaves the overlay's state.`,
  sleep: `${SEND} that leaves the scene's state, and give its row keepAlive.`,
  wake: `${SEND} that leads to the scene's state.`,
} as const;

type Command = keyof typeof INSTEAD;

const QUEUED: readonly Command[] = ['pause', 'resume', 'sleep', 'wake', 'stop'];
const MOVES = ['bringToTop', 'sendToBack', 'moveUp', 'moveDown', 'moveAbove', 'moveBelow', 'swapPosition'] as const;

function quoted(call: string, key: unknown): string {
  return `this.scene.${call}(${typeof key === 'string' ? `'${key}'` : ''})`;
}

/** What the stage knows of the keys of Phaser's scenes. */
export interface Places {
  isManaged(key: unknown): boolean;
  /** Whether a scene that is moved stays where it was put. */
  keepsPlace(key: unknown, move: string): boolean;
}

/** Follows what a directed scene asks of Phaser's scene manager, and says what to write where the director cannot go along. */
export class ManagerCalls {
  readonly #game: Phaser.Game;
  readonly #key: string;
  readonly #places: Places;
  readonly #plugin: Phaser.Scenes.ScenePlugin;
  /** Phaser may add these only on the next frame. */
  readonly #added = new Set<unknown>();
  #ending: { call: Command; key: unknown } | undefined;

  constructor({ game, settings, scenePlugin }: Phaser.Scenes.Systems, places: Places) {
    this.#game = game;
    this.#key = settings.key;
    this.#plugin = scenePlugin;
    this.#places = places;

    this.#intercept('add', (key) => void this.#added.add(key));
    // `Object.keys` forgets which they are.
    for (const call of Object.keys(INSTEAD) as Command[]) this.#intercept(call, (key) => this.#command(call, key));

    for (const move of MOVES) {
      this.#intercept(move, (key) => {
        if (places.keepsPlace(key ?? this.#key, move)) return;
        const instead = "Order the table's rows, or list a scene that has no row in the option onTop.";
        this.#warn(move, key, `which lasts only until scenes next change. ${instead}`);
      });
    }
  }

  /** For when Phaser has stopped or removed the scene, and the director did not ask it to. */
  endingError(): Error {
    const error = `The scene for "${this.#key}" was stopped through Phaser.`;
    if (!this.#ending) return new Error(`${error} ${SEND} in place of the start(), stop() or remove() that names it.`);

    const { call, key } = this.#ending;
    return new Error(`${error} ${INSTEAD[call]} That replaces ${quoted(call, key)}.`);
  }

  /** For a call from any scene that would let this one run while the director holds it. */
  refuse(call: 'pause' | 'resume' | 'sleep' | 'wake'): void {
    const why = 'It is under an overlay, or the machine has left its state.';
    warn(this.#game, `The scene for "${this.#key}" cannot ${call}. ${why} ${INSTEAD[call]}`);
  }

  /** What `before` returns, if anything, replaces the first argument. */
  #intercept(call: Command | (typeof MOVES)[number] | 'add', before: (key: unknown) => unknown): void {
    const original = this.#plugin[call];
    const plugin: Record<typeof call, unknown> = this.#plugin;
    plugin[call] = (key: unknown, ...rest: unknown[]): unknown =>
      Reflect.apply(original, plugin, [before(key) ?? key, ...rest]);
  }

  #command(call: Command, key: unknown): Phaser.Scene | undefined {
    const name = key ?? this.#key;
    const target: Phaser.Scene | null = typeof name === 'string' ? (this.#game.scene.keys[name] ?? null) : null;
    const endsIt = call === 'start' || call === 'restart' || (name === this.#key && ['stop', 'remove'].includes(call));

    if (endsIt) {
      this.#ending = { call, key: call === 'restart' ? undefined : key };
    } else if (typeof name === 'string' && !target && !this.#added.has(name)) {
      this.#warn(call, key, `but Phaser has no scene of that name now. ${INSTEAD[call]}`);
    } else if (call === 'get' && name !== this.#key && this.#places.isManaged(name)) {
      this.#warn(call, key, `which gives an instance that is lost when that scene restarts. ${INSTEAD.get}`);
    } else if (call === 'switch' || call === 'transition') {
      this.#warn(call, key, `of which the machine knows nothing. ${INSTEAD[call]}`);
    }

    // Phaser carries these out on the next frame, when the name may belong to a new run.
    return QUEUED.includes(call) ? (target ?? undefined) : undefined;
  }

  #warn(call: string, key: unknown, rest: string): void {
    warn(this.#game, `The scene for "${this.#key}" called ${quoted(call, key)}, ${rest}`);
  }
}
