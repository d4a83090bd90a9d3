import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { Plugin } from 'vite';

const WORKER = 'sw.js';

function hashOf(content: string | Buffer): string {
  return `sha256-${createHash('sha256').update(content).digest('base64')}`;
}

/** Builds the service worker, and tells it of every file in the game's build. */
export const offline: Plugin = {
  name: 'offline',

  buildStart() {
    this.emitFile({ type: 'chunk', id: 'src/page/offline/worker.ts', fileName: WORKER });
  },

  writeBundle({ dir = '' }) {
    const paths = readdirSync(dir, { recursive: true, encoding: 'utf8' })
      .filter((path) => path !== WORKER && !path.endsWith('.md') && statSync(join(dir, path)).isFile())
      .sort();
    const files = Object.fromEntries(
      paths.map((path) => [path.replaceAll(sep, '/'), hashOf(readFileSync(join(dir, path)))]),
    );

    const code = readFileSync(join(dir, WORKER), 'utf8');
    const name = hashOf(JSON.stringify(files) + code);
    writeFileSync(join(dir, WORKER), `const BUILD = ${JSON.stringify({ name, files })};\n${code}`);
  },
};
