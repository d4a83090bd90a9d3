import { printLevel } from '../game/levels/link/level-link.ts';
import { LinkError } from '../game/levels/link/link-error.ts';
import { MAP_LINK_START } from '../game/levels/link/signature.ts';
import { nameOf } from './link-in.ts';
import { readMapFile } from './read-map-file.ts';

/** Prints the `#…` part of a map's link to the output, or its faults to the errors. Returns whether there is a link. */
export function link(path: string): boolean {
  const level = readMapFile(path);
  try {
    if (level) console.log(`${MAP_LINK_START}${printLevel(level)}`);
    return level !== undefined;
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    console.error(`${nameOf(path)}: The map has no link, because ${error.message}.`);
    return false;
  }
}
