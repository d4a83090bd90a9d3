import { assertEvent, assign, not, or, setup, stateIn } from 'xstate';
import { findPlace, neighboursOf, type Place } from './campaign.ts';
import { resultOf } from './medals.ts';
import {
  currentLevel,
  currentMiniGame,
  currentPlace,
  currentRegion,
  freshProgress,
  fullLives,
  type GameContext,
  type GameInput,
  isOpen,
  isUnderWay,
  isUnlocked,
  levelsLeft,
  levelToResume,
  type OwnMap,
  regrouped,
  resumed,
  type SavedProgress,
  withWin,
} from './progress.ts';

/** What the player asks for. */
type InputEvent =
  | { type: 'confirm' }
  | { type: 'back' }
  | { type: 'newGame' }
  | { type: 'erase' }
  | { type: 'giveUp' }
  | { type: 'openSettings' }
  | { type: 'openControls' }
  | { type: 'livesSet'; areEndless: boolean }
  | { type: 'saveOpened'; saved: SavedProgress }
  | { type: 'drive'; to: string }
  | { type: 'pause' }
  | { type: 'resume' }
  | { type: 'leave' }
  | { type: 'mapOpened'; map: OwnMap };

/** What the world, the loader and the director report. */
type ScriptedEvent =
  | { type: 'loaded' }
  | { type: 'failed'; message: string }
  | { type: 'won'; seconds?: number }
  | { type: 'died' }
  | { type: 'starCollected'; points: number }
  | { type: 'enemyDestroyed'; points: number }
  | { type: 'scored'; points: number };

export type GameEvent = InputEvent | ScriptedEvent;

export const POINTS_FOR_A_LEVEL = 500;
export const DRIVE_MS = 650;

function standsOnOpen(context: GameContext, kind: Place['kind']): boolean {
  const place = currentPlace(context);
  return place.kind === kind && isOpen(context, place);
}

function rulesOf(context: GameContext): OwnMap {
  return context.ownMap ?? currentLevel(context);
}

/** The events, guards, actions and delays that the charts in this folder are written in. */
export const vocabulary = setup({
  // XState reads these types from the casts; the values are never used.
  types: { context: {} as GameContext, events: {} as GameEvent, input: {} as GameInput },

  guards: {
    standsOnOpenRegion: ({ context }) => standsOnOpen(context, 'region'),
    standsOnOpenMiniGame: ({ context }) => standsOnOpen(context, 'miniGame'),
    standsOnExit: ({ context }) => standsOnOpen(context, 'exit'),
    roadIsOpen: ({ context, event }) =>
      event.type === 'drive' &&
      neighboursOf(context.campaign, context.place).includes(event.to) &&
      isUnlocked(context, findPlace(context.campaign, event.to)),

    isUnderWay: ({ context }) => isUnderWay(context),
    hasLivesLeft: ({ context }) => context.lives > 0,
    goalIsToSurvive: ({ context }) => rulesOf(context).goal === 'survive',
    regionHasNextLevel: ({ context }) => context.levelIndex + 1 < currentRegion(context).levels.length,
    completesCampaign: ({ context }) => {
      const left = levelsLeft(context);
      return left.length === 1 && left[0] === currentLevel(context);
    },

    earnedPrize: ({ context }) => context.miniGamePoints >= currentMiniGame(context).pointsForPrize,
    isPaused: stateIn('#paused'),
    hasLoaded: not(or([stateIn('#loading'), stateIn('#error')])),
  },

  actions: {
    resetProgress: assign(({ context }) => freshProgress(context.campaign)),
    regroupIfSpent: assign(({ context }) => (context.lives > 0 ? {} : regrouped(context))),
    takeUpSave: assign(({ context, event }) => {
      assertEvent(event, 'saveOpened');
      return resumed(context.campaign, event.saved);
    }),
    setLives: assign(({ event }) => {
      assertEvent(event, 'livesSet');
      return { hasEndlessLives: event.areEndless };
    }),
    noteFault: assign(({ event }) => {
      assertEvent(event, 'failed');
      return { fault: event.message };
    }),
    setOff: assign(({ context, event }) => {
      assertEvent(event, 'drive');
      return { cameFrom: context.place, place: event.to };
    }),

    resumeRegion: assign(({ context }) => ({ levelIndex: levelToResume(context, currentRegion(context)) })),
    countAttempt: assign(({ context }) => ({ attempt: context.attempt + 1, starsInLevel: 0 })),
    goToNextLevel: assign(({ context }) => ({ levelIndex: context.levelIndex + 1 })),
    loseLife: assign(({ context }) => ({ lives: context.lives - Number(!context.hasEndlessLives) })),
    noteHowItWasLost: assign(({ event }) => ({ isOutOfTime: event.type !== 'died' })),
    forgetHowItWasLost: assign({ isOutOfTime: false }),
    refit: assign(({ context }) => ({ lives: fullLives(context) })),
    scoreWin: assign(({ context, event }) => {
      const level = currentLevel(context);
      const seconds = (event.type === 'won' && event.seconds) || level.seconds;
      return {
        score: context.score + POINTS_FOR_A_LEVEL,
        result: resultOf(level, { seconds, stars: context.starsInLevel }),
      };
    }),
    recordWin: assign(({ context }) => withWin(context)),
    scoreStar: assign(({ context, event }) => {
      assertEvent(event, 'starCollected');
      return { score: context.score + event.points, stars: context.stars + 1, starsInLevel: context.starsInLevel + 1 };
    }),
    scoreEnemy: assign(({ context, event }) => {
      assertEvent(event, 'enemyDestroyed');
      return { score: context.score + event.points, tanksDestroyed: context.tanksDestroyed + 1 };
    }),

    keepOwnMap: assign(({ event }) => {
      assertEvent(event, 'mapOpened');
      return { ownMap: event.map };
    }),
    countTry: assign(({ context }) => ({ tries: context.tries + 1 })),
    forgetOwnMap: assign({ ownMap: undefined, tries: 0 }),

    clearMiniGamePoints: assign({ miniGamePoints: 0 }),
    addMiniGamePoints: assign(({ context, event }) => {
      assertEvent(event, 'scored');
      return { miniGamePoints: context.miniGamePoints + event.points };
    }),
    awardPrize: assign(({ context }) => ({
      lives: context.lives + Number(currentMiniGame(context).prize === 'life'),
      prizes: [...context.prizes, context.place],
    })),
  },

  // In milliseconds of game time.
  delays: {
    drive: DRIVE_MS,
    countdown: ({ context }) => rulesOf(context).seconds * 1000,
    celebration: 2400,
    mourning: 700,
    miniGameClock: ({ context }) => currentMiniGame(context).seconds * 1000,
    results: 2400,
  },
});
