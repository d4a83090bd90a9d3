/** The part of ZzFX that is used here. The package has no types. */
declare module 'zzfx' {
  export const ZZFX: {
    readonly sampleRate: number;
    /** Made when the package is imported. */
    readonly audioContext: AudioContext;
    /** An undefined parameter takes its default. */
    buildSamples(...parameters: (number | undefined)[]): number[];
  };
}
