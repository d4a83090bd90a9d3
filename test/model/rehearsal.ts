import { packOrders, unpackOrders, withSwingRounded } from '../../src/game/replay/pack-orders.ts';
import { botOrders, SKILLS, TICKS_PER_DECISION } from '../../src/game/world/bot/bot.ts';
import { stepWorld } from '../../src/game/world/step-world.ts';
import { ticks } from '../../src/game/world/time.ts';
import { length } from '../../src/game/world/vector.ts';
import { NO_ORDERS, type Orders, type World } from '../../src/game/world/world.ts';
import { BUTTONS, padOf, tiltFor } from '../support/fake-pad.ts';
import type { GamePage } from '../support/game-page.ts';

// A generated arena may be any arena. So the bot plays on copies of the page's world until it gets what is wanted,
// and that play is then repeated on the simulated pad.

const MOST_TRIES = 30;
const AT_REST: Orders = { ...NO_ORDERS, aim: { x: 1, y: 0 } };

const fight = (world: World) => botOrders(world, world.players[0]!, { ...SKILLS.expert, alertness: 0.5 });
const isAtTimeUp = (world: World) => world.outcome === 'undecided' && world.tick >= ticks(world.level.seconds);

const AIMS = {
  won: { decide: fight, isMet: (world) => world.outcome === 'won' },
  died: { decide: () => ({ ...NO_ORDERS, layMine: true }), isMet: (world) => world.outcome === 'lost' },
  scored: { decide: fight, isMet: (world, start) => world.players[0]!.tally.points > start.players[0]!.tally.points },
  timeUp: { decide: (world) => fight({ ...world, level: { ...world.level, goal: 'survive' } }), isMet: isAtTimeUp },
} satisfies Record<string, { decide(world: World): Orders; isMet(world: World, start: World): boolean }>;

type Aim = keyof typeof AIMS;

/** Orders for each tick, as a pad can give them. Each try begins with a longer wait, and so goes another way. */
function rehearse(start: World, aim: Aim): Orders[] {
  const { decide, isMet } = AIMS[aim];

  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const [world, script] = [structuredClone(start), [] as Orders[]];
    let [orders, packed] = [AT_REST, packOrders(AT_REST)];

    while (world.outcome === 'undecided' && !isAtTimeUp(world) && !isMet(world, start)) {
      const waited = script.length - tries * (TICKS_PER_DECISION + 1);
      if (waited >= 0 && waited % TICKS_PER_DECISION === 0) {
        const wanted = decide(world);
        const way = [wanted.aim, wanted.move].find((one) => length(one) > 0) ?? orders.aim;
        orders = unpackOrders(packOrders({ ...wanted, aim: way }));
      } else orders = { ...orders, layMine: false };

      script.push(orders);
      packed = withSwingRounded(packOrders(orders), packed);
      stepWorld(world, [unpackOrders(packed)]);
    }
    if (isMet(world, start)) return script;
  }
  throw new Error(`In ${MOST_TRIES} tries at "${start.level.name}", the bot never got "${aim}".`);
}

export async function playRehearsed(game: GamePage, aim: Aim) {
  const pad = padOf(game);
  await pad.tilt([0, 0, ...tiltFor(AT_REST.aim)]);
  await game.step(15);

  const script = rehearse(await game.world(), aim).map(({ move, aim: way, fire, layMine }) => [
    [...tiltFor(move), ...tiltFor(way)],
    fire,
    layMine,
  ]);
  await game.page.evaluate(`{
    const { axes, buttons } = navigator.getGamepads()[1];
    for (const [tilts, fire, layMine] of ${JSON.stringify([...script, [[0, 0, 0, 0], false, false]])}) {
      Object.assign(axes, tilts);
      [buttons[${BUTTONS.RT}].pressed, buttons[${BUTTONS.LT}].pressed] = [fire, layMine];
      finiteFront.game.headlessStep(0, 1000 / 60);
    }
  }`);
}
