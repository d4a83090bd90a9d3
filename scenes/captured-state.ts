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

type ReadFields = () => object | undefined;

const readersByRun = new WeakMap<Run, ReadFields[]>();

/** A run has one state in a capture. This adds fields to it. */
export function addToCaptures(run: Run, read: ReadFields): void {
  const readers = readersByRun.get(run) ?? [];
  readersByRun.set(run, readers);
  readers.push(read);
  if (readers.length > 1) return;

  run.onCapture(() => {
    const parts = readers.flatMap((readPart) => readPart() ?? []);
    return parts.length > 0 ? Object.assign({}, ...parts) : undefined;
  });
}

/** So that after a rewind, "Watch" shows the battle that was then the last. */
export function keepLastBattle(run: Run): void {
  const { battleFeed } = run.data;
  if (run.restored !== undefined) battleFeed.toWatch = v.parse(StateSchema, run.restored).toWatch;
  addToCaptures(run, () => battleFeed.toWatch && { toWatch: battleFeed.toWatch });
}
