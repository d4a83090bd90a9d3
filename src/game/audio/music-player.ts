import { Sequencer } from './sequencer.ts';
import { TRACKS, type TrackName } from './tracks.ts';

/** A frame may take this long before a note is missed. */
const LOOK_AHEAD_SECONDS = 0.3;
/** The time constant of both halves of a cross-fade, which is over in about four of them. */
const FADE_SECONDS = 0.08;
/** The first note waits for the fade to be well under way, or it would be lost in it. */
const LEAD_IN_SECONDS = 0.12;

interface Playing {
  readonly name: TrackName;
  readonly fader: GainNode;
  readonly sequencer: Sequencer;
}

/** Plays one track at a time, and fades from each to the next. */
export class MusicPlayer {
  readonly #output: AudioNode;
  #playing: Playing | undefined;

  constructor(output: AudioNode) {
    this.#output = output;
  }

  select(name: TrackName | undefined): void {
    if (name === this.#playing?.name) return;

    // The notes already scheduled carry the fade. When they end, the browser frees the fader too.
    this.#playing?.fader.gain.setTargetAtTime(0, this.#output.context.currentTime, FADE_SECONDS);
    this.#playing = name && this.#start(name);
  }

  scheduleAhead(): void {
    const now = this.#output.context.currentTime;
    this.#playing?.sequencer.schedule(now, now + LOOK_AHEAD_SECONDS);
  }

  #start(name: TrackName): Playing {
    const { context } = this.#output;
    const fader = new GainNode(context, { gain: 0 });
    fader.gain.setTargetAtTime(1, context.currentTime, FADE_SECONDS);
    fader.connect(this.#output);

    return { name, fader, sequencer: new Sequencer(TRACKS[name], fader, context.currentTime + LEAD_IN_SECONDS) };
  }
}
