import { beforeAll, expect, test, vi } from 'vitest';
import { Effects } from '../../../src/game/audio/effects.ts';
import { Mixer } from '../../../src/game/audio/mixer.ts';
import { scoreOf } from '../../../src/game/audio/score.ts';
import { Sequencer } from '../../../src/game/audio/sequencer.ts';
import { loadSoundBank } from '../../../src/game/audio/sound-bank.ts';
import { SOUNDS, type SoundName } from '../../../src/game/audio/sounds.ts';
import { TRACKS } from '../../../src/game/audio/tracks.ts';
import { levelOf, likenessOf, peakOf, slicesOf } from './measure.ts';

const SAMPLE_RATE = 22_050;
/** The compressor starts clamped, and takes this long to open. */
const SETTLE_SECONDS = 0.25;
const TRACK_SECONDS = 3;

const bank = await loadSoundBank();
const names = Object.keys(SOUNDS) as SoundName[];
const sounds = new Map<string, Float32Array>();
const tracks = new Map<string, Float32Array>();

/** The left channel, at full volume. */
async function render(seconds: number, play: (mixer: Mixer, effects: Effects) => void): Promise<Float32Array> {
  const context = new OfflineAudioContext(2, Math.ceil((SETTLE_SECONDS + seconds) * SAMPLE_RATE), SAMPLE_RATE);
  const mixer = new Mixer(context);
  mixer.set({ music: 1, effects: 1 }, false);
  const effects = new Effects(mixer.effects);
  effects.bank = bank;

  Object.defineProperty(context, 'currentTime', { value: SETTLE_SECONDS });
  play(mixer, effects);
  return (await context.startRendering()).getChannelData(0).subarray(Math.floor(SETTLE_SECONDS * SAMPLE_RATE));
}

/** The level of the loudest twentieth of a second. */
function punchOf(name: SoundName): number {
  return Math.max(...slicesOf(sounds.get(name)!, Math.floor(SAMPLE_RATE / 20)).map(levelOf));
}

beforeAll(async () => {
  // With no variation in pitch, two sounds from one recipe would come out the same.
  const random = vi.spyOn(Math, 'random').mockReturnValue(0.5);
  for (const name of names) {
    sounds.set(name, await render(bank.get(name).duration + 0.05, (_, effects) => effects.play(name, 0)));
  }
  random.mockRestore();

  for (const [name, tune] of Object.entries(TRACKS)) {
    // Either side of the repeat, which takes in both sections and both leads.
    const { lead, stepSeconds } = scoreOf(tune);
    const startsAt = SETTLE_SECONDS + TRACK_SECONDS / 2 - lead.length * stepSeconds;
    const samples = await render(TRACK_SECONDS, ({ music }) => {
      new Sequencer(tune, music, startsAt).schedule(SETTLE_SECONDS, SETTLE_SECONDS + TRACK_SECONDS);
    });
    tracks.set(name, samples);
  }
});

test('every sound and track is audible, finite and unclipped', () => {
  for (const [name, samples] of [...sounds, ...tracks]) {
    expect(peakOf(samples), name).toBeGreaterThan(0.05);
    expect(peakOf(samples), name).toBeLessThan(0.9);
  }
});

test('every sound dies away, with no click at its end', () => {
  for (const name of names) expect(peakOf(bank.get(name).getChannelData(0).slice(-10)), name).toBeLessThan(0.01);
});

test('no two are alike', () => {
  for (const group of [[...sounds], [...tracks]]) {
    for (const [index, [name, samples]] of group.entries()) {
      for (const [other, otherSamples] of group.slice(index + 1)) {
        expect(likenessOf(samples, otherSamples), `${name} and ${other}`).toBeLessThan(0.8);
      }
    }
  }
});

test('the tracks are about as loud as each other, and well under the sounds of a fight', () => {
  const levels = [...tracks.values()].map(levelOf);
  const loudest = Math.max(...levels);

  expect(loudest - Math.min(...levels)).toBeLessThan(4);
  for (const name of ['fire', 'explosion', 'died', 'bossHit', 'star', 'won'] as const) {
    expect(punchOf(name), name).toBeGreaterThan(loudest + 6);
  }
});

test('the bigger the event, the louder its sound', () => {
  const punches = (['shellSpent', 'enemyFire', 'fire', 'explosion', 'blast'] as const).map(punchOf);

  expect(punches).toEqual(punches.toSorted((a, b) => a - b));
});

test('every sound at once on one side, over the boss music, does not clip', async () => {
  const samples = await render(1, ({ music }, effects) => {
    new Sequencer(TRACKS.boss, music, SETTLE_SECONDS).schedule(0, 1);
    for (const name of names) effects.play(name, -1);
  });

  expect(peakOf(samples)).toBeLessThan(1);
});
