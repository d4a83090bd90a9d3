import type Phaser from 'phaser';
import { currentBattle, currentRun } from '../../machines/context.ts';
import { veterancyOf } from '../../machines/expedition/roads.ts';
import { type Run, roadOf, stageOf } from '../../machines/expedition/run.ts';
import type { GameSnapshot } from '../../machines/game.ts';
import { generateArena } from '../../src/game/expedition/generate-arena.ts';
import { formatNumber, formatTime } from '../art/formats.ts';
import { beginScene, type GameRun } from '../game-run.ts';
import { addBuildStyles, Build } from '../ui/build.tsx';
import { addDisplay } from '../ui/layer.ts';
import { setPauseAside } from '../ui/pause-aside.ts';
import { nameOfBattle, REWARDS } from '../ui/run-words.ts';
import { Counter, Score, wordsOfLives } from '../ui/status-bar.tsx';
import type { BannerWords } from './banner.tsx';
import { addGoalHud } from './goal-hud.tsx';
import { lessonsOf } from './leg-lessons.ts';
import { startBattle } from './start-battle.ts';

/** With the life that is at stake and the battle's points, which the run has only once it is won. */
function standingIn(snapshot: GameSnapshot): Pick<Run, 'lives' | 'points'> {
  const { lives, points } = currentRun(snapshot.context);
  if (!snapshot.hasTag('playing')) return { lives, points };
  return { lives: lives + 1, points: points + currentBattle(snapshot.context).points };
}

function wordsOfWin({ context }: GameSnapshot): Omit<BannerWords, 'heading'> {
  const [expedition, { points, seconds }] = [currentRun(context), currentBattle(context)];
  const line = `+${formatNumber(points)} points  ·  ${formatTime(seconds)}`;
  if (stageOf(expedition) === 'won') return { line, note: 'The expedition is won!', emblem: 'trophy' };

  const { words, icon } = REWARDS[roadOf(expedition).reward];
  return { line, note: `Your reward: ${words.toLowerCase()}`, emblem: icon };
}

/** A battle of an expedition. */
export function createLegScene(scene: Phaser.Scene, run: GameRun): void {
  beginScene(scene, run);
  const expedition = currentRun(run.snapshot.context);
  const [road, { upgrades }] = [roadOf(expedition), expedition];
  const battle = startBattle(scene, run, ({ setup }) => ({ ...setup, level: generateArena(road) }));
  const meetsVeterans =
    veterancyOf(road) > 0 && (road.number === 1 || veterancyOf(roadOf(expedition, road.number - 1)) === 0);

  addBuildStyles();
  setPauseAside(run, <Build upgrades={upgrades} detail="words" />);
  const onWall = (
    <div class="build-on-wall">
      <Build upgrades={upgrades} detail="icons" />
    </div>
  );
  addDisplay(scene, run, () => onWall);

  addGoalHud(scene, run, {
    ...battle,
    title: nameOfBattle(road.number),
    ...lessonsOf(expedition),
    ...(meetsVeterans && { note: () => 'Veterans fire faster shells, and each stripe takes a hit' }),
    countdown: 'play.mode.leg.PLAYING',
    counters() {
      const { lives, points } = standingIn(run.snapshot);
      return (
        <>
          <Counter icon="heart" label="Lives" figure={String(lives)} />
          <Score label="POINTS" points={points} />
        </>
      );
    },
    onWin: (heading) => ({ heading, ...wordsOfWin(run.snapshot) }),
    lineOfLoss: () => wordsOfLives(standingIn(run.snapshot).lives),
  });
}
