import type { ScreenTable } from 'finite-front/director';
import type { GameContext } from '../machines/context.ts';
import type { GameMachine } from '../machines/game.ts';
import type { Services } from '../src/game/services.ts';
import { CampaignScene, SecretScene } from './battle/campaign-scene.tsx';
import { MiniGameScene } from './battle/mini-game-scene.tsx';
import { OwnMapScene } from './battle/own-map-scene.tsx';
import { ReplayScene } from './battle/replay-scene.tsx';
import { TestScene } from './battle/test-scene.tsx';
import { VersusScene } from './battle/versus-scene.tsx';
import { CrossingScene } from './crossing/crossing-scene.tsx';
import { EndScene } from './end/end-scene.tsx';
import { ErrorScene } from './error/error-scene.tsx';
import { GameOverScene } from './game-over/game-over-scene.tsx';
import { JoinScene } from './join/join-scene.tsx';
import { lazyScene } from './lazy-scene.ts';
import { LoadingScene } from './loading/loading-scene.ts';
import { MapScene } from './map/map-scene.tsx';
import { PauseScene } from './pause/pause-scene.tsx';
import { SettingsScene } from './settings/settings-scene.tsx';
import { TitleScene } from './title/title-scene.tsx';
import { screenFade as enter } from './ui/fade.ts';

/** Each battle has a seed of its own, and starts its scene afresh. */
const key = ({ battle }: GameContext): number | undefined => battle?.setup.seed;

const workshop = (): Promise<typeof import('./workshop/index.ts')> => import('./workshop/index.ts');
const DraftsScene = lazyScene('the Workshop', async () => (await workshop()).createDraftsScene);
const EditorScene = lazyScene('the Workshop', async () => (await workshop()).createEditorScene);
const expedition = (): Promise<typeof import('./expedition/index.ts')> => import('./expedition/index.ts');
const CampScene = lazyScene('the Expedition', async () => (await expedition()).createCampScene);
const UpgradeScene = lazyScene('the Expedition', async () => (await expedition()).createUpgradeScene);
const RoadsScene = lazyScene('the Expedition', async () => (await expedition()).createRoadsScene);
const SummaryScene = lazyScene('the Expedition', async () => (await expedition()).createSummaryScene);
const LegScene = lazyScene('the Expedition', async () => (await import('./battle/leg-scene.tsx')).createLegScene);

/** Which scene shows in which state. The return type is inferred, so that `direct` can check each row. */
export function screenTable(services: Services) {
  const data = (): Services => services;

  return {
    loading: LoadingScene,
    title: { scene: TitleScene, data, enter },
    'title.settings': { scene: SettingsScene, data, overlay: true },
    join: { scene: JoinScene, data, enter },
    'join.controls': { scene: SettingsScene, data, overlay: true },
    'expedition.camp': { scene: CampScene, data, enter },
    'expedition.upgrade': { scene: UpgradeScene, data, enter },
    'expedition.roads': { scene: RoadsScene, data, enter },
    'expedition.summary': { scene: SummaryScene, data, enter },
    'workshop.drafts': { scene: DraftsScene, data, enter },
    'workshop.editor': { scene: EditorScene, data, enter },
    map: { scene: MapScene, data, enter },
    crossing: { scene: CrossingScene, data, enter },
    'play.mode.campaign': { scene: CampaignScene, data, enter, key },
    'play.mode.miniGame': { scene: MiniGameScene, data, enter, key },
    'play.mode.secret': { scene: SecretScene, data, enter, key },
    'play.mode.ownMap': { scene: OwnMapScene, data, enter, key },
    'play.mode.test': { scene: TestScene, data, enter, key },
    'play.mode.leg': { scene: LegScene, data, enter, key },
    'play.mode.versus': { scene: VersusScene, data, enter, key },
    'play.clock.paused': { scene: PauseScene, data, overlay: true, pausesClock: true },
    'play.clock.paused.settings': { scene: SettingsScene, data, overlay: true },
    '*.watching': { scene: ReplayScene, data, overlay: true, pausesClock: true },
    replay: { scene: ReplayScene, data, enter },
    gameOver: { scene: GameOverScene, data, enter },
    end: { scene: EndScene, data, enter },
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
