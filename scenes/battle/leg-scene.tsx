import type Phaser from 'phaser';
import { currentRun } from '../../machines/context.ts';
import { roadOf } from '../../machines/expedition/run.ts';
import { generateArena } from '../../src/game/expedition/generate-arena.ts';
import { beginScene, type GameRun } from '../game-run.ts';
import { addGoalHud } from './goal-hud.tsx';
import { startBattle } from './start-battle.ts';

/** A battle of an expedition. */
export function createLegScene(scene: Phaser.Scene, run: GameRun): void {
  beginScene(scene, run);
  const road = roadOf(currentRun(run.snapshot.context));
  const battle = startBattle(scene, run, ({ setup }) => ({ ...setup, level: generateArena(road) }));

  addGoalHud(scene, run, {
    ...battle,
    title: `${road.number}  ${battle.world.level.name}`,
    teaches: [],
    countdown: 'play.mode.leg.PLAYING',
    counters: () => null,
    onWin: (heading) => ({ heading, line: '' }),
    lineOfLoss: () => '',
  });
}
