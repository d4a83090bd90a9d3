import type { BattleSetup } from '../machines/battle.ts';
import { type Road, RUN_LENGTH } from '../machines/expedition/roads.ts';
import {
  type Course,
  gearOf,
  newRun,
  offersOf,
  roadOf,
  stageOf,
  withRoad,
  withTryBegun,
  withUpgrade,
  withWin,
} from '../machines/expedition/run.ts';
import type { UpgradeId } from '../machines/expedition/upgrades.ts';
import type { Goal, Level } from '../machines/level.ts';
import { random, randomItem, seedFrom } from '../machines/random.ts';
import { generateArena } from '../src/game/expedition/generate-arena.ts';
import { botOrders, SKILLS } from '../src/game/world/bot/bot.ts';
import { play } from '../src/game/world/bot/play.ts';
import { NO_ORDERS } from '../src/game/world/world.ts';

export const MOST_TRIES = 5;

export interface ArenaResult {
  readonly road: Road;
  readonly level: Level<Goal>;
  readonly upgrades: readonly UpgradeId[];
  /** Up to the first win. */
  readonly tries: readonly { readonly isWon: boolean; readonly seconds: number }[];
  readonly isWonIdle: boolean;
}

export interface ExpeditionResult {
  /** With the lives that a player has. */
  readonly isFinished: boolean;
  readonly arenas: readonly ArenaResult[];
}

/**
 * The bot plays a run, and takes roads and upgrades at random. When its lives are gone the run is lost, but it plays on,
 * so that late arenas are tried as often as early ones.
 */
export function playExpedition(course: Course, players: readonly number[]): ExpeditionResult {
  const choices = { seed: seedFrom(course.seed, RUN_LENGTH, RUN_LENGTH) };
  const arenas: ArenaResult[] = [];
  let [run, isFinished] = [newRun(course), true];

  for (;;) {
    const road = roadOf(run);
    const level = generateArena(road);
    const setupOf = (): BattleSetup => ({ level, players, hasFriendlyFire: false, ...gearOf(run) });
    const tries: ArenaResult['tries'][number][] = [];

    while (tries.length < MOST_TRIES && !tries.at(-1)?.isWon) {
      isFinished &&= stageOf(run) === 'battle';
      run = withTryBegun(run, players.length);
      const { isWon, seconds } = play(setupOf(), (world, player) => botOrders(world, player, SKILLS.human));
      tries.push({ isWon, seconds });
    }
    isFinished &&= tries.some(({ isWon }) => isWon);
    arenas.push({ road, level, upgrades: run.upgrades, tries, isWonIdle: play(setupOf(), () => NO_ORDERS).isWon });

    run = withWin(run, { seconds: 0, points: 0 });
    if (stageOf(run) === 'won') return { isFinished, arenas };
    while (stageOf(run) === 'upgrade') run = withUpgrade(run, randomItem(choices, offersOf(run)) ?? 'spareTank');
    run = withRoad(run, random(choices) < 0.5 ? 0 : 1);
  }
}
