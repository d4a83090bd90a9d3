import type { StatePath } from 'finite-front/director';
import type Phaser from 'phaser';
import type { ComponentChild, JSX } from 'preact';
import type { GameMachine } from '../../machines/game.ts';
import { isMiniGame, isVersus } from '../../machines/level.ts';
import { areShared, isPerson } from '../../machines/seats.ts';
import type { Control } from '../../src/game/input/key-caps.ts';
import { wrecksToRescue } from '../../src/game/world/rescue.ts';
import { TICK_MS } from '../../src/game/world/time.ts';
import type { World } from '../../src/game/world/world.ts';
import type { ArenaView } from '../art/arena/arena-view.ts';
import { nameOf } from '../art/liveries.ts';
import type { GameRun } from '../game-run.ts';
import { setCaption } from '../ui/caption.ts';
import { Icon } from '../ui/icon.tsx';
import { addDisplay } from '../ui/layer.ts';
import { Mark } from '../ui/mark.tsx';
import { type Meanings, type Prompt, Prompts } from '../ui/prompts.tsx';
import { PromptsOfPeople } from '../ui/prompts-of-people.tsx';
import { Banner, type BannerWords } from './banner.tsx';
import { Briefing } from './briefing.tsx';
import { Countdown, followCountdown } from './countdown.tsx';
import { PowerTimers } from './gauges.tsx';
import { followLessons } from './lessons.ts';
import { Tallies, wordsOfTallies } from './tallies.tsx';
import { addTouchControls, isTouched } from './touch-controls.tsx';
import { truckCueOf } from './truck-cue.ts';
import { addWatchButton } from './watch-button.tsx';

const BRIEFING_MS = 5000;
const FADE_MS = 300;
/** While several play, a level that teaches anything shows each their keys for so long. */
const KEYS_MS = 6000;

export interface HudOptions {
  readonly world: World;
  readonly view: ArenaView;
  readonly title: string;
  /** The goal in a few words, beside the title. */
  order?(): string;
  /** The state whose delay is the countdown. */
  readonly countdown: StatePath<GameMachine>;
  /** Says what to do, for the first seconds of game time. */
  readonly briefing: BannerWords;
  readonly briefingMs?: number;
  readonly teaches: readonly Control[];
  readonly meanings?: Meanings;
  /** What is on the right of the status bar. */
  counters(): ComponentChild;
}

/** Shows how the battle ended, with prompts for those who have keys or buttons. With no words, it clears that away. */
export type ShowResult = (words: BannerWords | undefined, prompts?: readonly Prompt[]) => void;

function Rescue({ ids }: { ids: readonly number[] }): JSX.Element {
  return (
    <p class="prompts rescue">
      {ids.map((id) => (
        <Mark key={id} id={id} isNamed />
      ))}
      {ids.length > 1
        ? 'Drive to the wrecks to bring them back'
        : `Drive to the wreck to bring ${ids.map(nameOf)} back`}
    </p>
  );
}

/** All that lies over a battle: the status bar, banners, prompts and touch controls. */
export function addHud(scene: Phaser.Scene, run: GameRun, options: HudOptions): ShowResult {
  const { world, view, title, order, briefing, briefingMs = BRIEFING_MS, counters } = options;
  const { controls } = run.data;
  const [msLeft, lessons] = [
    followCountdown(scene, run, options.countdown, world),
    followLessons(run, options.teaches, world, options.meanings),
  ];
  // By the world's own time, so that a battle which is rewound shows what it showed.
  const ageMs = (): number => world.tick * TICK_MS;

  const isRound = isVersus(world.level);
  // A lost level starts again too soon for them to be read.
  const hasTallies = (): boolean => !isRound && (run.snapshot.hasTag('finished') || isMiniGame(world.level));

  // In the half of the screen that fewer players are in, so that they see themselves. A round starts in the corners.
  // A win's banner keeps clear of the finale instead, and lets it begin.
  function clearOfPlayers(): string {
    const { wonAt } = view.staging;
    if (wonAt && !run.snapshot.hasTag('playing')) return `${view.isInTopHalf(wonAt) ? 'low' : 'high'} late`;
    const above = world.players.filter(({ at }) => view.isInTopHalf(at));
    if (isRound && run.snapshot.hasTag('playing')) return 'middle';
    return 2 * above.length > world.players.length ? 'low' : 'high';
  }
  let [place, result]: [string, { words: BannerWords; prompts: readonly Prompt[] } | undefined] = [
    clearOfPlayers(),
    undefined,
  ];

  function advice(): ComponentChild {
    const wrecks = wrecksToRescue(world);
    if (wrecks.length > 0) return <Rescue key="rescue" ids={wrecks.map(({ id }) => id)} />;
    const cue = truckCueOf(world);
    if (cue)
      return (
        <p key="truck" class="prompts rescue">
          <Icon name="truck-hull" />
          {cue}
        </p>
      );
    if (!areShared(controls.seats)) return <Prompts key="prompts" controls={controls} prompts={lessons()} />;
    const isTeaching = options.teaches.length > 0 && ageMs() < KEYS_MS;
    // They would lie under the sticks.
    return (
      isTeaching &&
      !isTouched(controls) && <PromptsOfPeople key="people" controls={controls} meanings={options.meanings} />
    );
  }

  const opacity = (): number => Math.min((briefingMs - ageMs()) / FADE_MS, 1);
  const isRunning = (): boolean => run.snapshot.matches({ play: { clock: 'running' } });
  /** The briefing makes way for the pause menu, and for the news of how the battle ended. */
  const isBriefing = (): boolean => opacity() > 0 && isRunning() && run.snapshot.hasTag('playing');

  function notices(): ComponentChild {
    if (!isRunning()) return null;
    if (result) {
      const prompts = controls.device === 'touch' ? [] : result.prompts;
      return [
        <Banner key="result" words={result.words}>
          {hasTallies() && <Tallies world={world} />}
        </Banner>,
        <Prompts key="prompts" controls={controls} prompts={prompts} />,
      ];
    }
    if (!run.snapshot.hasTag('playing')) return null;

    // No tank can move until a round's banner has gone, so that alone may cover the arena.
    return [isRound && isBriefing() && <Banner key="briefing" words={briefing} opacity={opacity()} />, advice()];
  }

  addDisplay(scene, run, () => (
    <div class="hud" data-device={isTouched(controls) ? 'touch' : undefined}>
      <div class="bar">
        <div class="name">
          <h2>{title}</h2>
          {order && <p>{order()}</p>}
        </div>
        <Countdown ms={msLeft()} />
        <div class="counters">{counters()}</div>
      </div>
      {!isRound && isBriefing() && <Briefing title={title} words={briefing} opacity={opacity()} />}
      <PowerTimers world={world} />
      <div class={`notices ${place}`}>{notices()}</div>
    </div>
  ));
  addTouchControls(scene, run, {
    isOn: () => run.snapshot.hasTag('playing'),
    hasMines: world.level.shells === undefined,
    hasTank: () => !isRound || controls.seats.some(isPerson),
  });
  addWatchButton(scene, run, world);
  setCaption(scene, title, briefing.heading, briefing.line, briefing.note);

  return (words, prompts = []) => {
    [place, result] = [clearOfPlayers(), words && { words, prompts }];
    if (words)
      setCaption(
        scene,
        words.heading,
        words.line,
        words.note,
        words.race,
        ...(hasTallies() ? wordsOfTallies(world) : []),
      );
  };
}
