import { fade, type Transition } from 'finite-front/director';
import { COLOURS, hex } from '../art/colours.ts';

/** With the wait after a death, it must come to under a second. */
export const FADE_MS = 260;
const ofCanvas = fade(FADE_MS, { color: hex(COLOURS.ink) });

function showLayers(opacity: string): void {
  document.getElementById('layers')?.style.setProperty('opacity', opacity);
}

/** Fades the words over the canvas along with it. With reduced motion, screens cut. */
export const screenFade: Transition = {
  duration: FADE_MS,
  cover(frame) {
    ofCanvas.cover?.(frame);
    showLayers(String(1 - frame.amount));
    // No frame is drawn for the very end, but the sheet goes then.
    if (frame.graphics.listenerCount('destroy') === 0) frame.graphics.once('destroy', () => showLayers(''));
  },
};
