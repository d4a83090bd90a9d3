export interface Volumes {
  readonly music: number;
  readonly effects: number;
}

/** Keeps the music under the effects when both volumes are the same. */
const MUSIC_GAIN = 0.14;
const DUCKED_GAIN = 0.35;
/** The compressor adds gain of its own and lets the start of a bang through, so room is left after it. */
const MASTER_GAIN = 0.8;
/** A volume that jumped would click. */
const GLIDE_SECONDS = 0.03;
/** The threshold and the knee are in decibels, the attack and the release in seconds. */
const COMPRESSOR: DynamicsCompressorOptions = { threshold: -10, knee: 6, ratio: 12, attack: 0.002, release: 0.15 };

/** Two inputs, each with its own volume, that reach the loudspeakers through one compressor. */
export class Mixer {
  readonly music: GainNode;
  readonly effects: GainNode;
  #isSet = false;

  constructor(context: BaseAudioContext) {
    this.music = new GainNode(context);
    this.effects = new GainNode(context);

    const compressor = new DynamicsCompressorNode(context, COMPRESSOR);
    this.music.connect(compressor);
    this.effects.connect(compressor);
    compressor.connect(new GainNode(context, { gain: MASTER_GAIN })).connect(context.destination);
  }

  set(volumes: Volumes, isDucked: boolean): void {
    this.#move(this.music, volumes.music * MUSIC_GAIN * (isDucked ? DUCKED_GAIN : 1));
    this.#move(this.effects, volumes.effects);
    this.#isSet = true;
  }

  #move({ gain, context }: GainNode, target: number): void {
    // The first setting has nothing to glide from.
    if (this.#isSet) gain.setTargetAtTime(target, context.currentTime, GLIDE_SECONDS);
    else gain.value = target;
  }
}
