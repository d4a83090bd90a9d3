import { expect, test } from 'vitest';
import type { Speaker } from '../../../src/game/audio/speaker.ts';
import type { TrackName } from '../../../src/game/audio/tracks.ts';
import { levelOf, likenessOf, peakOf } from './measure.ts';
import { SAMPLE_RATE, steppedSpeaker } from './stepped-speaker.ts';

/** Starts one track, makes a change a second later, and returns the third second. */
async function hear(track: TrackName | undefined, change?: (speaker: Speaker) => void): Promise<Float32Array> {
  const { speaker, unlock, run, render } = steppedSpeaker();
  await unlock();
  speaker.setTrack(track);
  run(1);
  change?.(speaker);
  run(2);

  return (await render()).getChannelData(0).subarray(2 * SAMPLE_RATE);
}

test('a new track leaves nothing of the old one', async () => {
  const afterBoss = await hear('boss', (speaker) => speaker.setTrack('snow'));
  const afterSilence = await hear(undefined, (speaker) => speaker.setTrack('snow'));

  expect(likenessOf(afterBoss, afterSilence)).toBeGreaterThan(0.98);
});

test('no track is silence', async () => {
  expect(peakOf(await hear('boss', (speaker) => speaker.setTrack(undefined)))).toBeLessThan(0.0001);
});

test('the same track again does not restart', async () => {
  const askedTwice = await hear('snow', (speaker) => speaker.setTrack('snow'));

  expect(likenessOf(askedTwice, await hear('snow'))).toBeGreaterThan(0.98);
});

test('ducked music is about 9 dB quieter', async () => {
  const ducked = await hear('snow', (speaker) => speaker.setDucked(true));

  expect(levelOf(await hear('snow')) - levelOf(ducked)).toBeCloseTo(9, 0);
});

test('after a long gap the music goes on, with no burst of late notes', async () => {
  const { speaker, device, starts, unlock, run } = steppedSpeaker();
  await unlock();
  speaker.setTrack('boss');
  run(1);
  const before = starts();
  device.time = 600;
  speaker.update();
  const added = starts().filter((at) => !before.includes(at));

  expect(added).toHaveLength(starts().length - before.length);
  expect(added.length).toBeGreaterThan(0);
  expect(added.length).toBeLessThan(15);
  expect(Math.min(...added)).toBeGreaterThanOrEqual(600);
});
