import { defineConfig } from 'vite';

export default defineConfig({
  base: './',
  // A missing file must be a 404, not the page again.
  appType: 'mpa',
  build: {
    outDir: 'dist/game',
    // Phaser's loader fetches assets by address, so none may be inlined.
    assetsInlineLimit: 0,
    // Phaser alone is about 1.4 MB before compression.
    chunkSizeWarningLimit: 1800,
  },
});
