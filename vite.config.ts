import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

const kit = fileURLToPath(new URL('src/kit/', import.meta.url));

export default defineConfig({
  base: './',
  // A missing file must be a 404, not the page again.
  appType: 'mpa',
  // The game and the examples use the kit by its package name, as any other project would.
  resolve: { alias: [{ find: /^finite-front\/(.+)$/, replacement: `${kit}$1/index.ts` }] },
  build: {
    outDir: 'dist/game',
    // Phaser's loader fetches assets by address, so none may be inlined.
    assetsInlineLimit: 0,
    // Phaser alone is about 1.4 MB before compression.
    chunkSizeWarningLimit: 1800,
  },
});
