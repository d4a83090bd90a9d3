import { chmodSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin, type UserConfig } from 'vite';
import { chunks } from './scripts/vite-plugins/chunks.ts';
import { leanPhaser } from './scripts/vite-plugins/lean-phaser.ts';
import { levels } from './scripts/vite-plugins/levels.ts';
import { offline } from './scripts/vite-plugins/offline.ts';
import { retryImports } from './scripts/vite-plugins/retry-imports.ts';
import { zip } from './scripts/vite-plugins/zip.ts';

const kit = fileURLToPath(new URL('src/kit/', import.meta.url));

/** `@xstate/inspect` is written for XState 4, so it alone is given that. */
const xstate4ForInspect: Plugin = {
  name: 'xstate-4-for-inspect',
  enforce: 'pre',
  resolveId(source, importer) {
    if (source !== 'xstate' || !importer || !/[\\/]@xstate[\\/]inspect[\\/]/.test(importer)) return null;
    return this.resolve('xstate4/es/index.js', importer);
  },
};

function forTheGameBuild(plugin: Plugin): Plugin {
  return {
    ...plugin,
    apply: (_config, { command, mode, isSsrBuild }) => command === 'build' && mode === 'production' && !isSsrBuild,
  };
}

const GAME: UserConfig['build'] = {
  outDir: 'dist/game',
  // Phaser's loader fetches assets by address, so none may be inlined.
  assetsInlineLimit: 0,
  // Phaser is about 1.5 MB before compression.
  chunkSizeWarningLimit: 2000,
  license: { fileName: 'licences.md' },
  rolldownOptions: { input: ['index.html', 'viewer.html'] },
};

/** `@xstate/inspect` and XState 4 go inside it, so that its users need no alias or override. */
const KIT: UserConfig['build'] = {
  outDir: 'dist/kit',
  minify: false,
  license: { fileName: 'licences.md' },
  lib: {
    formats: ['es'],
    entry: Object.fromEntries(
      ['director', 'inspector', 'testing'].map((name) => [`${name}/index`, `${kit}${name}/index.ts`]),
    ),
  },
  rolldownOptions: {
    external: (source, importer) => /^(phaser|preact|xstate)(\/|$)/.test(source) && !importer?.includes('node_modules'),
    output: { chunkFileNames: 'chunks/[name]-[hash].js' },
  },
};

const CLI: UserConfig['build'] = {
  outDir: 'dist/cli',
  ssr: 'src/cli/main.ts',
  license: { fileName: 'licences.md' },
  rolldownOptions: {
    plugins: [{ name: 'executable', writeBundle: ({ dir }) => chmodSync(`${dir}/main.js`, 0o755) }],
  },
};

export default defineConfig(({ mode }) => ({
  base: './',
  // A missing file must be a 404, not the page again.
  appType: 'mpa',
  server: { watch: { ignored: ['**/.test-output/**'] } },
  plugins: [xstate4ForInspect, levels, ...[offline, leanPhaser(), chunks(), retryImports, zip].map(forTheGameBuild)],
  publicDir: mode === 'kit' || mode === 'cli' ? false : 'assets/public',
  // The game and the examples use the kit by its package name, as any other project would.
  resolve: { alias: [{ find: /^finite-front\/(.+)$/, replacement: `${kit}$1/index.ts` }] },
  optimizeDeps: { rolldownOptions: { plugins: [xstate4ForInspect] } },
  // A library build leaves this for its user to define, and XState 4 reads it.
  define: mode === 'kit' ? { 'process.env.NODE_ENV': '"production"' } : {},
  build: { kit: KIT, cli: CLI }[mode] ?? GAME,
  ssr: { noExternal: mode === 'cli' || undefined },
}));
