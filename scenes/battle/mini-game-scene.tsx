import type Phaser from 'phaser';
import { currentBattle, currentBests, currentMiniGame, type GameContext } from '../../machines/context.ts';
import type { Level } from '../../machines/level.ts';
import type { Control } from '../../src/game/input/key-caps.ts';
import { COLOURS } from '../art/colours.ts';
import { PRIZES } from '../art/prizes.ts';
import type { SpriteName } from '../art/sprite-names.ts';
import { beginScene, type GameRun } from '../game-run.ts';
import { Counter, LivesAndScore } from '../ui/status-bar.tsx';
import type { BannerWords } from './banner.tsx';
import { raceGhost } from './ghost.ts';
import { addHud } from './hud.tsx';
import { startBattle } from './start-battle.ts';

const GAMES: Readonly<Partial<Record<Level['goal'], { icon: SpriteName; teaches: readonly Control[] }>>> = {
  shootTargets: { icon: 'target-hull', teaches: ['aim', 'fire'] },
  blastCrates: { icon: 'crate', teaches: ['mine'] },
  gatherStars: { icon: 'star', teaches: [] },
};

function bannerOfResult(context: GameContext): BannerWords {
  const { id, prize, pointsForPrize } = currentMiniGame(context);
  const { points, isFirstWin, isNewBest } = currentBattle(context);
  const { cheer, effect, icon: emblem } = PRIZES[prize];
  const scored = `You scored ${points}`;

  if (isFirstWin) return { heading: cheer, line: effect, note: scored, emblem, colour: COLOURS.green };
  if (!context.prizes.includes(id)) return { heading: 'Time!', line: `${scored} of the ${pointsForPrize} you need.` };
  if (isNewBest) return { heading: 'New best!', line: scored, emblem: 'medal-gold', colour: COLOURS.green };
  return { heading: 'Time!', line: `${scored}. Your best is ${currentBests(context).miniGameBests[id] ?? points}.` };
}

export function createMiniGameScene(scene: Phaser.Scene, run: GameRun): void {
  beginScene(scene, run);
  const { context } = run.snapshot;
  const { speaker } = run.data;
  const { id, name, pointsForPrize, prize } = currentMiniGame(context);
  const battle = startBattle(scene, run);
  const { level } = battle.world;
  const endRace = raceGhost(scene, run, battle, { id, hasRecord: id in currentBests(context).miniGameBests });
  const { icon = 'star', teaches = [] } = GAMES[level.goal] ?? {};

  // Once the prize is won, the mark to reach is the player's own best. A save of format 1 holds none.
  const hasPrize = context.prizes.includes(id) && !currentBattle(context).isFirstWin;
  const best = hasPrize ? currentBests(context).miniGameBests[id] : undefined;
  const mark = hasPrize ? best : pointsForPrize;
  const forBest = best === undefined ? 'Set your best score' : `Beat your best of ${best}`;

  const points = (): string => `${currentBattle(run.snapshot.context).points}${mark ? `/${mark}` : ''}`;
  const showResult = addHud(scene, run, {
    ...battle,
    title: name,
    countdown: 'play.mode.miniGame.PLAYING',
    briefing: { heading: hasPrize ? forBest : `Score ${pointsForPrize} for ${PRIZES[prize].name}`, line: level.hint },
    teaches,
    counters: () => (
      <>
        <Counter icon={icon} label="Points" figure={points()} />
        <LivesAndScore context={run.snapshot.context} />
      </>
    ),
  });

  run.watch(
    (snapshot) => snapshot.hasTag('playing'),
    (isPlaying) => {
      if (isPlaying) return;
      const banner = bannerOfResult(run.snapshot.context);
      speaker.play(banner.emblem ? 'prize' : 'lost');
      showResult({ ...banner, race: endRace() }, [['restart', 'Play again']]);
    },
  );
}
