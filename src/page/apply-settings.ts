import type { Director } from 'finite-front/director';
import type { GameMachine } from '../../machines/game.ts';
import type { Services } from '../game/services.ts';
import { showBadge } from './notices.ts';

/** Keeps the clock, the chart, the sound and the controls in step with the settings, and lets a key mute. */
export function applySettings(director: Director<GameMachine>, { saveStore, speaker, controls }: Services): void {
  let applied: typeof saveStore.settings | undefined;

  saveStore.watch(() => {
    if (saveStore.settings === applied) return;
    applied = saveStore.settings;
    const { speed, muted, music, effects, bindings, swapSticks, pads, endlessLives } = applied;

    director.clock.speed = speed / 100;
    speaker.setVolumes(muted ? { music: 0, effects: 0 } : { music: music / 100, effects: effects / 100 });
    showBadge('muted', muted ? 'Sound off' : '');
    controls.bindings = bindings;
    controls.pads.saved = pads;
    controls.aimingSide = swapSticks ? 'left' : 'right';

    if (director.actor.getSnapshot().context.hasEndlessLives !== endlessLives)
      director.actor.send({ type: 'livesSet', areEndless: endlessLives });
  });

  controls.onPress((actions) => {
    if (actions.includes('mute')) saveStore.saveSettings({ muted: !saveStore.settings.muted });
  });
}
