import type Phaser from 'phaser';
import type { GameSnapshot } from '../../machines/game.ts';
import type { Control } from '../../src/game/input/key-caps.ts';
import type { Design } from '../../src/game/levels/level.ts';
import { enemiesLeft, starsAmong } from '../../src/game/world/goals.ts';
import type { World } from '../../src/game/world/world.ts';
import { COLOURS } from '../art/colours.ts';
import { addText, shrinkToFit } from '../art/text.ts';
import type { GameRun } from '../game-run.ts';
import { addCountdown, addCounter, addTopBar } from '../ui/status-bar.ts';
import { addBanner, type BannerOptions } from './banner.ts';
import { addBriefing } from './briefing.ts';
import { addBossBar, addPowerTimers } from './gauges.ts';
import { startBattle } from './start-battle.ts';

const WORDS: Readonly<Record<Design['goal'], { order: string; won: string }>> = {
  survive: { order: 'Survive the clock', won: 'You held out!' },
  destroyAll: { order: 'Destroy every enemy', won: 'All clear!' },
  collectAll: { order: 'Collect every star', won: 'All collected!' },
  beatBoss: { order: 'Beat the boss', won: 'Boss beaten!' },
  reachExit: { order: 'Reach the flag', won: 'You made it!' },
};

interface MissionOptions {
  readonly design: Design;
  readonly title: string;
  readonly teaches: readonly Control[];
  /** Under the hint, as the mission begins. */
  readonly note?: string;
  isOn(snapshot: GameSnapshot): boolean;
  msLeft(): number | undefined;
}

interface Mission {
  readonly world: World;
  /** `words` is given the tally of stars. The banner keeps clear of the player, unless it is given a `y`. */
  showWin(words: (stars: string) => Omit<BannerOptions, 'heading'>): void;
  showLoss(line: string): void;
}

/** A map being played: its battle, its goal and its countdown. */
export function startMission(
  scene: Phaser.Scene,
  run: GameRun,
  { design, title, teaches, note, isOn, msLeft }: MissionOptions,
): Mission {
  const { world, view } = startBattle(scene, run, { arena: design, isOn });
  const { order, won } = WORDS[design.goal];
  const starCount = starsAmong(design.layout.pickups).length;
  const starsFound = (): number => starCount - starsAmong(world.pickups).length;

  // In the half of the screen that the player is not in, so that they see themselves.
  const clearOfPlayer = (): number => (world.player.at.y < world.grid.height / 2 ? 560 : 190);

  addTopBar(scene);
  const goal = addText(scene, order, { x: 562, y: 32, size: 19, face: 'body', colour: COLOURS.mist, align: 'right' });
  shrinkToFit(addText(scene, title, { x: 40, y: 31, size: 26, align: 'left' }), 505 - goal.width);
  addCountdown(scene, run, msLeft);
  if (starCount > 0) addCounter(scene, { x: 885, icon: 'star', read: () => `${starsFound()}/${starCount}` });
  if (design.goal === 'destroyAll')
    addCounter(scene, { x: 752, icon: 'reticle', read: () => `${enemiesLeft(world).length} left` });
  if (design.goal === 'beatBoss') addBossBar(scene, world);
  addPowerTimers(scene, world);
  addBriefing(scene, run, {
    title,
    teaches,
    note,
    y: clearOfPlayer(),
    heading: order,
    line: design.hint || design.name,
    isOn,
  });

  return {
    world,
    showWin(words) {
      view.clearEnemies(world);
      addBanner(scene, { y: clearOfPlayer(), heading: won, ...words(`${starsFound()} of ${starCount} stars`) });
      run.data.speaker.play('won');
    },
    showLoss(line) {
      if (world.outcome !== 'lost') run.data.speaker.play('lost');
      const heading = run.snapshot.context.isOutOfTime ? 'Out of time!' : 'Knocked out!';
      addBanner(scene, { heading, line, colour: COLOURS.red, y: clearOfPlayer() });
    },
  };
}
