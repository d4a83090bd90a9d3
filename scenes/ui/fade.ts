import { fade, type Transition } from 'finite-front/director';
import { COLOURS, hex } from '../art/colours.ts';

const DURATION = 280;
const ofCanvas = fade(DURATION, { color: hex(COLOURS.ink) });

function showLayers(opacity: string): void {
  document.getElementById('layers')?.style.setProperty('opacity', opacity);
}

/** Fades the words over the canvas along with it. With reduced motion, screens cut. */
export const screenFade: Transition = {
  duration: DURATION,
  cover(frame) {
    ofCanvas.cover?.(frame);
    showLayers(String(1 - frame.amount));
    // No frame is drawn for the very end, but the sheet goes then.
    if (frame.graphics.listenerCount('destroy') === 0) frame.graphics.once('destroy', () => showLayers(''));
  },
};
