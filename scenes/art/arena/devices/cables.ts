import type { Layout, Terrain } from '../../../../machines/level.ts';
import { isSource } from '../../../../src/game/world/devices/parts.ts';
import { tileCentre, tileIndex } from '../../../../src/game/world/terrain.ts';
import { add, type Vector } from '../../../../src/game/world/vector.ts';
import type { Device } from '../../../../src/game/world/world.ts';

/** All that leads from one plate or switch. Points are the middles of tiles. */
export interface Cable {
  readonly sourceId: number;
  /** Sources that work just the same devices share a circuit. */
  readonly circuit: number;
  /** Tile by tile, away from the source. Each but the first branches off an earlier one. */
  readonly runs: readonly (readonly Vector[])[];
  /** One on each device that it works. */
  readonly ends: readonly Vector[];
}

const WAYS: readonly Vector[] = [
  { x: 1, y: 0 },
  { x: 0, y: 1 },
  { x: -1, y: 0 },
  { x: 0, y: -1 },
];
/** A cable keeps to open ground, and to straight lines, where that is not far out of its way. */
const COSTS: Readonly<Partial<Record<Terrain, number>>> = { wall: 5, water: 3, crate: 3, thicket: 2 };
const [DEVICE_COST, BEND_COST] = [8, 2];

/** A tile, as the cheapest way reaches it. */
interface Step {
  readonly tile: number;
  readonly cost: number;
  readonly way?: Vector;
  readonly before?: Step;
}

/** The last step of the cheapest way to each device, by Dijkstra's search with a bucket for each cost. */
function waysTo(layout: Layout, start: number, wanted: readonly Device[], taken: ReadonlyMap<number, Device>): Step[] {
  const [reached, left] = [new Set<number>(), new Set(wanted)];
  const lasts: Step[] = [];
  const buckets: (Step[] | undefined)[] = [[{ tile: start, cost: 0 }]];

  for (const bucket of buckets) {
    for (const step of bucket ?? []) {
      if (reached.has(step.tile)) continue;
      reached.add(step.tile);
      const device = taken.get(step.tile);
      if (device && left.delete(device)) lasts.push(step);
      if (left.size === 0) return lasts;

      for (const way of WAYS) {
        const tile = tileIndex(layout, add(tileCentre(layout, step.tile), way));
        const terrain = layout.tiles[tile];
        if (!terrain || reached.has(tile)) continue;
        const bend = step.way && step.way !== way ? BEND_COST : 0;
        const cost = step.cost + bend + (taken.has(tile) ? DEVICE_COST : (COSTS[terrain] ?? 1));
        buckets[cost] ??= [];
        buckets[cost].push({ tile, cost, way, before: step });
      }
    }
  }
  return lasts;
}

export function layCables(layout: Layout, devices: readonly Device[]): Cable[] {
  const taken = new Map(
    devices.flatMap((device) => device.parts.map(({ at }) => [tileIndex(layout, at), device] as const)),
  );
  const circuits = new Map<string, number>();

  return devices
    .filter(({ kind }) => isSource(kind))
    .map(({ id, parts }) => {
      const worked = devices.filter(({ sources }) => sources.includes(id));
      const key = worked.map((device) => device.id).join();
      const circuit = circuits.get(key) ?? circuits.size;
      circuits.set(key, circuit);

      const lasts = waysTo(layout, tileIndex(layout, parts[0].at), worked, taken);
      const laid = new Set<Step>();
      const runs = lasts.map((last) => {
        const run: Step[] = [last];
        for (let step = last; step.before && !laid.has(step); step = step.before) run.push(step.before);
        for (const step of run) laid.add(step);
        return run.reverse().map(({ tile }) => tileCentre(layout, tile));
      });
      return { sourceId: id, circuit, runs, ends: lasts.map(({ tile }) => tileCentre(layout, tile)) };
    });
}
