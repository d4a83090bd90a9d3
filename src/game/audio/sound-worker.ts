import './no-audio-context.ts';
import { ZZFX } from 'zzfx';
import { SOUNDS } from './sounds.ts';
import { synthesise } from './synthesise.ts';

// Builds every sound for the bank, and ends.

for (const [name, sound] of Object.entries(SOUNDS)) {
  const samples = synthesise(ZZFX, sound);
  self.postMessage([name, samples], { transfer: [samples.buffer] });
}
self.close();
