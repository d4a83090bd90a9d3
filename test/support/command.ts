import { execFileSync, spawnSync } from 'node:child_process';

/** The command is built into `cli/` here, and serves `game/`, as in the package. */
export const DIST = '.test-output/dist';

/** Once, before all files: Vite refuses two such builds at a time. */
export function setup() {
  execFileSync(process.execPath, [
    'node_modules/vite/bin/vite.js',
    'build',
    '--mode',
    'cli',
    '--outDir',
    `${DIST}/cli`,
  ]);
}

/** Runs the `finite-front` command. */
export function run(...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [`${DIST}/cli/main.js`, ...args], {
    encoding: 'utf8',
  });
  return { status, stdout, stderr };
}
