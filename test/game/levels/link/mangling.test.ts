import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SOLO } from '../../../../machines/battle.ts';
import { faultsOf, warningsOf } from '../../../../src/game/levels/checks/faults.ts';
import { parseFrame, printFrame } from '../../../../src/game/levels/link/frame.ts';
import { parseLevel, parseLink, printLevel } from '../../../../src/game/levels/link/level-link.ts';
import { Playback } from '../../../../src/game/replay/playback.ts';
import { newReplay } from '../../../../src/game/replay/replay.ts';
import { readReplay, writeReplay } from '../../../../src/game/replay/replay-file.ts';
import { NO_ORDERS } from '../../../../src/game/world/world.ts';
import { anyDraft, CAMPAIGN_LEVELS } from '../../../support/drafts-for-links.ts';
import { anyFairBrain, withBrain } from '../../../support/own-brains.ts';
import { bytesIn, codeOfBytes, verdictOn } from './forging.ts';

/** `docs/links.md` says how to make a long run. */
const RUNS = Number(process.env.LINK_FUZZ_RUNS ?? 300);
const TICKS = 60;

const withOwnBrains = fc.sample(anyFairBrain, { seed: 1, numRuns: 20 }).map((brain) => {
  const level = CAMPAIGN_LEVELS.get('1-3')!;
  const enemies = level.layout.enemies.map((spawn) => ({ ...spawn, kind: brain.body }));
  return { ...level, ...withBrain({ ...level.layout, enemies }, brain) };
});
const SAMPLES = [...CAMPAIGN_LEVELS.values(), ...withOwnBrains, ...fc.sample(anyDraft, { seed: 1, numRuns: 5 })].map(
  (level) => bytesIn(printLevel({ ...level, hint: '' })),
);

/** Most fall near the end, where the things and the brains are. */
const anyChanges = fc.array(
  fc.record({
    fromEnd: fc.oneof(fc.nat(150), fc.nat(2000)),
    kind: fc.constantFrom('set', 'set', 'nudge', 'nudge', 'nudge', 'insert', 'remove'),
    value: fc.oneof(fc.nat(64), fc.nat(255)),
  }),
  { minLength: 1, maxLength: 3 },
);

function changed(sample: Uint8Array, changes: typeof anyChanges extends fc.Arbitrary<infer T> ? T : never) {
  const bytes = [...sample];
  for (const { fromEnd, kind, value } of changes) {
    const at = bytes.length - 1 - (fromEnd % bytes.length);
    if (kind === 'insert') bytes.splice(at, 0, value);
    else if (kind === 'remove') bytes.splice(at, 1);
    else bytes[at] = kind === 'set' ? value : bytes[at]! + (value % 2 ? 1 : -1);
  }
  return Uint8Array.from(bytes);
}

test('with its checksums repaired, a mangled link is refused with a cause, has faults, or plays', {
  timeout: 0,
}, () => {
  const counts = { refused: 0, faulty: 0, played: 0 };

  fc.assert(
    fc.property(fc.noBias(fc.constantFrom(...SAMPLES)), fc.noBias(anyChanges), (sample, changes) => {
      const code = codeOfBytes(changed(sample, changes));
      if (verdictOn(code) !== 'accepted') return void counts.refused++;

      const level = parseLevel(code);
      expect(parseLevel(printLevel(level))).toEqual(level);
      warningsOf(level);
      if (faultsOf(level).length > 0) return void counts.faulty++;

      const playback = new Playback(newReplay({ ...SOLO, players: [0, 1], level, seed: 1 }));
      const orders = { ...NO_ORDERS, move: { x: 1, y: 0.3 }, aim: { x: 1, y: -0.2 }, fire: true };
      for (let tick = 0; tick < Math.min(TICKS, level.seconds * 60); tick++) playback.record([orders, NO_ORDERS]);
      const { players, enemies } = playback.world;
      expect([...players, ...enemies].filter(({ at }) => !Number.isFinite(at.x + at.y))).toEqual([]);
      // What can be played can be shared as a replay too.
      readReplay(writeReplay(playback.replay));
      return void counts.played++;
    }),
    { seed: 1, numRuns: RUNS },
  );
  if (process.env.LINK_FUZZ_RUNS) console.log(counts);
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(RUNS / 30);
});

test('a mangled proof is dropped with a cause or plays, and its map is whole', () => {
  const level = CAMPAIGN_LEVELS.get('1-1')!;
  const frame = parseFrame(printLevel(level, { ...newReplay({ ...SOLO, level, seed: 1 }), orders: [1, 2, 3] }));

  fc.assert(
    fc.property(anyChanges, (changes) => {
      const {
        level: read,
        proof,
        proofError,
      } = parseLink(printFrame(frame.level, changed(frame.readProof!(), changes)));
      expect([read.name, proof ? new Playback(proof, 3).isAtEnd : proofError !== undefined]).toEqual([
        level.name,
        true,
      ]);
    }),
    { seed: 1, numRuns: RUNS },
  );
});
