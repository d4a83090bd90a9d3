import { add, distance, subtract, type Vector } from '../../../src/game/world/vector.ts';
import type { Player, World, WorldEvent } from '../../../src/game/world/world.ts';
import { blendedPosition, tilesToPixels } from './arena-space.ts';

/** A longer jump takes longer, but never so long that the tank is left out of sight. */
const GLIDE_TICKS = { least: 16, most: 30, perTile: 0.6 };

interface Jump {
  readonly tankId: number;
  readonly tick: number;
  readonly ticks: number;
  /** From where it came out to where it went in, in the arena's pixels. */
  readonly back: Vector;
}

/** Lets the camera glide after a tank that has gone through a portal. */
export class PortalGlide {
  #jumps: Jump[] = [];

  hear({ tick }: World, events: readonly WorldEvent[]): void {
    this.#jumps = this.#jumps.filter((jump) => jump.tick < tick && tick < jump.tick + jump.ticks);
    for (const event of events) {
      if (event.type !== 'tankPorted') continue;
      const { least, most, perTile } = GLIDE_TICKS;
      const ticks = Math.min(least + perTile * distance(event.at, event.to), most);
      this.#jumps.push({ tankId: event.tankId, tick, ticks, back: tilesToPixels(subtract(event.at, event.to)) });
    }
  }

  /** The point to follow for a player, in the arena's pixels. */
  pointFor(player: Player, { tick }: World, blend: number): Vector {
    return this.#jumps
      .filter((jump) => jump.tankId === player.id && jump.tick <= tick)
      .reduce(
        (point, jump) => {
          const done = Math.min((tick + blend - jump.tick) / jump.ticks, 1);
          return add(point, jump.back, 1 - done * done * (3 - 2 * done));
        },
        blendedPosition(player, blend),
      );
  }
}
