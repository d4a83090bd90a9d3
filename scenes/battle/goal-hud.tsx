import type Phaser from 'phaser';
import { currentBattle } from '../../machines/context.ts';
import type { Level } from '../../machines/level.ts';
import { enemiesLeft, starsAmong } from '../../src/game/world/goals.ts';
import { COLOURS } from '../art/colours.ts';
import type { GameRun } from '../game-run.ts';
import { Counter } from '../ui/status-bar.tsx';
import type { BannerWords } from './banner.tsx';
import { BossBar } from './gauges.tsx';
import { addHud, type HudOptions } from './hud.tsx';
import { onResult } from './start-battle.ts';

const WORDS: Readonly<Partial<Record<Level['goal'], { order: string; won: string }>>> = {
  survive: { order: 'Survive the clock', won: 'You held out!' },
  destroyAll: { order: 'Destroy every enemy', won: 'All clear!' },
  collectAll: { order: 'Collect every star', won: 'All collected!' },
  beatBoss: { order: 'Beat the boss', won: 'Boss beaten!' },
  reachExit: { order: 'Reach the flag', won: 'You made it!' },
};

export interface GoalHudOptions extends Omit<HudOptions, 'order' | 'briefing'> {
  /** Under the hint, as the battle begins. */
  readonly note?: string;
  /** Given the banner's heading and the tally of stars. It returns the banner, unless it shows that itself. */
  onWin(heading: string, stars: string): BannerWords | undefined;
  lineOfLoss(): string;
}

/** Shows a level's goal, how near it is, and at the end how it went. */
export function addGoalHud(scene: Phaser.Scene, run: GameRun, options: GoalHudOptions): void {
  const { world, view, note } = options;
  const { goal, layout, hint, name } = world.level;
  const { order = '', won = '' } = WORDS[goal] ?? {};
  const starCount = starsAmong(layout.pickups).length;

  const showResult = addHud(scene, run, {
    ...options,
    order: () => order,
    briefing: { heading: order, line: hint || name, note },
    counters: () => (
      <>
        {goal === 'destroyAll' && (
          <Counter icon="reticle" label="Enemies" figure={`${enemiesLeft(world).length} left`} />
        )}
        {goal === 'beatBoss' && <BossBar world={world} />}
        {starCount > 0 && (
          <Counter icon="star" label="Stars" figure={`${starCount - starsAmong(world.pickups).length}/${starCount}`} />
        )}
        {options.counters()}
      </>
    ),
  });

  onResult(run, 'finished', ({ isNews }) => {
    view.clearEnemies(isNews ? world.enemies : []);
    if (isNews) view.staging.celebrate();
    const words = options.onWin(won, `${currentBattle(run.snapshot.context).stars} of ${starCount} stars`);
    if (words) showResult(words);
    run.data.speaker.play('won');
  });
  onResult(run, 'lost', () => {
    if (world.outcome !== 'lost') run.data.speaker.play('lost');
    const heading = currentBattle(run.snapshot.context).isOutOfTime
      ? 'Out of time!'
      : world.players.length > 1
        ? 'All down!'
        : 'Knocked out!';
    showResult({ heading, line: options.lineOfLoss(), colour: COLOURS.red });
  });
}
