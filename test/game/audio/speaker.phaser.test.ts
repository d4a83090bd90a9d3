import { expect, test, vi } from 'vitest';
import { SOUNDS, type SoundName } from '../../../src/game/audio/sounds.ts';
import { peakOf } from './measure.ts';
import { steppedSpeaker } from './stepped-speaker.ts';

test('until a real gesture there is no context, and the track is only remembered', async () => {
  const { speaker, device, contexts, starts, unlock, run } = steppedSpeaker();
  device.hasSeenGesture = false;
  speaker.setTrack('menu');
  speaker.play('fire');
  await unlock();
  run(1);
  expect(contexts).toEqual([]);

  device.hasSeenGesture = true;
  await unlock();
  expect(starts()).toEqual([]);
  run(1);
  expect(starts()).not.toEqual([]);
});

test('a browser without Web Audio is silent, and nothing throws', async () => {
  const { speaker, starts, unlock, run } = steppedSpeaker();
  vi.stubGlobal('AudioContext', undefined);
  await unlock();
  speaker.setTrack('boss');
  speaker.setDucked(true);
  run(1, () => speaker.play('fire'));

  expect(starts()).toEqual([]);
});

test.each(['suspended', 'interrupted'])('while %s nothing piles up, and a gesture resumes it', async (state) => {
  const { speaker, device, contexts, starts, unlock, run } = steppedSpeaker();
  await unlock();
  Object.assign(device, { state, isBusy: true });
  speaker.setTrack('menu');
  await unlock();
  run(1, () => speaker.play('fire'));
  expect(starts()).toEqual([]);

  device.isBusy = false;
  await unlock();
  speaker.play('fire');
  expect(starts()).toHaveLength(1);
  expect(contexts).toHaveLength(1);
});

test.each([0, -1, Number.NaN])('at a volume of %d nothing is scheduled', async (volume) => {
  const { speaker, starts, unlock, run } = steppedSpeaker();
  speaker.setVolumes({ music: volume, effects: volume });
  speaker.setTrack('fair');
  await unlock();
  run(1, () => speaker.play('fire'));
  expect(starts()).toEqual([]);

  speaker.setVolumes({ music: 1, effects: volume });
  run(1);
  expect(starts()).not.toEqual([]);
});

test('a sound repeats no sooner than 35 ms, at a slightly different pitch unless it is a tune', async () => {
  const { speaker, sampleSources, unlock, run } = steppedSpeaker();
  await unlock();
  run(0.2, () => speaker.play('fire'));
  speaker.play('won');
  const rates = sampleSources().map((source) => source.playbackRate.value);

  expect(rates.pop()).toBe(1);
  expect(rates).toHaveLength(5);
  expect(new Set(rates).size).toBeGreaterThan(1);
  for (const rate of rates) expect(Math.abs(rate - 1)).toBeLessThan(0.051);
});

test('twelve sounds play at most, and a fanfare is not the one cut off', async () => {
  const { speaker, sampleSources, unlock } = steppedSpeaker();
  const stops = vi.spyOn(AudioScheduledSourceNode.prototype, 'stop').mock;
  await unlock();
  speaker.play('prize');
  for (const name of Object.keys(SOUNDS) as SoundName[]) speaker.play(name);

  expect(sampleSources().length - stops.calls.length).toBe(12);
  expect(stops.contexts).not.toContain(sampleSources()[0]);
});

test('a sound comes from the side it is panned to, however far', async () => {
  const { speaker, unlock, render } = steppedSpeaker();
  await unlock();
  speaker.play('blast', { pan: Infinity });
  const output = await render();

  expect(peakOf(output.getChannelData(0))).toBeLessThan(0.001);
  expect(peakOf(output.getChannelData(1))).toBeGreaterThan(0.1);
  expect(() => speaker.play('fire', { pan: Number.NaN })).not.toThrow();
});
