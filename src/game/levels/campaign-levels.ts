import { starsAmong } from '../world/goals.ts';
import type { Design, Level } from './level.ts';

// The build reads each map, and leaves its design here.
const DESIGNS = import.meta.glob<Design>('../../../levels/[0-9]*-[0-9]*.tmx', { eager: true, import: 'default' });

export const LEVELS: readonly Level[] = Object.entries(DESIGNS)
  .flatMap(
    ([path, design]) =>
      /\/(\d+-\d+)\.tmx$/
        .exec(path)
        ?.slice(1)
        .map((id) => ({ id, ...design, stars: starsAmong(design.layout.pickups).length })) ?? [],
  )
  .sort((a, b) => a.id.localeCompare(b.id, 'en', { numeric: true }));

/** The levels in `levels/<region>-<number>.tmx`, in the order of their numbers. */
export function levelsOfRegion(region: number): [Level, ...Level[]] {
  const [first, ...rest] = LEVELS.filter(({ id }) => id.startsWith(`${region}-`));
  if (!first) throw new Error(`There is no map levels/${region}-1.tmx.`);
  return [first, ...rest];
}
