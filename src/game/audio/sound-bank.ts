import { SOUNDS, type SoundName } from './sounds.ts';
import { type Synth, synthesise } from './synthesise.ts';

/** The samples of every sound, each built once. They belong to no context. */
export class SoundBank {
  readonly #synth: Synth;
  readonly #buffers = new Map<string, AudioBuffer>();

  constructor(synth: Synth) {
    this.#synth = synth;
  }

  /** One that is not ready yet is built now. */
  get(name: SoundName): AudioBuffer {
    return this.#buffers.get(name) ?? this.#keep(name, synthesise(this.#synth, SOUNDS[name]));
  }

  /** Has a worker get every sound ready, since a long one takes more than a frame to build. */
  buildAhead(): void {
    try {
      const worker = new Worker(new URL('./sound-worker.ts', import.meta.url), { type: 'module' });
      worker.onmessage = ({ data: [name, samples] }: MessageEvent<[string, Float32Array<ArrayBuffer>]>) => {
        if (!this.#buffers.has(name)) this.#keep(name, samples);
      };
      // Without it, each sound is built when it is first played.
      worker.onerror = (event) => event.preventDefault();
    } catch {
      // The same, in a sandbox that allows no worker.
    }
  }

  #keep(name: string, samples: Float32Array<ArrayBuffer>): AudioBuffer {
    const buffer = new AudioBuffer({ length: samples.length, sampleRate: this.#synth.sampleRate });
    buffer.copyToChannel(samples, 0);
    this.#buffers.set(name, buffer);
    return buffer;
  }
}

let bank: SoundBank | undefined;

/** Call only after a gesture: importing ZzFX makes an AudioContext. */
export async function loadSoundBank(): Promise<SoundBank> {
  const { ZZFX } = await import('zzfx');

  if (!bank) {
    bank = new SoundBank(ZZFX);
    bank.buildAhead();
    // Nothing plays through it, and left open it would keep the audio device busy.
    await ZZFX.audioContext.close();
  }
  return bank;
}
