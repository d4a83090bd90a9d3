import { Effects } from './effects.ts';
import { Mixer, type Volumes } from './mixer.ts';
import { MusicPlayer } from './music-player.ts';
import { loadSoundBank } from './sound-bank.ts';
import type { SoundName } from './sounds.ts';
import type { TrackName } from './tracks.ts';

interface Output {
  readonly context: AudioContext;
  readonly mixer: Mixer;
  readonly effects: Effects;
  readonly musicPlayer: MusicPlayer;
}

function openOutput(): Output {
  const context = new AudioContext();
  const mixer = new Mixer(context);

  return { context, mixer, effects: new Effects(mixer.effects), musicPlayer: new MusicPlayer(mixer.music) };
}

/** Web Audio throws on NaN. */
function clampVolume(volume: number): number {
  return volume > 0 ? Math.min(volume, 1) : 0;
}

/** All that the game can be heard to do. It is silent, and has no AudioContext, until `unlock`. */
export class Speaker {
  #output: Output | undefined;
  #track: TrackName | undefined;
  #volumes: Volumes = { music: 1, effects: 1 };
  #isDucked = false;
  #isHushed = (): boolean => false;

  /** Call on every key or pointer gesture, since a browser may suspend the sound at any time. Never throws. */
  unlock(): void {
    // Escape and the start of a touch do not count as gestures, and the browser would warn. Old ones cannot say.
    if (navigator.userActivation?.hasBeenActive === false) return;

    try {
      this.#output ??= openOutput();
    } catch {
      // There is no Web Audio, and the game plays as well without.
      return;
    }

    this.#applyVolumes();
    this.#wake(this.#output).catch(() => {
      // The device is busy or the download failed. The next gesture tries again.
    });
  }

  /** `pan` runs from -1 (left) to 1 (right). A sound asked for while locked is dropped, not kept for later. */
  play(sound: SoundName, options: { pan?: number } = {}): void {
    if (this.#volumes.effects > 0 && !this.#isHushed()) this.#running?.effects.play(sound, options.pan ?? 0);
  }

  /** Takes effect at the next `update` after unlocking. The track that is playing already plays on. */
  setTrack(track: TrackName | undefined): void {
    this.#track = track;
  }

  /** Each from 0 to 1. At 0 nothing is scheduled. */
  setVolumes(volumes: Volumes): void {
    this.#volumes = { music: clampVolume(volumes.music), effects: clampVolume(volumes.effects) };
    this.#applyVolumes();
  }

  /** Makes the music quieter, as for a pause. */
  setDucked(isDucked: boolean): void {
    this.#isDucked = isDucked;
    this.#applyVolumes();
  }

  /** For as long as that is so, there is no music, and no sound begins. */
  hushWhile(isSo: () => boolean): void {
    this.#isHushed = isSo;
  }

  /** Call once a frame. */
  update(): void {
    const output = this.#running;
    if (!output) return;

    output.musicPlayer.select(this.#isHushed() ? undefined : this.#track);
    if (this.#volumes.music > 0) output.musicPlayer.scheduleAhead();
  }

  /** A stopped context would save up what it is given, and play it all at once on waking. */
  get #running(): Output | undefined {
    return this.#output?.context.state === 'running' ? this.#output : undefined;
  }

  async #wake({ context, effects }: Output): Promise<void> {
    // Safari allows this only inside the gesture, so it comes before the download.
    if (context.state !== 'running') await context.resume();
    effects.bank ??= await loadSoundBank();
  }

  #applyVolumes(): void {
    this.#output?.mixer.set(this.#volumes, this.#isDucked);
  }
}
