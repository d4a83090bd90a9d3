import * as v from 'valibot';
import { Playback } from '../../src/game/replay/playback.ts';
import type { Replay } from '../../src/game/replay/replay.ts';
import { addToCaptures, CapturedReplay } from '../captured-state.ts';
import type { GameRun } from '../game-run.ts';

const StateSchema = v.object({ replay: CapturedReplay, tick: v.number() });

/** Goes on from where a capture left the scene's battle, or else begins that one. It adds its place to every capture. */
export function playbackFor(run: GameRun, fresh: () => Replay): Playback {
  const { replay, tick } =
    run.restored === undefined ? { replay: fresh(), tick: 0 } : v.parse(StateSchema, run.restored);

  const playback = new Playback(replay, tick);
  addToCaptures(run, () => ({ replay: playback.replay, tick: playback.world.tick }));
  return playback;
}
