import type { Ghost } from '../../replay/ghosts.ts';
import { Playback } from '../../replay/playback.ts';
import type { Replay } from '../../replay/replay.ts';
import { battleResultOf } from '../../replay/result.ts';
import { LinkError } from './link-error.ts';

/** Plays a proof, and yields after each tick. Returns the win, or throws a `LinkError` if it is none. */
export function* verifyProof(proof: Replay): Generator<void, Ghost> {
  const playback = new Playback(proof);
  while (!playback.isAtEnd) {
    try {
      playback.step();
    } catch (error) {
      throw new LinkError(`the game fails at its tick ${playback.world.tick} (${error})`);
    }
    yield;
  }

  const { outcome, ticks, points } = battleResultOf(playback.world);
  if (outcome !== 'won') throw new LinkError('it does not win this map');
  return { ticks, points, replay: proof };
}
