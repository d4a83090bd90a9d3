import type { Plugin } from 'vite';

/** The names under which the older peers are installed. */
const OLDER: Readonly<Record<string, string>> = { xstate: 'xstate-oldest', phaser: 'phaser3' };

/** Gives this project's own code the oldest XState that the kit supports, and Phaser 3. */
export const oldestPeers: Plugin = {
  name: 'oldest-peers',
  enforce: 'pre',
  // Vite's scan does not see these, and would reload the page in the middle of a test on meeting one.
  config: () => ({
    optimizeDeps: { include: [...Object.values(OLDER), 'xstate-oldest/graph', 'xstate-oldest/guards'] },
  }),
  resolveId(source, importer, options) {
    const [name = ''] = source.split('/');
    const older = OLDER[name];
    if (typeof older !== 'string' || importer?.includes('node_modules')) return null;
    return this.resolve(source.replace(name, older), importer, options);
  },
};
