import { battleSeed, SOLO } from '../../../machines/battle.ts';
import type { Level } from '../../../machines/level.ts';
import { battleResultOf } from '../replay/result.ts';
import { botOrders, SKILLS, TICKS_PER_DECISION } from '../world/bot/bot.ts';
import { createWorld } from '../world/create-world.ts';
import { stepWorld } from '../world/step-world.ts';
import { ticks } from '../world/time.ts';
import type { Vector } from '../world/vector.ts';
import type { World } from '../world/world.ts';

export const TRIES = 5;

export interface BotTry {
  /** Where it drove. */
  readonly trail: Vector[];
  /** Only once it is over. */
  result?: { readonly outcome: 'won' | 'lost' | 'outOfTime'; readonly seconds: number };
}

/** The bot plays a level a few times, as a fair player would, and a little at a time so that no frame waits for it. */
export class BotTrial {
  readonly level: Level;
  readonly tries: BotTry[] = [];
  #world: World | undefined;

  constructor(level: Level) {
    this.level = level;
  }

  get isOver(): boolean {
    return this.tries.length === TRIES && !this.#world;
  }

  /** The time of its middling win, in whole seconds. There is none without a win, or for a goal that takes all the time. */
  get par(): number | undefined {
    const wins = this.tries.flatMap(({ result }) => (result?.outcome === 'won' ? result.seconds : []));
    const middling = wins.sort((a, b) => a - b)[Math.floor(wins.length / 2)];
    if (middling === undefined || this.level.goal === 'survive') return undefined;
    return Math.min(Math.ceil(middling), this.level.seconds);
  }

  /** Plays as far as the bot's next decision. */
  step(): void {
    if (this.isOver) return;
    const world = this.#world ?? this.#begin();
    const orders = world.players.map((player) => botOrders(world, player, SKILLS.human));
    for (let tick = 0; tick < TICKS_PER_DECISION && battleResultOf(world).outcome === 'unfinished'; tick++)
      stepWorld(world, orders);

    const [current, { outcome }] = [this.tries.at(-1), battleResultOf(world)];
    current?.trail.push(...world.players.map(({ at }) => at));
    if (!current || outcome === 'unfinished') return;
    current.result = {
      outcome: outcome === 'won' || outcome === 'outOfTime' ? outcome : 'lost',
      seconds: world.tick / ticks(1),
    };
    this.#world = undefined;
  }

  #begin(): World {
    this.tries.push({ trail: [this.level.layout.start] });
    this.#world = createWorld({ ...SOLO, level: this.level, seed: battleSeed(1, this.tries.length) });
    return this.#world;
  }
}
