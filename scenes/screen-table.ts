import type { ScreenTable } from 'finite-front/director';
import type { GameContext } from '../machines/context.ts';
import type { GameMachine } from '../machines/game.ts';
import type { Services } from '../src/game/services.ts';
import { ErrorScene } from './error/error-scene.tsx';
import { LoadingScene } from './loading/loading-scene.ts';
import { EXPEDITION, MAIN, WORKSHOP } from './parts.ts';
import { TitleScene } from './title/title-scene.tsx';
import { screenFade as enter } from './ui/fade.ts';

/** Each battle has a seed of its own, and starts its scene afresh. */
const key = ({ battle }: GameContext): number | undefined => battle?.setup.seed;

/** Which scene shows in which state. The return type is inferred, so that `direct` can check each row. */
export function screenTable(services: Services, { loadsAtOnce }: { loadsAtOnce: boolean }) {
  const data = (): Services => services;

  return {
    loading: { scene: LoadingScene, data: () => ({ loadsAtOnce }) },
    title: { scene: TitleScene, data, enter },
    'title.settings': { scene: MAIN.scene((part) => part.createSettingsScene), data, overlay: true },
    join: { scene: MAIN.scene((part) => part.createJoinScene), data, enter },
    'join.controls': { scene: MAIN.scene((part) => part.createSettingsScene), data, overlay: true },
    'expedition.camp': { scene: EXPEDITION.scene((part) => part.createCampScene), data, enter },
    'expedition.upgrade': { scene: EXPEDITION.scene((part) => part.createUpgradeScene), data, enter },
    'expedition.roads': { scene: EXPEDITION.scene((part) => part.createRoadsScene), data, enter },
    'expedition.summary': { scene: EXPEDITION.scene((part) => part.createSummaryScene), data, enter },
    'workshop.drafts': { scene: WORKSHOP.scene((part) => part.createDraftsScene), data, enter },
    'workshop.editor': { scene: WORKSHOP.scene((part) => part.createEditorScene), data, enter },
    map: { scene: MAIN.scene((part) => part.createMapScene), data, enter },
    crossing: { scene: MAIN.scene((part) => part.createCrossingScene), data, enter },
    'play.mode.campaign': { scene: MAIN.scene((part) => part.createCampaignScene), data, enter, key },
    'play.mode.miniGame': { scene: MAIN.scene((part) => part.createMiniGameScene), data, enter, key },
    'play.mode.secret': { scene: MAIN.scene((part) => part.createSecretScene), data, enter, key },
    'play.mode.ownMap': { scene: MAIN.scene((part) => part.createOwnMapScene), data, enter, key },
    'play.mode.test': { scene: MAIN.scene((part) => part.createTestScene), data, enter, key },
    'play.mode.leg': { scene: EXPEDITION.scene((part) => part.createLegScene), data, enter, key },
    'play.mode.versus': { scene: MAIN.scene((part) => part.createVersusScene), data, enter, key },
    'play.clock.paused': { scene: MAIN.scene((part) => part.createPauseScene), data, overlay: true, pausesClock: true },
    'play.clock.paused.settings': { scene: MAIN.scene((part) => part.createSettingsScene), data, overlay: true },
    '*.watching': { scene: MAIN.scene((part) => part.createReplayScene), data, overlay: true, pausesClock: true },
    replay: { scene: MAIN.scene((part) => part.createReplayScene), data, enter },
    gameOver: { scene: MAIN.scene((part) => part.createGameOverScene), data, enter },
    end: { scene: MAIN.scene((part) => part.createEndScene), data, enter },
    error: { scene: ErrorScene, data },
  } satisfies ScreenTable<GameMachine>;
}

type Screen = Exclude<keyof ReturnType<typeof screenTable>, '*.watching'> | `play.clock.${'' | 'paused.'}watching`;

/** What `<html data-screen>` calls each row. Other programs rely on these names. */
export const SCREEN_NAMES: Readonly<Record<Screen, string>> = {
  loading: 'loading',
  title: 'title',
  'title.settings': 'settings',
  join: 'join',
  'join.controls': 'settings',
  'expedition.camp': 'expedition',
  'expedition.upgrade': 'upgrade',
  'expedition.roads': 'roads',
  'expedition.summary': 'summary',
  'workshop.drafts': 'workshop',
  'workshop.editor': 'editor',
  map: 'map',
  crossing: 'crossing',
  'play.mode.campaign': 'level',
  'play.mode.miniGame': 'miniGame',
  'play.mode.secret': 'level',
  'play.mode.ownMap': 'level',
  'play.mode.test': 'level',
  'play.mode.leg': 'level',
  'play.mode.versus': 'level',
  'play.clock.paused': 'pause',
  'play.clock.paused.settings': 'settings',
  'play.clock.watching': 'replay',
  'play.clock.paused.watching': 'replay',
  replay: 'replay',
  gameOver: 'gameOver',
  end: 'end',
  error: 'error',
};
