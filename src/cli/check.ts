import type { Level } from '../../machines/level.ts';
import { tidy } from '../game/levels/tiled/map-error.ts';
import type { Vector } from '../game/world/vector.ts';
import { nameOf } from './link-in.ts';
import { readMapFile } from './read-map-file.ts';

/** What `--json` prints. Other programs rely on it: fields may be added, and never changed. */
function reportOf({ name, hint, look, goal, seconds, par, shells, brains, layout }: Level): object {
  const { width, height, tiles, start, exits, enemies, pickups, mines } = layout;
  const tileOf = ({ x, y }: Vector): Vector => ({ x: Math.floor(x), y: Math.floor(y) });

  return {
    name,
    hint,
    look,
    goal,
    time: seconds,
    par,
    width,
    height,
    terrain: Array.from({ length: height }, (_, row) => tiles.slice(row * width, (row + 1) * width)),
    player: tileOf(start),
    otherPlayers: layout.otherStarts?.map(tileOf),
    exits: exits.map(tileOf),
    enemies: enemies.map(({ kind, at, arriveSeconds, returnSeconds, brain }) => ({
      kind,
      ...tileOf(at),
      arrives: arriveSeconds,
      returns: returnSeconds,
      brain,
    })),
    mines: mines.map(tileOf),
    pickups: pickups.map(({ kind, at }) => ({ kind, ...tileOf(at) })),
    shells,
    ally: layout.ally && { kind: layout.ally.kind, ...tileOf(layout.ally.at) },
    secretExit: layout.secretExit && tileOf(layout.secretExit),
    devices: layout.devices?.map(({ name: kind, at, links, returnSeconds }) => ({
      kind,
      ...tileOf(at),
      links,
      returns: returnSeconds,
    })),
    brains,
  };
}

function summaryOf({ name, goal, seconds, layout: { width, height, enemies } }: Level): string {
  const foes = `${enemies.length} ${enemies.length === 1 ? 'enemy' : 'enemies'}`;
  return `ok: "${tidy(name)}", ${goal} in ${seconds} s, ${width}×${height} tiles, ${foes}`;
}

/** Prints each file's level to the output, and its faults and warnings to the errors. Returns whether all can be played. */
export function check(paths: readonly string[], { json }: { json: boolean }): boolean {
  const levels = paths.map((path) => {
    const level = readMapFile(path);
    if (level) console.log(json ? JSON.stringify(reportOf(level)) : `${nameOf(path)}: ${summaryOf(level)}`);
    return level;
  });
  return levels.every(Boolean);
}
