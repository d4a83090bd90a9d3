import { direct } from 'finite-front/director';
import { gameMachine } from './machines/game.ts';
import { COLOURS } from './scenes/art/colours.ts';
import { prefersReducedMotion } from './scenes/art/reduced-motion.ts';
import { skipLoadingSceneIfReady } from './scenes/loading/loading-scene.ts';
import { SCREEN_NAMES, screenTable } from './scenes/screen-table.ts';
import { Speaker } from './src/game/audio/speaker.ts';
import { Controls } from './src/game/input/controls.ts';
import { CAMPAIGN } from './src/game/levels/campaign.ts';
import { BattleFeed } from './src/game/replay/battle-feed.ts';
import { Ghosts } from './src/game/replay/ghosts.ts';
import type { Services } from './src/game/services.ts';
import { beginPlaytest, readAddress } from './src/page/address.ts';
import { applySettings } from './src/page/apply-settings.ts';
import { holdInstallOffer } from './src/page/browser.ts';
import { connectInput } from './src/page/connect-input.ts';
import { connectSeats } from './src/page/connect-seats.ts';
import { connectSound } from './src/page/connect-sound.ts';
import { createGame } from './src/page/create-game.ts';
import { exposeForDebugging } from './src/page/debug.ts';
import { offerInspector } from './src/page/inspector/offer-inspector.ts';
import { keepExpeditions } from './src/page/keep-expeditions.ts';
import { askForLastingStorage } from './src/page/lasting-storage.ts';
import { acceptLinks } from './src/page/links.ts';
import { acceptOwnMaps } from './src/page/map-files.ts';
import { migrateCapture } from './src/page/migrate-capture.ts';
import { keepOffline } from './src/page/offline/keep-offline.ts';
import { pageActions } from './src/page/page-actions.ts';
import { acceptReplays } from './src/page/replay-files.ts';
import { acceptSaveFiles } from './src/page/save-files.ts';
import { openSaveStore, saveProgress } from './src/page/saving.ts';

const address = readAddress(window.location.search);
const game = createGame({ background: COLOURS.ink, renderer: address.renderer });
const controls = new Controls();
const startsElsewhere = address.playtest !== undefined && !address.isWrong;
const isPlaytest = startsElsewhere || address.seed !== undefined;
const saveStore = openSaveStore({ isReadOnly: isPlaytest });
const services: Services = {
  controls,
  saveStore,
  speaker: new Speaker(),
  battleFeed: new BattleFeed(),
  ghosts: new Ghosts({ store: () => window.localStorage, mayWrite: () => saveStore.status === 'saving' }),
  openedLinks: new WeakMap(),
  workshop: { wins: [] },
  page: pageActions(saveStore),
};

const director = direct(game, gameMachine, screenTable(services, { loadsAtOnce: address.debug }), {
  input: {
    campaign: CAMPAIGN,
    seed: address.seed ?? Date.now(),
    saved: startsElsewhere ? undefined : saveStore.takeProgress(),
    hasEndlessLives: saveStore.settings.endlessLives,
  },
  migrate: migrateCapture,
  onScreen: (state) => {
    controls.beginScreen();
    document.documentElement.dataset.screen = SCREEN_NAMES[state];
  },
  // The first screen cuts in, since there is nothing to fade from.
  reducedMotion: () => document.documentElement.dataset.screen === 'loading' || prefersReducedMotion(),
  onError: (error) => {
    console.error(error);
    return { type: 'failed', message: error.message };
  },
});

connectInput(game, director, controls);
connectSeats(game, director, services);
connectSound(game, director, services);
applySettings(director, services);
saveProgress(director, saveStore);
keepExpeditions(director, saveStore, { isPlaytest });
askForLastingStorage(director, saveStore);
acceptSaveFiles(saveStore);
const replays = acceptReplays(director, services.battleFeed);
acceptLinks(director, { services, play: acceptOwnMaps(director, replays.takeFiles), showReplay: replays.showCode });
holdInstallOffer();
offerInspector(director, services, { isOpen: address.inspect });

if (import.meta.env.PROD) keepOffline(director, services.page);
if (address.playtest) beginPlaytest(director, address.playtest);
if (address.debug) exposeForDebugging(game, director, services.battleFeed);
else void skipLoadingSceneIfReady(director);
