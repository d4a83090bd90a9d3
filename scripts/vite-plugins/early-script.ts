import type { Plugin } from 'vite';

const NAME = 'draw-sprites-early';

/** Gives the page a second script that does not wait for the first. Vite would join any two that the page names. */
export const earlyScript: Plugin = {
  name: NAME,

  buildStart() {
    this.emitFile({ type: 'chunk', id: `scenes/art/${NAME}.ts`, name: NAME });
  },

  transformIndexHtml: {
    order: 'post',
    handler(_html, { bundle = {}, path }) {
      const chunk = Object.values(bundle).find((output) => output.type === 'chunk' && output.name === NAME);
      const attrs = { type: 'module', async: true, crossorigin: true, src: `./${chunk?.fileName}` };
      return path === '/index.html' ? [{ tag: 'script', attrs, injectTo: 'head' }] : [];
    },
  },
};
