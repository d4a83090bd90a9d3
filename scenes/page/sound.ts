import type { Director } from 'finite-front/director';
import type { GameMachine, GameSnapshot } from '../../machines/game.ts';
import type { Speaker } from '../../src/game/audio/speaker.ts';
import type { TrackName } from '../../src/game/audio/tracks.ts';
import type { Controls } from '../../src/game/input/controls.ts';
import { designOf } from '../../src/game/levels/overworld.ts';

/** The music is chosen by the state alone. */
export function trackFor(snapshot: GameSnapshot): TrackName | undefined {
  if (snapshot.matches({ play: { stage: 'miniGame' } })) return 'fair';
  if (snapshot.matches('play')) {
    const { goal, look } = designOf(snapshot.context);
    return goal === 'beatBoss' ? 'boss' : look;
  }
  return snapshot.matches('title') || snapshot.matches('map') || snapshot.matches('end') ? 'menu' : undefined;
}

/** Makes the music follow the chart, lets any gesture unlock the sound, and lets a key mute it. */
export function connectSound(director: Director<GameMachine>, speaker: Speaker, controls: Controls): void {
  director.watch(trackFor, (track) => speaker.setTrack(track));
  director.watch(
    (snapshot) => snapshot.matches({ play: { mode: 'paused' } }),
    (isPaused) => speaker.setDucked(isPaused),
  );
  for (const type of ['keydown', 'pointerdown', 'pointerup'])
    window.addEventListener(type, () => speaker.unlock(), { capture: true });

  let volume = 1;
  controls.onPress((actions) => {
    if (!actions.includes('mute')) return;
    volume = 1 - volume;
    speaker.setVolumes({ music: volume, effects: volume });
  });
}
