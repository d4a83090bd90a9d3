export interface Envelope {
  readonly gain: number;
  readonly attackSeconds: number;
  /** How long the level takes to fall to about a third. */
  readonly decaySeconds: number;
}

/** When a note is held, on the context's clock. */
export interface Span {
  readonly at: number;
  readonly seconds: number;
}

const RELEASE_SECONDS = 0.02;
/** By now the release is 50 dB down, so stopping makes no click. */
const TAIL_SECONDS = 6 * RELEASE_SECONDS;

/** Plays a source once, swelling and dying away, and leaves nothing connected. */
export function strike(source: AudioScheduledSourceNode, output: AudioNode, envelope: Envelope, span: Span): void {
  const amplifier = new GainNode(output.context, { gain: 0 });
  const peaksAt = span.at + envelope.attackSeconds;
  const endsAt = span.at + span.seconds;

  amplifier.gain.setValueAtTime(0, span.at);
  amplifier.gain.linearRampToValueAtTime(envelope.gain, peaksAt);
  amplifier.gain.setTargetAtTime(0, peaksAt, envelope.decaySeconds);
  amplifier.gain.setTargetAtTime(0, endsAt, RELEASE_SECONDS);

  source.connect(amplifier).connect(output);
  source.onended = () => amplifier.disconnect();
  source.start(span.at);
  source.stop(endsAt + TAIL_SECONDS);
}
