import type { Page } from 'playwright-core';
import { toStage } from '../../scenes/views/arena-space.ts';
import { botOrders, TICKS_PER_DECISION } from '../../src/game/world/bot/bot.ts';
import { add, type Vector } from '../../src/game/world/vector.ts';
import type { World } from '../../src/game/world/world.ts';

export interface Playable {
  readonly page: Page;
  step(frames: number): Promise<unknown>;
  state(): Promise<unknown>;
  world(): Promise<World>;
}

function keysFor({ x, y }: Vector) {
  return [x < 0 && 'KeyA', x > 0 && 'KeyD', y < 0 && 'KeyW', y > 0 && 'KeyS'].filter((key) => key !== false);
}

/** The furthest point in a direction that is still in the window, which makes the truest aim. */
function farPoint(from: Vector, direction: Vector) {
  let point = from;
  for (let next = from; next.x > 0 && next.x < 1279 && next.y > 0 && next.y < 719; next = add(next, direction, 4)) {
    point = next;
  }
  return point;
}

/** The bot looks at the world, and plays with real keys and a real mouse until the chart's state changes, or it has done enough. */
export async function playUntilDecided(game: Playable, hasDoneEnough = async () => false) {
  const { keyboard, mouse } = game.page;
  const startedIn = JSON.stringify(await game.state());
  let held: string[] = [];

  async function hold(keys: string[]) {
    for (const key of held.filter((key) => !keys.includes(key))) await keyboard.up(key);
    for (const key of keys.filter((key) => !held.includes(key))) await keyboard.down(key);
    held = keys;
  }

  while (JSON.stringify(await game.state()) === startedIn && !(await hasDoneEnough())) {
    const world = await game.world();
    const { move, aim, fire, layMine } = botOrders(world);

    await hold(keysFor(move));
    if (fire) {
      const { x, y } = farPoint(toStage(world.player.at), aim);
      await mouse.click(x, y);
    }
    if (layMine) await keyboard.press('KeyE');
    await game.step(TICKS_PER_DECISION);
  }
  await hold([]);
}
