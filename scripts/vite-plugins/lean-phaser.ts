import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { normalizePath, type Plugin } from 'vite';

const SOURCE = normalizePath(join(dirname(createRequire(import.meta.url).resolve('phaser/package.json')), 'src'));
/** Phaser's own build replaces `typeof NAME` with each of these. */
const FEATURES: Readonly<Record<string, boolean>> = {
  CANVAS_RENDERER: true,
  WEBGL_RENDERER: true,
  WEBGL_DEBUG: false,
  FEATURE_SOUND: false,
  PLUGIN_CAMERA3D: false,
  PLUGIN_FBINSTANT: false,
};
const SWITCH = new RegExp(`typeof (${Object.keys(FEATURES).join('|')})\\b`, 'g');

/** Builds the game on Phaser without its physics, tilemaps and sound. The game has its own of each. */
export const leanPhaser: Plugin = {
  name: 'lean-phaser',
  enforce: 'pre',

  resolveId: { filter: { id: /^phaser$/ }, handler: () => `${SOURCE}/phaser-no-physics.js` },

  transform: {
    filter: { id: /\/phaser\/src\// },
    handler: (code) =>
      code
        .replace(SWITCH, (_match, name: string) => String(FEATURES[name]))
        .replace(/require\('(\.\/tilemaps|\.\/sound|phaser3spectorjs)'\)/, '{}')
        .replace('global.Phaser = Phaser;', ''),
  },
};
