import type { Layout, Level } from '../machines/level.ts';
import { tileIndex } from '../src/game/world/terrain.ts';
import { mean, percent } from './figures.ts';

interface Variety {
  /** The share of tiles in which an arena differs from the one most like it: on average, and at the least. */
  readonly mean: number;
  readonly least: number;
  /** The arenas that have a twin, in which no tile differs. */
  readonly twins: number;
}

/** Terrain and devices, as it is and in its three mirror images. */
function viewsOf(layout: Layout): string[][] {
  const { width, height, devices = [] } = layout;
  const tiles: string[] = [...layout.tiles];
  // A mirror image would turn these.
  for (const { name, at } of devices)
    tiles[tileIndex(layout, at)] = /conveyor|mirror/.exec(name.toLowerCase())?.[0] ?? name;

  const rows = Array.from({ length: height }, (_, y) => tiles.slice(y * width, (y + 1) * width));
  return [rows, rows.toReversed()].flatMap((view) => [view.flat(), view.flatMap((row) => row.toReversed())]);
}

function shareThatDiffers([tiles = []]: string[][], views: string[][]): number {
  const countIn = (view: string[]): number => tiles.reduce((count, tile, at) => count + Number(tile !== view[at]), 0);
  return Math.min(...views.map(countIn)) / tiles.length;
}

/** How much arenas differ, whatever their looks, enemies and prizes. A mirror image is the same arena. Only those of 25×13 count. */
export function varietyOf(layouts: readonly Layout[]): Variety {
  const all = layouts.filter(({ width, height }) => width === 25 && height === 13).map(viewsOf);
  const nearest = all.map(() => 1);
  for (const [index, one] of all.entries())
    for (const [otherIndex, other] of all.slice(0, index).entries()) {
      const share = shareThatDiffers(one, other);
      for (const either of [index, otherIndex]) nearest[either] = Math.min(nearest[either] ?? 1, share);
    }
  return { mean: mean(nearest), least: Math.min(...nearest), twins: nearest.filter((share) => share === 0).length };
}

export function lineOfVariety(whose: string, levels: readonly Level[]): string {
  const { mean: usual, least, twins } = varietyOf(levels.map(({ layout }) => layout));
  return `Each of ${whose} differs from the nearest other in ${percent(usual)} of its tiles, ${percent(least)} at the least, and ${twins} have a twin.`;
}
