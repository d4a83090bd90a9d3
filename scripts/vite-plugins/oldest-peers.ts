import type { Plugin } from 'vite';

/** Gives this project's own code the oldest version of each peer that the kit supports. */
export const oldestPeers: Plugin = {
  name: 'oldest-peers',
  enforce: 'pre',
  resolveId(source, importer, options) {
    if (!/^xstate(\/|$)/.test(source) || importer?.includes('node_modules')) return null;
    return this.resolve(source.replace('xstate', 'xstate-oldest'), importer, options);
  },
};
