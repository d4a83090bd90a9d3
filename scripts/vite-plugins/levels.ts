import { readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import type { Plugin } from 'vite';
import type { Level } from '../../machines/level.ts';
import { readMapFile } from '../../src/cli/read-map-file.ts';
import { readCampaign } from '../../src/game/levels/read-campaign.ts';
import { MapError } from '../../src/game/levels/tiled/map-error.ts';

const MODULE = 'virtual:campaign';
const MAP = /\.(tmx|tmj)$/i;

function tryReading(path: string): { level: Level } | { problem: string } {
  try {
    return { level: readMapFile(path) };
  } catch (error) {
    if (!(error instanceof MapError)) throw error;
    return { problem: `${basename(path)} cannot be played. ${error.message}` };
  }
}

/** Reads the campaign and its maps while the game is built, so players never load the readers. Tells the page of saved maps. */
export const levels: Plugin = {
  name: 'levels',

  resolveId: (source) => (source === MODULE ? `\0${MODULE}` : null),

  load(id) {
    if (id !== `\0${MODULE}`) return null;

    const watched = (name: string): string => {
      const path = resolve(this.environment.config.root, 'levels', name);
      this.addWatchFile(path);
      return path;
    };
    const readLevel = (levelId: string): Level => {
      const result = tryReading(watched(`${levelId}.tmx`));
      return 'problem' in result ? this.error(result.problem) : result.level;
    };

    try {
      return `export default ${JSON.stringify(readCampaign(readFileSync(watched('campaign.json')), readLevel))};`;
    } catch (error) {
      if (!(error instanceof MapError)) throw error;
      return this.error(`levels/campaign.json is wrong. ${error.message}`);
    }
  },

  hotUpdate({ type, file, modules, server }) {
    const isOurs = MAP.test(file) && resolve(dirname(file)) === resolve(server.config.root, 'levels');
    if (!isOurs || type === 'delete' || this.environment.name !== 'client') return undefined;

    const result = tryReading(file);
    // A map of the campaign is part of the code, so Vite loads the page again.
    if ('level' in result && modules.length > 0) return undefined;

    this.environment.hot.send('map-saved', result);
    return [];
  },
};
