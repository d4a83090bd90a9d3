import { fade, type ScreenTable } from 'finite-front/director';
import type { GameMachine } from '../machines/game.ts';
import type { GameContext } from '../machines/progress.ts';
import type { Services } from '../src/game/services.ts';
import { COLOURS, hex } from './art/colours.ts';
import { LevelScene } from './battle/campaign-scene.ts';
import { MiniGameScene } from './battle/mini-game-scene.ts';
import { OwnMapScene } from './battle/own-map-scene.ts';
import { EndScene } from './end/end-scene.ts';
import { ErrorScene } from './error/error-scene.ts';
import { GameOverScene } from './game-over/game-over-scene.ts';
import { LoadingScene } from './loading/loading-scene.ts';
import { MapScene } from './map/map-scene.ts';
import { PauseScene } from './pause/pause-scene.ts';
import { SettingsScene } from './settings/settings-scene.tsx';
import { TitleScene } from './title/title-scene.tsx';

/** With reduced motion, screens cut. */
const enter = { ...fade(280, { color: hex(COLOURS.ink) }), reduced: undefined };

/** Which scene shows in which state. The return type is inferred, so that `direct` can check each row. */
export function screenTable(services: Services) {
  const data = (): Services => services;

  return {
    loading: LoadingScene,
    title: { scene: TitleScene, data, enter },
    'title.settings': { scene: SettingsScene, data, overlay: true },
    map: { scene: MapScene, data, enter },
    'play.stage.level': { scene: LevelScene, data, enter, key: (context: GameContext) => context.attempt },
    'play.stage.miniGame': { scene: MiniGameScene, data, enter },
    'play.stage.ownMap': { scene: OwnMapScene, data, enter, key: (context: GameContext) => context.tries },
    'play.mode.paused': { scene: PauseScene, data, overlay: true, pausesClock: true },
    'play.mode.paused.settings': { scene: SettingsScene, data, overlay: true },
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
  'play.stage.level': 'level',
  'play.stage.miniGame': 'miniGame',
  'play.stage.ownMap': 'level',
  'play.mode.paused': 'pause',
  'play.mode.paused.settings': 'settings',
  gameOver: 'gameOver',
  end: 'end',
  error: 'error',
};
