import { readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import type { Plugin } from 'vite';
import type { Level } from '../../machines/level.ts';
import { inspectMapFile } from '../../src/cli/read-map-file.ts';
import { readCampaign } from '../../src/game/levels/read-campaign.ts';
import { MapError } from '../../src/game/levels/tiled/map-error.ts';

/** Each is a module of its own, so that one can be loaded without the other. */
const PARTS = ['campaign', 'levels'] as const;
const idOf = (part: string): string => `\0virtual:${part}`;
const MAP = /\.(tmx|tmj)$/i;

/** The files that the campaign was last read from. One that was missing is among them. */
const campaignFiles = new Set<string>();

/** Reads the campaign and its maps while the game is built, so players never load the readers. Tells the page of saved maps. */
export const levels: Plugin = {
  name: 'levels',

  resolveId: (source) => (PARTS.some((part) => source === `virtual:${part}`) ? `\0${source}` : null),

  load(id) {
    const part = PARTS.find((name) => id === idOf(name));
    if (!part) return null;
    campaignFiles.clear();

    const watched = (name: string): string => {
      const path = resolve(this.environment.config.root, 'levels', name);
      this.addWatchFile(path);
      campaignFiles.add(path);
      return path;
    };
    const readLevel = (levelId: string): Level => {
      const name = `${levelId}.tmx`;
      const { level, faults, warnings } = inspectMapFile(watched(name));
      for (const warning of warnings) if (part === 'levels') this.warn(`${name}: ${warning}`);
      return level && faults.length === 0 ? level : this.error(`${name} cannot be played. ${faults.join('\n')}`);
    };

    try {
      const json = JSON.stringify(readCampaign(readFileSync(watched('campaign.json')), readLevel)[part]);
      // A browser reads JSON sooner than the same data as code.
      return `export default JSON.parse(${JSON.stringify(json)});`;
    } catch (error) {
      if (!(error instanceof MapError)) throw error;
      return this.error(`levels/campaign.json is wrong. ${error.message}`);
    }
  },

  hotUpdate({ type, file, server }) {
    const isOurs = MAP.test(file) && resolve(dirname(file)) === resolve(server.config.root, 'levels');
    if (!isOurs || type === 'delete' || this.environment.name !== 'client') return undefined;

    const result = inspectMapFile(file);
    if (result.faults.length === 0 && campaignFiles.has(resolve(file))) {
      // A map of the campaign is part of the code, so the page loads again.
      const { moduleGraph, hot } = this.environment;
      for (const module of PARTS.map((part) => moduleGraph.getModuleById(idOf(part))))
        if (module) moduleGraph.invalidateModule(module);
      hot.send({ type: 'full-reload' });
    } else {
      this.environment.hot.send('map-saved', { ...result, name: basename(file) });
    }
    return [];
  },
};
