import type { Capture } from 'finite-front/director';
import * as v from 'valibot';
import { battleSeed, newBattle, SOLO } from '../../machines/battle.ts';
import {
  currentLevel,
  currentMiniGame,
  currentRegion,
  type GameContext,
  initialContext,
} from '../../machines/context.ts';
import type { Level } from '../../machines/level.ts';
import { bestOf } from '../../machines/medals.ts';
import { fullLives, perksOf } from '../../machines/progress.ts';
import { CAMPAIGN } from '../game/levels/campaign.ts';
import { ProgressSchema, ResultSchema } from '../game/save/format.ts';

// Release 0.1 had its modes under `play.stage`, each with states of its own, and no `battle` in its context.

const OldContextSchema = v.looseObject({
  seed: v.number(),
  hasEndlessLives: v.boolean(),
  cameFrom: v.string(),
  fault: v.string(),
  score: v.number(),
  tries: v.number(),
  levelIndex: v.number(),
  starsInLevel: v.number(),
  miniGamePoints: v.number(),
  isOutOfTime: v.boolean(),
  result: v.optional(ResultSchema),
  // It is trusted as far as the level in any newer capture is.
  ownMap: v.optional(v.custom<Level>((level) => v.is(v.object({ layout: v.object({}) }), level))),
});
const OldPlaySchema = v.object({ play: v.object({ stage: v.record(v.string(), v.string()), mode: v.unknown() }) });

type OldContext = v.InferOutput<typeof OldContextSchema>;

interface Moved {
  readonly mode: string;
  readonly phase: string;
  readonly context: GameContext;
}

const PHASES: Readonly<Record<string, string>> = { trying: 'PLAYING', beaten: 'FINISHED', missed: 'LOST' };
const DELAYS: Readonly<Record<string, string>> = { miniGameClock: 'countdown', mourning: 'respawn' };

function seedOf({ seed, attempt, tries }: GameContext): number {
  return battleSeed(seed, attempt + tries);
}

/** A star counted at once, and a win only as its celebration ended. */
function moveLevel(context: GameContext, old: OldContext, phase: string): Moved {
  const level = currentLevel(context);
  const setup = { ...SOLO, level, perks: perksOf(context), seed: seedOf(context) };
  const battle = { ...newBattle(setup), stars: old.starsInLevel, isOutOfTime: old.isOutOfTime };
  const stars = context.stars - (phase === 'PLAYING' ? old.starsInLevel : 0);
  if (phase !== 'FINISHED' || !old.result) return { mode: 'campaign', phase, context: { ...context, stars, battle } };

  const { seconds } = old.result;
  const record = context.records[level.id];
  const isFirstWin = !context.won.includes(level.id);
  const recorded = {
    ...context,
    won: isFirstWin ? [...context.won, level.id] : context.won,
    records: { ...context.records, [level.id]: bestOf(old.result, record) },
    lives: level === currentRegion(context).levels.at(-1) ? fullLives(context) : context.lives,
    battle: { ...battle, seconds, isFirstWin, isNewBest: seconds < (record?.seconds ?? 0) },
  };
  return { mode: 'campaign', phase, context: recorded };
}

/** One state showed both results, and a mini game could be won only once. */
function moveMiniGame(context: GameContext, old: OldContext, oldPhase: string): Moved {
  const { level, pointsForPrize } = currentMiniGame(context);
  const result = old.miniGamePoints >= pointsForPrize ? 'FINISHED' : 'LOST';
  const phase = oldPhase === 'scoring' ? 'PLAYING' : result;
  const setup = { ...SOLO, level, perks: perksOf(context), seed: seedOf(context) };
  const battle = { ...newBattle(setup), points: old.miniGamePoints, isFirstWin: phase === 'FINISHED' };
  return { mode: 'miniGame', phase, context: { ...context, battle } };
}

function moveOwnMap(context: GameContext, old: OldContext, oldPhase: string): Moved {
  if (!old.ownMap) throw new Error('It plays a map that it does not hold.');
  const battle = {
    ...newBattle({ ...SOLO, level: old.ownMap, seed: seedOf(context) }),
    isOutOfTime: old.isOutOfTime,
  };
  return { mode: 'ownMap', phase: PHASES[oldPhase] ?? oldPhase, context: { ...context, battle } };
}

const MOVES: Readonly<Record<string, typeof moveLevel>> = {
  level: moveLevel,
  miniGame: moveMiniGame,
  ownMap: moveOwnMap,
};

function contextOf(old: OldContext): GameContext {
  const { seed, hasEndlessLives, cameFrom, fault, tries } = old;
  const progress = v.parse(ProgressSchema, { ...old, miniGameBests: {}, bestScore: old.score });
  return { ...initialContext({ campaign: CAMPAIGN, seed, hasEndlessLives }), ...progress, cameFrom, fault, tries };
}

/** The release's levels were called after their positions. */
function withLevel(context: GameContext, { levelIndex }: OldContext): GameContext {
  const [region] = currentRegion(context).levels.flatMap(({ id }) => /^\d-/.exec(id) ?? []);
  return { ...context, pickedLevel: `${region}${levelIndex + 1}` };
}

/** Brings a capture of this game up to date, whichever release took it. */
export function migrateCapture(capture: Capture): Capture {
  const { snapshot } = capture;
  if (!v.is(v.object({ value: v.unknown(), context: v.object({ levelIndex: v.number() }) }), snapshot)) return capture;

  const old = v.parse(OldContextSchema, snapshot.context);
  const context = contextOf(old);
  if (!v.is(OldPlaySchema, snapshot.value)) {
    const migrated = { ...snapshot, context: snapshot.value === 'gameOver' ? withLevel(context, old) : context };
    return { ...capture, snapshot: migrated };
  }

  const { stage, mode: clock } = snapshot.value.play;
  const [oldMode = '', oldPhase = ''] = Object.entries(stage)[0] ?? [];
  const move = Object.hasOwn(MOVES, oldMode) ? MOVES[oldMode] : undefined;
  if (!move) throw new Error(`The game has never had a mode called "${oldMode}".`);

  const { mode, phase, context: moved } = move(oldMode === 'level' ? withLevel(context, old) : context, old, oldPhase);
  const migrated = { ...snapshot, value: { play: { mode: { [mode]: phase }, clock } }, context: moved };
  const delays = capture.delays.map((delay) => {
    const [, , name = ''] = delay.id.split('.');
    const id = `xstate.after.${DELAYS[name] ?? name}.game.play.mode.${mode}.${phase}`;
    return { ...delay, id, event: { type: id } };
  });
  return { ...capture, snapshot: migrated, delays };
}
