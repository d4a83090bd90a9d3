import * as v from 'valibot';
import { Playback } from '../../src/game/replay/playback.ts';
import type { Replay } from '../../src/game/replay/replay.ts';
import { CapturedReplay, ownStateOf } from '../captured-state.ts';
import type { GameRun } from '../game-run.ts';

const StateSchema = v.object({ replay: CapturedReplay, tick: v.number() });

/**
 * Goes on from where a capture left the scene's battle, or else begins that one. It adds its place to every capture,
 * with whatever `more` gives.
 */
export function playbackFor(run: GameRun, fresh: () => Replay, more: () => object = () => ({})): Playback {
  const { replay, tick } =
    run.restored === undefined ? { replay: fresh(), tick: 0 } : v.parse(StateSchema, run.restored);

  const playback = new Playback(replay, tick);
  run.onCapture(() => ({ ...ownStateOf(run), ...more(), replay: playback.replay, tick: playback.world.tick }));
  return playback;
}
