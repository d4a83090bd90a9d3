import type { OwnBrain } from '../../machines/brains/own-brain.ts';
import { stateKeysOf } from '../../machines/brains/own-chart.ts';
import { type Way, waysOf } from '../../machines/brains/ways.ts';
import type { Level } from '../../machines/level.ts';
import { distance } from '../../src/game/world/vector.ts';
import type { Enemy, World, WorldEvent } from '../../src/game/world/world.ts';

/** In tiles: another enemy must be so much nearer before the chart turns to it. */
const LOYALTY = 3;

export interface BrainView {
  readonly brain: OwnBrain;
  /** The state of each enemy that has it, with the followed one first. */
  readonly states: readonly number[];
  /** The last that the followed one took. */
  readonly way?: Way;
}

/** Follows the nearest enemy that has a maker's brain. */
export class BrainWatch {
  #view: BrainView | undefined;
  #followedId: number | undefined;
  readonly #lastWays = new Map<number, Way | undefined>();

  constructor({ brains = [], layout }: Level) {
    const [brain] = layout.enemies.flatMap((spawn) => brains[spawn.brain ?? -1] ?? []);
    this.#view = brain && { brain, states: [] };
  }

  get view(): BrainView | undefined {
    return this.#view;
  }

  follow({ enemies, players }: World, events: readonly WorldEvent[]): void {
    for (const event of events) {
      if (event.type !== 'brainChanged' || !event.brain) continue;
      const from = stateKeysOf(event.brain).indexOf(event.from);
      const isIt = (way: Way): boolean => way.from === from && (!way.percept || way.percept === event.eventType);
      this.#lastWays.set(event.tankId, waysOf(event.brain).find(isIt));
    }

    const rangeOf = ({ id, at }: Enemy): number =>
      Math.min(...players.map((player) => distance(player.at, at))) - (id === this.#followedId ? LOYALTY : 0);
    const own = enemies.filter(({ brain }) => brain).sort((a, b) => rangeOf(a) - rangeOf(b));
    const brain = own[0]?.brain ?? this.#view?.brain;
    if (!brain) return;

    this.#followedId = own[0]?.id;
    const keys = stateKeysOf(brain);
    const states = own.flatMap((enemy) => (enemy.brain === brain ? keys.indexOf(enemy.state) : []));
    const way = own[0] && this.#lastWays.get(own[0].id);
    // A rewind, or the inspector, moves a brain by no way.
    this.#view = { brain, states, ...(way && way.to === states[0] && { way }) };
  }
}
