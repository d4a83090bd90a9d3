import type { World } from './world.ts';

/** One that can be stepped apart from the first. What is never changed is shared, and with the grid its routes. */
export function copyWorld(world: World): World {
  const copies = <TThing extends object>(things: readonly TThing[]): TThing[] => things.map((thing) => ({ ...thing }));

  return {
    ...world,
    players: world.players.map((player) => ({ ...player, tally: { ...player.tally }, rig: { ...player.rig } })),
    enemies: copies(world.enemies),
    ...(world.ally && { ally: { ...world.ally } }),
    devices: copies(world.devices),
    shells: copies(world.shells),
    mines: copies(world.mines),
    reinforcements: copies(world.reinforcements),
    bombs: [...world.bombs],
    pickups: [...world.pickups],
    deliveries: [...world.deliveries],
  };
}
