import type { World } from '../src/game/world/world.ts';

/** The world as it would be if the secret exit were the goal, for the bot to look at. */
export function withSecretGoal(world: World): World {
  const { layout } = world.level;
  if (!layout.secretExit) throw new Error('The level has no secret exit.');
  return { ...world, level: { ...world.level, goal: 'reachExit', layout: { ...layout, exits: [layout.secretExit] } } };
}
