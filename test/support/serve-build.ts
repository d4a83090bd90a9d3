import { execFileSync } from 'node:child_process';
import { type Plugin, preview } from 'vite';
import type { TestProject } from 'vitest/node';
import { ensureChromium } from '../../tools/chromium.ts';

declare module 'vitest' {
  interface ProvidedContext {
    gameUrl: string;
    chromiumPath: string;
  }
}

/** Vite would compress the scripts anew for every page that opens, which on loopback only takes time. */
const uncompressed: Plugin = {
  name: 'uncompressed',
  configurePreviewServer({ middlewares }) {
    middlewares.use((request, _response, next) => {
      request.headers['accept-encoding'] = 'identity';
      next();
    });
  },
};

/** Builds the game as `npm run build` does, and serves it on a free port. */
export async function buildAndServe(outDir: string, env = {}) {
  // In a process of its own, because Vitest's NODE_ENV would make it a development build.
  execFileSync(process.execPath, ['node_modules/vite/bin/vite.js', 'build', '--outDir', outDir, '--logLevel', 'warn'], {
    stdio: 'inherit',
    env: { ...process.env, ...env, NODE_ENV: 'production' },
  });

  const server = await preview({ plugins: [uncompressed], build: { outDir }, preview: { host: '127.0.0.1', port: 0 } });
  return { url: server.resolvedUrls!.local[0]!, close: () => server.close() };
}

export default async function serveBuild(project: TestProject) {
  project.provide('chromiumPath', ensureChromium());

  const { url, close } = await buildAndServe('.test-output/game');
  project.provide('gameUrl', url);
  return close;
}
