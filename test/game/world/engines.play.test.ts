import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LEVELS } from '../../../src/game/levels/built-in.ts';
import { replay } from '../../support/replay.ts';
import { useDevServer } from '../../support/small-game.ts';
import { sweep } from '../../support/sweep.ts';
import { openTab } from '../../support/tab.ts';

const server = useDevServer('engines');

const axis = fc.double({ min: -1, max: 1, noNaN: true }).map((value) => Math.round(value * 997) / 997 || 0);
const vector = fc.record({ x: axis, y: axis });
const script = fc.array(fc.record({ move: vector, aim: vector, fire: fc.boolean(), layMine: fc.boolean() }), {
  minLength: 40,
  maxLength: 40,
});

test('in every level, a seed and the same orders give the same world in Node and in Chromium', async () => {
  const { page } = await openTab(`${server.url}assets/sprites/star.svg`);
  const games = fc.sample(fc.tuple(fc.integer(), script), { seed: 1, numRuns: LEVELS.length });

  for (const [index, [seed, orders]] of games.entries()) {
    if (index % sweep(5, 1) > 0) continue;
    const args = [LEVELS[index]!, seed, orders] as const;
    // As a string, so that the test runner leaves the import alone.
    const inChromium = await page.evaluate(
      `import('/test/support/replay.ts').then(({ replay }) => replay(...${JSON.stringify(args)}))`,
    );
    expect(inChromium, args[0].id).toBe(replay(...args));
  }
});
