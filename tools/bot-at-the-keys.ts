import type { Page } from 'playwright-core';
import { tilesToPixels } from '../scenes/art/arena/arena-space.ts';
import { botOrders, TICKS_PER_DECISION } from '../src/game/world/bot/bot.ts';
import { add, type Vector } from '../src/game/world/vector.ts';
import type { World } from '../src/game/world/world.ts';
import { withSecretGoal } from './secret-goal.ts';

/** In a window of 1280 by 720, where a pixel of the arena is one of the page. */
const ARENA_CORNER = { x: 40, y: 80 };

/** Runs frames without drawing them, and reads the result as JSON, which is much quicker to pass. */
async function advance(page: Page, frames: number): Promise<{ state: object; world: World }> {
  const read = `{
    for (let frame = 0; frame < ${frames}; frame++) finiteFront.game.headlessStep(0, 1000 / 60);
    JSON.stringify({ state: finiteFront.actor.getSnapshot().value, world: finiteFront.world });
  }`;
  return JSON.parse(await page.evaluate(read));
}

function keysFor({ x, y }: Vector): string[] {
  return [x < 0 && 'KeyA', x > 0 && 'KeyD', y < 0 && 'KeyW', y > 0 && 'KeyS'].filter((key) => key !== false);
}

/** The furthest point in a direction that is still in the window, which makes the truest aim. */
function farPoint(from: Vector, direction: Vector): Vector {
  let point = from;
  for (let next = from; next.x > 0 && next.x < 1279 && next.y > 0 && next.y < 719; next = add(next, direction, 4)) {
    point = next;
  }
  return point;
}

interface Aims {
  hasDoneEnough?(world: World): boolean | Promise<boolean>;
  readonly seeksSecretExit?: boolean;
  /** Runs the frames between two decisions, for a caller that wants to see them. */
  runFrames?(frames: number, world: World): Promise<void>;
}

/** The bot looks at the world, and plays with real keys and a real mouse until the chart's state changes, or it has done enough. */
export async function playUntilDecided(
  { page }: { page: Page },
  { hasDoneEnough = () => false, seeksSecretExit, runFrames }: Aims = {},
): Promise<void> {
  const { keyboard, mouse } = page;
  let { state, world } = await advance(page, 0);
  const startedIn = JSON.stringify(state);
  let held: string[] = [];

  function hold(keys: string[]): Promise<unknown> {
    const ups = held.filter((key) => !keys.includes(key)).map((key) => keyboard.up(key));
    const downs = keys.filter((key) => !held.includes(key)).map((key) => keyboard.down(key));
    held = keys;
    return Promise.all([...ups, ...downs]);
  }

  while (JSON.stringify(state) === startedIn && !(await hasDoneEnough(world))) {
    const [player] = world.players;
    if (!player) throw new Error('The world has no player.');
    const { move, aim, fire, layMine } = botOrders(seeksSecretExit ? withSecretGoal(world) : world, player);
    const { x, y } = farPoint(add(ARENA_CORNER, tilesToPixels(player.at)), fire ? aim : player.turret);

    await Promise.all([hold(keysFor(move)), fire && mouse.click(x, y), layMine && keyboard.press('KeyE')]);
    await runFrames?.(TICKS_PER_DECISION, world);
    ({ state, world } = await advance(page, runFrames ? 0 : TICKS_PER_DECISION));
  }
  await hold([]);
}
