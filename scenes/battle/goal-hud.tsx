import type Phaser from 'phaser';
import { currentBattle } from '../../machines/context.ts';
import type { Level } from '../../machines/level.ts';
import { battleResultOf } from '../../src/game/replay/result.ts';
import { enemiesLeft, starsAmong } from '../../src/game/world/goals.ts';
import { COLOURS } from '../art/colours.ts';
import type { GameRun } from '../game-run.ts';
import { GOAL_WORDS } from '../ui/goal-words.ts';
import { Counter } from '../ui/status-bar.tsx';
import type { BannerWords } from './banner.tsx';
import { AllyBar, BossBar, ShellCounter } from './gauges.tsx';
import { addHud, type HudOptions } from './hud.tsx';
import { ANOTHER_TRY, wordsOfLoss } from './loss-words.ts';
import { onResult } from './start-battle.ts';

const WORDS: Readonly<Partial<Record<Level['goal'], { order: string; won: string }>>> = GOAL_WORDS;

export interface GoalHudOptions extends Omit<HudOptions, 'order' | 'briefing'> {
  /** Under the hint, as the battle begins. It may come late. */
  note?(): string | undefined;
  /** Given the banner's heading and the tally of stars. It returns the banner, unless it shows that itself. */
  onWin(heading: string, stars: string): BannerWords | undefined;
  /** Where a loss costs something, or there is more to say. */
  lineOfLoss?(): string;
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
    briefing: {
      heading: order,
      line: hint || (name === options.title ? '' : name),
      get note(): string | undefined {
        return note?.();
      },
    },
    counters: () => (
      <>
        <AllyBar world={world} />
        <ShellCounter world={world} />
        {(goal === 'destroyAll' || goal === 'defendBase') && (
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
    // Where nothing has blown up, nothing else is heard.
    if (world.outcome !== 'lost' || battleResultOf(world).lostBy === 'outOfShells') run.data.speaker.play('lost');
    const heading = currentBattle(run.snapshot.context).isOutOfTime ? 'Out of time!' : `${wordsOfLoss(world)}!`;
    showResult({ heading, line: options.lineOfLoss?.() ?? ANOTHER_TRY, colour: COLOURS.red });
  });
}
