import type Phaser from 'phaser';
import type { GameSnapshot } from '../../machines/game.ts';
import type { Design } from '../../src/game/levels/level.ts';
import type { World } from '../../src/game/world/world.ts';
import type { GameRun } from '../game-run.ts';
import { COLOURS } from '../look/colours.ts';
import { addText, shrinkToFit } from '../look/text.ts';
import { addBanner } from '../widgets/banner.ts';
import { addBriefing } from '../widgets/briefing.ts';
import { addCountdown, addCounter, addTopBar } from '../widgets/hud.ts';
import { startBattle } from './battle.ts';

const WORDS: Readonly<Record<Design['goal'], { order: string; won: string }>> = {
  survive: { order: 'Survive the clock', won: 'You held out!' },
  destroyAll: { order: 'Destroy every enemy', won: 'All clear!' },
  reachExit: { order: 'Reach the flag', won: 'You made it!' },
};

interface MissionOptions {
  readonly design: Design;
  readonly title: string;
  isOn(snapshot: GameSnapshot): boolean;
  msLeft(): number | undefined;
}

interface Mission {
  readonly world: World;
  /** `line` is given the tally of stars. The banner keeps clear of the player, unless it is given a `y`. */
  showWin(line: (stars: string) => string, y?: number): void;
  showLoss(line: string): void;
}

/** A map being played: its battle, its goal and its countdown. */
export function startMission(
  scene: Phaser.Scene,
  run: GameRun,
  { design, title, isOn, msLeft }: MissionOptions,
): Mission {
  const { world, view } = startBattle(scene, run, { arena: design, isOn });
  const { order, won } = WORDS[design.goal];
  const starCount = design.layout.pickups.length;
  const starsFound = (): number => starCount - world.pickups.length;

  addTopBar(scene);
  const goal = addText(scene, order, { x: 562, y: 32, size: 19, face: 'body', colour: COLOURS.mist, align: 'right' });
  shrinkToFit(addText(scene, title, { x: 40, y: 31, size: 26, align: 'left' }), 505 - goal.width);
  addCountdown(scene, msLeft);
  if (starCount > 0) addCounter(scene, { x: 885, icon: 'star', read: () => `${starsFound()}/${starCount}` });
  if (design.goal === 'destroyAll')
    addCounter(scene, { x: 752, icon: 'gunner-hull', read: () => `${world.enemies.length} left` });
  addBriefing(scene, run, { heading: order, line: design.hint || design.name, isOn });

  // In the half of the screen that the player is not in, so that they see how it ended.
  const clearOfPlayer = (): number => (world.player.at.y < world.grid.height / 2 ? 540 : 240);

  return {
    world,
    showWin(line, y = clearOfPlayer()) {
      view.clearEnemies(world);
      addBanner(scene, { y, heading: won, line: line(`${starsFound()} of ${starCount} stars`) });
    },
    showLoss(line) {
      const heading = run.snapshot.context.isOutOfTime ? 'Out of time!' : 'Knocked out!';
      addBanner(scene, { heading, line, colour: COLOURS.red, y: clearOfPlayer() });
    },
  };
}
