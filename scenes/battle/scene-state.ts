import * as v from 'valibot';
import { Playback } from '../../src/game/replay/playback.ts';
import { type Replay, RULES } from '../../src/game/replay/replay.ts';
import type { GameRun } from '../game-run.ts';

/** Its setup is trusted as far as the level in a capture's context is. */
const ReplayShape = v.object({
  rules: v.number(),
  setup: v.object({}),
  orders: v.custom(Array.isArray),
  checksums: v.custom(Array.isArray),
  edits: v.custom(Array.isArray),
});
const StateSchema = v.object({ replay: v.custom<Replay>((replay) => v.is(ReplayShape, replay)), tick: v.number() });

/** Goes on from where a capture left the scene's battle, or else begins that one. It adds its place to every capture. */
export function playbackFor(run: GameRun, fresh: () => Replay): Playback {
  const { replay, tick } =
    run.restored === undefined ? { replay: fresh(), tick: 0 } : v.parse(StateSchema, run.restored);
  if (replay.rules > RULES) throw new Error(`That battle is from a newer version of the game (rules ${replay.rules}).`);

  const playback = new Playback(replay, tick);
  run.onCapture(() => ({ replay: playback.replay, tick: playback.world.tick }));
  return playback;
}
