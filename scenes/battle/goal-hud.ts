import type { StatePath } from 'finite-front/director';
import type Phaser from 'phaser';
import type { Battle } from '../../machines/battle.ts';
import { currentBattle } from '../../machines/context.ts';
import type { GameMachine } from '../../machines/game.ts';
import type { Level } from '../../machines/level.ts';
import type { Control } from '../../src/game/input/key-caps.ts';
import { enemiesLeft, starsAmong } from '../../src/game/world/goals.ts';
import type { World } from '../../src/game/world/world.ts';
import type { ArenaView } from '../art/arena/arena-view.ts';
import { COLOURS } from '../art/colours.ts';
import { addText, shrinkToFit } from '../art/text.ts';
import type { GameRun } from '../game-run.ts';
import { addCounter, addTopBar, LINE_Y } from '../ui/status-bar.ts';
import { addBanner, type BannerOptions } from './banner.ts';
import { addBriefing } from './briefing.ts';
import { addCountdown } from './countdown.ts';
import { addBossBar, addPowerTimers } from './gauges.ts';
import { onResult } from './start-battle.ts';

const WORDS: Readonly<Partial<Record<Level['goal'], { order: string; won: string }>>> = {
  survive: { order: 'Survive the clock', won: 'You held out!' },
  destroyAll: { order: 'Destroy every enemy', won: 'All clear!' },
  collectAll: { order: 'Collect every star', won: 'All collected!' },
  beatBoss: { order: 'Beat the boss', won: 'Boss beaten!' },
  reachExit: { order: 'Reach the flag', won: 'You made it!' },
};

interface GoalHudOptions {
  readonly world: World;
  readonly view: ArenaView;
  readonly title: string;
  readonly teaches: readonly Control[];
  /** Under the hint, as the battle begins. */
  readonly note?: string;
  /** The state whose delay is the countdown. */
  readonly countdown: StatePath<GameMachine>;
  /** Given the tally of stars. The banner keeps clear of the player, unless it is given a `y`. */
  wordsOfWin(stars: string): Omit<BannerOptions, 'heading'>;
  lineOfLoss(): string;
}

/** Shows a level's goal, how near it is, and at the end how it went. */
export function addGoalHud(scene: Phaser.Scene, run: GameRun, options: GoalHudOptions): void {
  const { world, view, title, teaches, note } = options;
  const { goal, layout, hint, name } = world.level;
  const { order = '', won = '' } = WORDS[goal] ?? {};
  const battle = (): Battle => currentBattle(run.snapshot.context);
  const starCount = starsAmong(layout.pickups).length;
  const starsFound = (): number => starCount - starsAmong(world.pickups).length;

  // In the half of the screen that the player is not in, so that they see themselves.
  const clearOfPlayer = (): number => (world.player.at.y < world.grid.height / 2 ? 560 : 190);

  addTopBar(scene);
  const orderText = addText(scene, order, {
    x: 562,
    y: 32,
    size: 19,
    face: 'body',
    colour: COLOURS.mist,
    align: 'right',
  });
  shrinkToFit(addText(scene, title, { x: 40, y: LINE_Y, size: 26, align: 'left' }), 505 - orderText.width);
  addCountdown(scene, run, options.countdown);
  if (starCount > 0) addCounter(scene, { x: 885, icon: 'star', read: () => `${starsFound()}/${starCount}` });
  if (goal === 'destroyAll')
    addCounter(scene, { x: 752, icon: 'reticle', read: () => `${enemiesLeft(world).length} left` });
  if (goal === 'beatBoss') addBossBar(scene, world);
  addPowerTimers(scene, world);
  addBriefing(scene, run, { title, teaches, note, y: clearOfPlayer(), heading: order, line: hint || name });

  onResult(run, 'finished', () => {
    view.clearEnemies(world);
    addBanner(scene, {
      y: clearOfPlayer(),
      heading: won,
      ...options.wordsOfWin(`${battle().stars} of ${starCount} stars`),
    });
    run.data.speaker.play('won');
  });
  onResult(run, 'lost', () => {
    if (world.outcome !== 'lost') run.data.speaker.play('lost');
    const heading = battle().isOutOfTime ? 'Out of time!' : 'Knocked out!';
    addBanner(scene, { heading, line: options.lineOfLoss(), colour: COLOURS.red, y: clearOfPlayer() });
  });
}
