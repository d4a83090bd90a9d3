import type { SceneRun } from 'finite-front/director';
import * as v from 'valibot';
import type { GameMachine } from '../machines/game.ts';
import { type Replay, RULES } from '../src/game/replay/replay.ts';
import type { Services } from '../src/game/services.ts';

type Run = SceneRun<GameMachine, Services>;

const ReplayShape = v.object({
  rules: v.number(),
  setup: v.object({}),
  orders: v.custom(Array.isArray),
  checksums: v.custom(Array.isArray),
  edits: v.custom(Array.isArray),
});

/** Its setup is trusted as far as the level in a capture's context is. */
export const CapturedReplay = v.pipe(
  v.custom<Replay>((replay) => v.is(ReplayShape, replay)),
  v.check(
    ({ rules }) => rules <= RULES,
    ({ input }) => `That battle is from a newer version of the game (rules ${input.rules}).`,
  ),
);
const StateSchema = v.object({ toWatch: v.optional(CapturedReplay) });

/** What every scene adds to a capture. */
export function ownStateOf({ data: { battleFeed } }: Run): { toWatch: Replay } | undefined {
  return battleFeed.toWatch && { toWatch: battleFeed.toWatch };
}

/** So that after a rewind, "Watch" shows the battle that was then the last. */
export function keepLastBattle(run: Run): void {
  if (run.restored !== undefined) run.data.battleFeed.toWatch = v.parse(StateSchema, run.restored).toWatch;
  run.onCapture(() => ownStateOf(run));
}
