import type { Happening, World } from '../../src/game/world/world.ts';

/** Told of every tick of the battle on screen, and of no world when it ends. The inspector is one. */
export const battleWatchers = new Set<(world: World | undefined, happenings: readonly Happening[]) => void>();
