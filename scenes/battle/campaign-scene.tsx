import type Phaser from 'phaser';
import { secretIn } from '../../machines/campaign-data.ts';
import { currentBattle, currentBests, currentLevel, type GameContext, isCoop } from '../../machines/context.ts';
import type { GameSnapshot } from '../../machines/game.ts';
import type { LevelSummary } from '../../machines/level.ts';
import { resultOf } from '../../machines/medals.ts';
import { POINTS_FOR_A_WIN } from '../../machines/wins.ts';
import type { Control } from '../../src/game/input/key-caps.ts';
import { titleOf } from '../../src/game/levels/built-in.ts';
import { formatTime } from '../art/formats.ts';
import { beginScene, type GameRun } from '../game-run.ts';
import { LivesAndScore, wordsOfLives } from '../ui/status-bar.tsx';
import type { BannerWords } from './banner.tsx';
import { raceGhost } from './ghost.ts';
import { addGoalHud, type GoalHudOptions } from './goal-hud.tsx';
import { ANOTHER_TRY } from './loss-words.ts';
import { startBattle } from './start-battle.ts';

/** The controls that a level shows prompts for, by its id. */
const LESSONS: Readonly<Record<string, readonly Control[]>> = {
  '1-1': ['move', 'aim', 'fire', 'pause'],
  '1-2': ['aim', 'fire'],
  '1-3': ['fire', 'restart'],
  '2-1': ['mine'],
};

function goldTakes({ goal, par }: LevelSummary): string {
  return goal === 'survive' ? 'every star' : `every star, within ${formatTime(par)}`;
}

function wordsOfWin(context: GameContext, stars: string): Omit<BannerWords, 'heading'> {
  const [level, battle] = [currentLevel(context), currentBattle(context)];
  const { medal, seconds } = resultOf(level, battle);
  const verdict = medal === 'gold' ? 'Gold medal!' : `A ${medal} medal. For gold: ${goldTakes(level)}.`;

  return {
    line: `+${POINTS_FOR_A_WIN} points  ·  ${stars}  ·  ${formatTime(seconds)}`,
    note: `${battle.isNewBest ? `Best ${isCoop(context) ? 'co-op ' : ''}time! ` : ''}${verdict}`,
    emblem: `medal-${medal}`,
  };
}

function wordsOfSecretExit(context: GameContext, stars: string): BannerWords {
  const secret = secretIn(context.campaign, currentLevel(context).id);
  const news = secret && currentBattle(context).isNewSecret ? `A road opens to ${secret.name}. ` : '';

  return {
    heading: 'A secret exit!',
    line: `+${POINTS_FOR_A_WIN} points  ·  ${stars}`,
    note: `${news}The level is won, with no medal or time.`,
    emblem: 'secret-key',
  };
}

/** With the battle's points, which the chart adds only when it is decided. */
function scoreShown(snapshot: GameSnapshot): number {
  return snapshot.context.score + (snapshot.hasTag('playing') ? currentBattle(snapshot.context).points : 0);
}

function livesLeft({ lives, hasEndlessLives }: GameContext): string {
  return hasEndlessLives ? ANOTHER_TRY : wordsOfLives(lives);
}

function showLevel(scene: Phaser.Scene, run: GameRun, mode: Pick<GoalHudOptions, 'countdown' | 'lineOfLoss'>): void {
  beginScene(scene, run);
  const { context } = run.snapshot;
  const level = currentLevel(context);

  const battle = startBattle(scene, run);
  const endRace = raceGhost(scene, run, battle, {
    id: level.id,
    hasRecord: level.id in currentBests(context).records,
  });

  addGoalHud(scene, run, {
    ...battle,
    ...mode,
    title: titleOf(context.campaign, level.id, '  '),
    teaches: LESSONS[level.id] ?? [],
    note: () => `For gold: ${goldTakes(level)}`,
    counters: () => <LivesAndScore context={run.snapshot.context} score={scoreShown(run.snapshot)} />,
    onWin(heading, stars) {
      const { context } = run.snapshot;
      if (currentBattle(context).tookSecretExit) return wordsOfSecretExit(context, stars);
      return { heading, ...wordsOfWin(context, stars), race: endRace() };
    },
  });
}

export function createCampaignScene(scene: Phaser.Scene, run: GameRun): void {
  showLevel(scene, run, {
    countdown: 'play.mode.campaign.PLAYING',
    lineOfLoss: () => livesLeft(run.snapshot.context),
  });
}

export function createSecretScene(scene: Phaser.Scene, run: GameRun): void {
  showLevel(scene, run, {
    countdown: 'play.mode.secret.PLAYING',
    lineOfLoss: () => 'A puzzle costs no life. Try again',
  });
}
