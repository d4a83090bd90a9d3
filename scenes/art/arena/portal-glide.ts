import { add, distance, subtract, type Vector } from '../../../src/game/world/vector.ts';
import type { Player, World, WorldEvent } from '../../../src/game/world/world.ts';
import type { ArenaCamera } from './arena-camera.ts';
import { blendedPosition, tilesToPixels } from './arena-space.ts';

/** A longer jump takes longer, but never so long that the tank is left out of sight. */
const GLIDE_TICKS = { least: 14, most: 24, perTile: 0.4 };

interface Jump {
  readonly tankId: number;
  readonly tick: number;
  readonly ticks: number;
  /** In the arena's pixels. */
  readonly from: Vector;
  readonly to: Vector;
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
      this.#jumps.push({
        tankId: event.tankId,
        tick,
        ticks,
        from: tilesToPixels(event.at),
        to: tilesToPixels(event.to),
      });
    }
  }

  /** The point to follow for a player, in the arena's pixels. */
  pointFor(player: Player, { tick, players }: World, blend: number, camera: Pick<ArenaCamera, 'middleFor'>): Vector {
    // Or a glide would spend its gentle start and end against the walls, where the camera cannot go.
    const place = (point: Vector): Vector => (players.length > 1 ? point : camera.middleFor(point));
    return this.#jumps
      .filter((jump) => jump.tankId === player.id && jump.tick <= tick)
      .reduce(
        (point, jump) => {
          const done = Math.min((tick + blend - jump.tick) / jump.ticks, 1);
          return add(point, subtract(place(jump.from), place(jump.to)), 1 - done * done * (3 - 2 * done));
        },
        place(blendedPosition(player, blend)),
      );
  }
}
