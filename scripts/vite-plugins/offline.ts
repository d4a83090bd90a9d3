import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { Plugin } from 'vite';

const WORKER = 'sw.js';

function hashOf(content: string | Buffer): string {
  return `sha256-${createHash('sha256').update(content).digest('base64')}`;
}

/** Their paths from the folder, with forward slashes. */
export function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => path.replaceAll(sep, '/'))
    .sort();
}

/** Builds the service worker, and tells it of every file in the game's build. */
export const offline: Plugin = {
  name: 'offline',

  buildStart() {
    this.emitFile({ type: 'chunk', id: 'src/page/offline/worker.ts', fileName: WORKER });
  },

  writeBundle({ dir = '' }) {
    const paths = filesIn(dir).filter((path) => path !== WORKER && !path.endsWith('.md'));
    const files = Object.fromEntries(paths.map((path) => [path, hashOf(readFileSync(join(dir, path)))]));

    const code = readFileSync(join(dir, WORKER), 'utf8');
    const name = hashOf(JSON.stringify(files) + code);
    writeFileSync(join(dir, WORKER), `const BUILD = ${JSON.stringify({ name, files })};\n${code}`);
  },
};
