import type { Director } from 'finite-front/director';
import type Phaser from 'phaser';
import type { GameMachine, GameSnapshot } from '../../machines/game.ts';
import { isMiniGame, isVersus } from '../../machines/level.ts';
import type { TrackName } from '../game/audio/tracks.ts';
import type { Services } from '../game/services.ts';

/** The music is chosen by the chart alone: by the level that is played, or else by the screen. */
export function trackFor(snapshot: GameSnapshot): TrackName | undefined {
  const { battle } = snapshot.context;
  if (battle) {
    const { level } = battle.setup;
    if (isMiniGame(level)) return 'fair';
    // One tune runs through a match, whose rounds are too short for one each.
    return level.goal === 'beatBoss' || isVersus(level) ? 'boss' : level.look;
  }
  return (['title', 'join', 'expedition', 'workshop', 'map', 'crossing', 'replay', 'end'] as const).some((state) =>
    snapshot.matches(state),
  )
    ? 'menu'
    : undefined;
}

/** Makes the music follow the chart, and lets any gesture unlock the sound. */
export function connectSound(
  game: Phaser.Game,
  director: Director<GameMachine>,
  { speaker, controls }: Services,
): void {
  // Only the inspector stops the clock like this, and what it rewinds is not to be heard.
  speaker.hushWhile(() => director.clock.paused);
  director.watch(trackFor, (track) => speaker.setTrack(track));
  director.watch(
    (snapshot) => snapshot.matches({ play: { clock: 'paused' } }),
    (isPaused) => speaker.setDucked(isPaused),
  );
  for (const type of ['keydown', 'pointerdown', 'pointerup'])
    window.addEventListener(type, () => speaker.unlock(), { capture: true });
  // Some browsers count a pad's button as a gesture.
  controls.onPress(() => controls.device === 'gamepad' && speaker.unlock());
  game.events.on('poststep', () => speaker.update());
}
