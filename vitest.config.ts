import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';
import { oldestPeers } from './scripts/vite-plugins/oldest-peers.ts';
import { unmappedDependencies } from './scripts/vite-plugins/unmapped-dependencies.ts';
import { ensureChromium } from './tools/chromium.ts';

const { PEERS = 'newest' } = process.env;
const isLong = process.env.VITE_SWEEP === 'long';
const peers = {
  plugins: PEERS === 'oldest' ? [oldestPeers] : [],
  cacheDir: `node_modules/.vite/${PEERS}`,
  define: { 'import.meta.env.PEERS': JSON.stringify(PEERS) },
};

/** These try how the project is packed, hosted and run, and every screen on every phone. They would take `npm test` past ten minutes. */
const ONLY_LONG = /^test\/(package|examples\/|scripts\/options|scenes\/phones|page\/(pop-out|portal))/;

/** The long form runs those, and the files that have a sweep. */
function filesEnding(ending: string): string[] {
  return readdirSync('test', { recursive: true, encoding: 'utf8' })
    .map((name) => `test/${name.replaceAll('\\', '/')}`)
    .filter((file) => file.endsWith(ending))
    .filter((file) => (ONLY_LONG.test(file) ? isLong : !isLong || readFileSync(file, 'utf8').includes('/sweep.ts')));
}

/** Vitest takes a short file for a quick one, and would leave these to run alone at the end. */
const SHORT_BUT_SLOW = ['test/model/charts.test.ts', 'test/model/game.play.test.ts', 'test/scenes/monkey.play.test.ts'];

class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number =>
      SHORT_BUT_SLOW.some((file) => moduleId.endsWith(file)) ? 0 : 1;
    // A project's files stay together, because a worker is kept only for another file of the same.
    return (await super.sort(files)).sort((a, b) => a.project.name.localeCompare(b.project.name) || rank(a) - rank(b));
  }
}

/** Searches and fuzzers make much that is soon garbage. With more room for it, far less is copied. */
const execArgv = ['--max-semi-space-size=64'];

export default defineConfig({
  test: {
    // Vitest would leave one core idle, which on a small machine is half of them.
    maxWorkers: Math.max(2, Math.floor(availableParallelism() / 2)),
    sequence: { sequencer: SlowFirst },
    projects: [
      {
        extends: './vite.config.ts',
        ...peers,
        test: {
          name: 'node',
          include: filesEnding('.test.ts'),
          exclude: ['**/*.phaser.test.ts', '**/*.play.test.ts', '**/*.browsers.test.ts'],
          globalSetup: 'test/support/command.ts',
          // It only catches hangs. Searches that run to their limits take half a minute on a busy machine.
          testTimeout: 180_000,
          // They share no state, and loading XState and Vite for each file would take longer than most do.
          isolate: false,
          execArgv,
        },
      },
      {
        // These run inside Chromium, beside a real Phaser game.
        extends: './vite.config.ts',
        ...peers,
        plugins: [...peers.plugins, unmappedDependencies],
        optimizeDeps: { entries: 'test/**/*.phaser.test.ts' },
        test: {
          name: 'phaser',
          include: filesEnding('.phaser.test.ts'),
          testTimeout: 60_000,
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            instances: [{ browser: 'chromium' }],
            provider: playwright({
              launchOptions: {
                // A getter, so that reading this file does not start a download.
                get executablePath() {
                  return ensureChromium();
                },
                args: ['--enable-unsafe-swiftshader'],
              },
            }),
          },
        },
      },
      {
        // These run in Node, and play the production build in Chromium through real input events.
        extends: './vite.config.ts',
        test: {
          name: 'play',
          include: filesEnding('.play.test.ts'),
          globalSetup: 'test/support/serve-build.ts',
          // Their state is in the browser, which is new for each file, and Playwright is slow to load and warm up.
          isolate: false,
          setupFiles: 'test/support/browser-per-file.ts',
          execArgv,
          testTimeout: 180_000,
          hookTimeout: 60_000,
        },
      },
    ],
  },
});
