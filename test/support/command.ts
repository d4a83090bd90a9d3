import { execFileSync, spawnSync } from 'node:child_process';
import { beforeAll } from 'vitest';

/** Builds the `finite-front` command into a folder before a file's tests, and returns a way to run it. */
export function useCommand(outDir: string) {
  beforeAll(() => {
    execFileSync(process.execPath, ['node_modules/vite/bin/vite.js', 'build', '--mode', 'cli', '--outDir', outDir]);
  }, 120_000);

  return (...args: string[]) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, [`${outDir}/main.js`, ...args], {
      encoding: 'utf8',
    });
    return { status, stdout, stderr };
  };
}
