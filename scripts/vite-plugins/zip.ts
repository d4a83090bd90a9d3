import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import type { Plugin } from 'vite';
import { filesIn } from './offline.ts';

/** Leaves the game's build as one file beside its folder, with `index.html` at the top, which is what portals take. */
export const zip: Plugin = {
  name: 'zip',

  writeBundle: {
    order: 'post',
    sequential: true,
    handler({ dir = '' }) {
      const files = filesIn(dir).map((path) => [path, readFileSync(join(dir, path))]);
      writeFileSync(`${dir}.zip`, zipSync(Object.fromEntries(files)));
    },
  },
};
