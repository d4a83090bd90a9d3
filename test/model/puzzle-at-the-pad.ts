import { isDeepStrictEqual } from 'node:util';
import { botOrders, TICKS_PER_DECISION } from '../../src/game/world/bot/bot.ts';
import { unit } from '../../src/game/world/vector.ts';
import { NO_ORDERS, type Orders, type World } from '../../src/game/world/world.ts';
import { BUTTONS, tiltFor } from '../support/fake-pad.ts';
import type { GamePage } from '../support/game-page.ts';

/** The bot solves a puzzle with the simulated pad, since keys cannot creep on to a spot. It stops when the battle is decided, or has enough points. */
export async function solveAtThePad(game: GamePage, { untilPoints = Number.POSITIVE_INFINITY } = {}) {
  const { level } = await game.world();

  async function advance({ move, aim, fire }: Orders, frames: number): Promise<World | undefined> {
    const read = `{
      const pad = navigator.getGamepads()[1];
      Object.assign(pad.axes, [${[...tiltFor(move), ...tiltFor(unit(aim))]}]);
      pad.buttons[${BUTTONS.RT}].pressed = ${fire};
      for (let frame = 0; frame < ${frames}; frame++) finiteFront.game.headlessStep(0, 1000 / 60);
      const state = finiteFront.actor.getSnapshot();
      JSON.stringify(state.hasTag('playing') && state.context.battle.points < ${untilPoints} ? finiteFront.world : null);
    }`;
    const world: World | null = JSON.parse(await game.page.evaluate(read));
    if (!world) return undefined;

    // The bot keeps its plans by the identity of the layout and its spawns.
    for (const enemy of world.enemies)
      Object.assign(enemy, { spawn: level.layout.enemies.find((spawn) => isDeepStrictEqual(spawn, enemy.spawn)) });
    return { ...world, level };
  }

  let world = await advance(NO_ORDERS, 0);
  while (world) world = await advance(botOrders(world, world.players[0]!), TICKS_PER_DECISION);
  await advance(NO_ORDERS, 0);
}
