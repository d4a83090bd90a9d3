import { readFileSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Goal, Level } from '../../machines/level.ts';
import { checkFileSize } from '../game/levels/tiled/decode-text.ts';
import { MapError, refuse } from '../game/levels/tiled/map-error.ts';
import { COMPANION } from '../game/levels/tiled/other-files.ts';
import { type Inspection, inspectMap } from '../game/levels/tiled/read-map.ts';
import { inspectLink, linkIn, nameOf } from './link-in.ts';

const NOT_THERE = ['ENOENT', 'ENOTDIR', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE'];

/** Nothing, if there is no such file. */
function readBytes(path: string): Uint8Array | undefined {
  try {
    const stats = statSync(path);
    // A device or a pipe might never end.
    if (!stats.isFile()) refuse(`this is ${stats.isDirectory() ? 'a folder' : 'a device or a pipe'}, not a file.`);
    checkFileSize(stats.size);
    return readFileSync(path);
  } catch (error) {
    if (!(error instanceof Error && 'code' in error)) throw error;
    if (NOT_THERE.includes(String(error.code))) return undefined;
    return refuse(`the file cannot be read (${error.code}).`);
  }
}

/** Reads a map from disk, with the tilesets and templates that it refers to. */
export function inspectMapFile(path: string): Inspection {
  try {
    return inspectMap(readBytes(path) ?? refuse('there is no such file.'), (other) =>
      // A map can name any path, so only what may be a tileset or a template is opened.
      // One that begins with two slashes would reach out to another computer on Windows.
      COMPANION.test(other) && !other.startsWith('//') ? readBytes(resolve(dirname(path), other)) : undefined,
    );
  } catch (error) {
    if (!(error instanceof MapError)) throw error;
    return { faults: [error.message], warnings: [] };
  }
}

/** Takes a link too. Prints each fault and warning to the errors. Gives the level, if it can be played. */
export function readMapFile(path: string): Level<Goal> | undefined {
  const [link, name] = [linkIn(path), nameOf(path)];
  const { level, faults, warnings } = link === undefined ? inspectMapFile(path) : inspectLink(link);
  for (const fault of faults) console.error(`${name}: ${fault}`);
  for (const warning of warnings) console.error(`${name}: warning: ${warning}`);
  return faults.length === 0 ? level : undefined;
}
