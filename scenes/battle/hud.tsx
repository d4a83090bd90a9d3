import type { StatePath } from 'finite-front/director';
import type Phaser from 'phaser';
import type { ComponentChild } from 'preact';
import type { GameMachine } from '../../machines/game.ts';
import type { Control } from '../../src/game/input/key-caps.ts';
import type { World } from '../../src/game/world/world.ts';
import type { ArenaView } from '../art/arena/arena-view.ts';
import type { GameRun } from '../game-run.ts';
import { setCaption } from '../ui/caption.ts';
import { addDisplay } from '../ui/layer.ts';
import { type Prompt, Prompts } from '../ui/prompts.tsx';
import { Banner, type BannerWords } from './banner.tsx';
import { Countdown, followCountdown } from './countdown.tsx';
import { PowerTimers } from './gauges.tsx';
import { followLessons } from './lessons.ts';
import { addTouchControls } from './touch-controls.tsx';

const BRIEFING_MS = 2400;
const FADE_MS = 300;

export interface HudOptions {
  readonly world: World;
  readonly view: ArenaView;
  readonly title: string;
  /** The goal in a few words, beside the title. */
  readonly order?: string;
  /** The state whose delay is the countdown. */
  readonly countdown: StatePath<GameMachine>;
  /** Says what to do, for the first seconds of game time. */
  readonly briefing: BannerWords;
  readonly teaches: readonly Control[];
  /** What is on the right of the status bar. */
  counters(): ComponentChild;
}

/** Shows how the battle ended, with prompts for those who have keys or buttons. */
export type ShowResult = (words: BannerWords, prompts?: readonly Prompt[]) => void;

/** All that lies over a battle: the status bar, banners, prompts and touch controls. */
export function addHud(scene: Phaser.Scene, run: GameRun, options: HudOptions): ShowResult {
  const { world, view, title, order, briefing, counters } = options;
  const { controls } = run.data;
  const [msLeft, lessons] = [followCountdown(scene, run, options.countdown), followLessons(run, options.teaches)];
  const startedAt = run.clock.now;

  // In the half of the screen that the player is not in, so that they see themselves.
  const clearOfPlayer = (): string => (view.isInTopHalf(world.player.at) ? 'low' : 'high');
  let [place, result]: [string, { words: BannerWords; prompts: readonly Prompt[] } | undefined] = [
    clearOfPlayer(),
    undefined,
  ];

  /** The briefing makes way for the pause menu, and for the news of how the battle ended. */
  function notices(): ComponentChild {
    if (!run.snapshot.matches({ play: { clock: 'running' } })) return null;
    if (result) {
      const prompts = controls.device === 'touch' ? [] : result.prompts;
      return [
        <Banner key="result" words={result.words} />,
        <Prompts key="prompts" controls={controls} prompts={prompts} />,
      ];
    }
    if (!run.snapshot.hasTag('playing')) return null;

    const opacity = Math.min((startedAt + BRIEFING_MS - run.clock.now) / FADE_MS, 1);
    return [
      opacity > 0 && <Banner key="briefing" words={briefing} opacity={opacity} />,
      <Prompts key="prompts" controls={controls} prompts={lessons()} />,
    ];
  }

  addDisplay(scene, run, () => (
    <div class="hud" data-device={controls.device}>
      <div class="bar">
        <div class="name">
          <h2>{title}</h2>
          {order && <p>{order}</p>}
        </div>
        <Countdown ms={msLeft()} />
        <div class="counters">{counters()}</div>
      </div>
      <PowerTimers world={world} />
      <div class={`notices ${place}`}>{notices()}</div>
    </div>
  ));
  addTouchControls(scene, run, () => run.snapshot.hasTag('playing'));
  setCaption(scene, title, briefing.heading, briefing.line, briefing.note);

  return (words, prompts = []) => {
    [place, result] = [clearOfPlayer(), { words, prompts }];
    setCaption(scene, words.heading, words.line, words.note);
  };
}
