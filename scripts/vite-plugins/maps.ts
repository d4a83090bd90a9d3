import { basename, dirname, resolve } from 'node:path';
import type { Plugin } from 'vite';
import { readMapFile } from '../../src/cli/read-map-file.ts';
import type { Design } from '../../src/game/levels/level.ts';
import { MapError } from '../../src/game/levels/tiled/map-error.ts';

const MAP = /\.(tmx|tmj)$/i;

function read(path: string): { design: Design } | { problem: string } {
  try {
    return { design: readMapFile(path) };
  } catch (error) {
    if (!(error instanceof MapError)) throw error;
    return { problem: `${basename(path)} cannot be played. ${error.message}` };
  }
}

/** Reads imported maps while the game is built, so players never load the reader. Tells the page of saved ones. */
export const maps: Plugin = {
  name: 'maps',

  load(id) {
    if (!MAP.test(id)) return null;
    const result = read(id);
    return 'problem' in result
      ? this.error(result.problem)
      : { code: `export default ${JSON.stringify(result.design)};`, moduleType: 'js' };
  },

  hotUpdate({ type, file, modules, server }) {
    const isOurs = MAP.test(file) && resolve(dirname(file)) === resolve(server.config.root, 'levels');
    if (!isOurs || type === 'delete' || this.environment.name !== 'client') return undefined;

    const result = read(file);
    // A sound map of the campaign is part of the code, so Vite loads the page again.
    if ('design' in result && (modules.length > 0 || /^\d+-\d+\.tmx$/.test(basename(file)))) return undefined;

    this.environment.hot.send('map-saved', result);
    return [];
  },
};
