import { fade, type ScreenTable } from 'finite-front/director';
import type { GameContext } from '../machines/context.ts';
import type { GameMachine } from '../machines/game.ts';
import type { Services } from '../src/game/services.ts';
import { COLOURS, hex } from './art/colours.ts';
import { CampaignScene } from './battle/campaign-scene.ts';
import { MiniGameScene } from './battle/mini-game-scene.ts';
import { OwnMapScene } from './battle/own-map-scene.ts';
import { EndScene } from './end/end-scene.ts';
import { ErrorScene } from './error/error-scene.ts';
import { GameOverScene } from './game-over/game-over-scene.ts';
import { LoadingScene } from './loading/loading-scene.ts';
import { MapScene } from './map/map-scene.tsx';
import { PauseScene } from './pause/pause-scene.ts';
import { SettingsScene } from './settings/settings-scene.tsx';
import { TitleScene } from './title/title-scene.tsx';

/** With reduced motion, screens cut. */
const enter = { ...fade(280, { color: hex(COLOURS.ink) }), reduced: undefined };

/** Each battle has a seed of its own, and starts its scene afresh. */
const key = ({ battle }: GameContext): number | undefined => battle?.setup.seed;

/** Which scene shows in which state. The return type is inferred, so that `direct` can check each row. */
export function screenTable(services: Services) {
  const data = (): Services => services;

  return {
    loading: LoadingScene,
    title: { scene: TitleScene, data, enter },
    'title.settings': { scene: SettingsScene, data, overlay: true },
    map: { scene: MapScene, data, enter },
    'play.mode.campaign': { scene: CampaignScene, data, enter, key },
    'play.mode.miniGame': { scene: MiniGameScene, data, enter, key },
    'play.mode.ownMap': { scene: OwnMapScene, data, enter, key },
    'play.clock.paused': { scene: PauseScene, data, overlay: true, pausesClock: true },
    'play.clock.paused.settings': { scene: SettingsScene, data, overlay: true },
    gameOver: { scene: GameOverScene, data, enter },
    end: { scene: EndScene, data, enter },
    error: { scene: ErrorScene, data },
  } satisfies ScreenTable<GameMachine>;
}

/** What `<html data-screen>` calls each row. Other programs rely on these names. */
export const SCREEN_NAMES: Readonly<Record<keyof ReturnType<typeof screenTable>, string>> = {
  loading: 'loading',
  title: 'title',
  'title.settings': 'settings',
  map: 'map',
  'play.mode.campaign': 'level',
  'play.mode.miniGame': 'miniGame',
  'play.mode.ownMap': 'level',
  'play.clock.paused': 'pause',
  'play.clock.paused.settings': 'settings',
  gameOver: 'gameOver',
  end: 'end',
  error: 'error',
};
