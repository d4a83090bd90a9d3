import { onTestFinished, vi } from 'vitest';
import { loadSoundBank } from '../../../src/game/audio/sound-bank.ts';
import { Speaker } from '../../../src/game/audio/speaker.ts';

export const SAMPLE_RATE = 8000;
const RENDER_SECONDS = 3;
const FRAMES_PER_SECOND = 50;

// Loaded before AudioContext is replaced, so that ZzFX's own context is not counted as the speaker's.
await loadSoundBank();

/** A speaker over real Web Audio nodes, whose clock and state the test sets, and whose output it can render. */
export function steppedSpeaker() {
  const device = { time: 0, state: 'suspended', isBusy: false, hasSeenGesture: true };
  const contexts: OfflineAudioContext[] = [];

  class SteppedContext extends OfflineAudioContext {
    constructor() {
      super(2, RENDER_SECONDS * SAMPLE_RATE, SAMPLE_RATE);
      Object.defineProperties(this, { currentTime: { get: () => device.time }, state: { get: () => device.state } });
      contexts.push(this);
    }

    override async resume(): Promise<void> {
      if (device.isBusy) throw new Error('The device is busy.');
      device.state = 'running';
    }
  }

  vi.stubGlobal('AudioContext', SteppedContext);
  vi.spyOn(UserActivation.prototype, 'hasBeenActive', 'get').mockImplementation(() => device.hasSeenGesture);
  const tones = vi.spyOn(AudioScheduledSourceNode.prototype, 'start').mock;
  const samples = vi.spyOn(AudioBufferSourceNode.prototype, 'start').mock;
  onTestFinished(() => {
    vi.restoreAllMocks();
    vi.unstubAllGlobals();
  });

  const speaker = new Speaker();
  return {
    speaker,
    device,
    contexts,
    /** When each source was told to start. */
    starts: (): number[] => [...tones.calls, ...samples.calls].map(([at]) => at ?? 0),
    sampleSources: () => samples.contexts as AudioBufferSourceNode[],
    render: (): Promise<AudioBuffer> => contexts[0]!.startRendering(),

    async unlock(): Promise<void> {
      speaker.unlock();
      // The speaker asks once it has resumed, so its request is answered before the second of these.
      await loadSoundBank();
      await loadSoundBank();
    },

    run(seconds: number, eachFrame?: () => void): void {
      for (let frame = 0; frame < seconds * FRAMES_PER_SECOND; frame += 1) {
        eachFrame?.();
        speaker.update();
        device.time += 1 / FRAMES_PER_SECOND;
      }
    },
  };
}
