import { direct } from 'finite-front/director';
import { gameMachine } from './machines/game.ts';
import { prefersReducedMotion } from './scenes/look/comfort.ts';
import { applySettings } from './scenes/page/apply-settings.ts';
import { holdInstallOffer } from './scenes/page/browser.ts';
import { connectInput } from './scenes/page/connect-input.ts';
import { createGame } from './scenes/page/create-game.ts';
import { exposeForDebugging } from './scenes/page/debug.ts';
import { offerInspector } from './scenes/page/inspect.ts';
import { keepOffline } from './scenes/page/offline.ts';
import { acceptOwnMaps } from './scenes/page/own-maps.ts';
import { beginPlaytest, readAddress } from './scenes/page/playtest.ts';
import { acceptSaveFiles } from './scenes/page/save-files.ts';
import { keepProgress, openKeeper } from './scenes/page/saving.ts';
import { connectSound } from './scenes/page/sound.ts';
import { SCREEN_NAMES, screenTable } from './scenes/screen-table.ts';
import { Speaker } from './src/game/audio/speaker.ts';
import { Controls } from './src/game/input/controls.ts';
import { CAMPAIGN } from './src/game/levels/overworld.ts';

const address = readAddress(window.location.search);
const game = createGame(address.renderer);
const controls = new Controls();
const startsElsewhere = address.playtest !== undefined && !address.isWrong;
const keeper = openKeeper({ isReadOnly: startsElsewhere || address.seed !== undefined });
const services = { controls, keeper, speaker: new Speaker() };

const director = direct(game, gameMachine, screenTable(services), {
  input: {
    campaign: CAMPAIGN,
    seed: address.seed ?? Date.now(),
    saved: startsElsewhere ? undefined : keeper.takeProgress(),
    hasEndlessLives: keeper.settings.endlessLives,
  },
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
connectSound(game, director, services);
applySettings(director, services);
keepProgress(director, keeper);
acceptSaveFiles(keeper);
acceptOwnMaps(director);
holdInstallOffer();
offerInspector(director, { isOpen: address.inspect, keeper });

if (import.meta.env.PROD) keepOffline(director);
if (address.playtest) beginPlaytest(director, address.playtest);
if (address.debug) exposeForDebugging(game, director);
