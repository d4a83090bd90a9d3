import { direct } from 'finite-front/director';
import Phaser from 'phaser';
import { gameMachine } from './machines/game.ts';
import { SCREEN } from './scenes/look/screen.ts';
import { createGame } from './scenes/page/create-game.ts';
import { exposeForDebugging } from './scenes/page/debug.ts';
import { offerInspector } from './scenes/page/inspect.ts';
import { acceptOwnMaps } from './scenes/page/own-maps.ts';
import { beginPlaytest, readAddress } from './scenes/page/playtest.ts';
import { connectSound } from './scenes/page/sound.ts';
import { SCREEN_NAMES, screenTable } from './scenes/screen-table.ts';
import { Speaker } from './src/game/audio/speaker.ts';
import { connectedPads, connectPage } from './src/game/input/connect-page.ts';
import { Controls } from './src/game/input/controls.ts';
import { CAMPAIGN } from './src/game/levels/overworld.ts';

const address = readAddress(window.location.search);
const game = createGame(address.renderer);
const controls = new Controls();
const speaker = new Speaker();

const director = direct(game, gameMachine, screenTable({ controls, speaker }), {
  input: { campaign: CAMPAIGN, seed: address.seed ?? Date.now() },
  onScreen: (state) => {
    controls.beginScreen();
    document.documentElement.dataset.screen = SCREEN_NAMES[state];
  },
  onError: (error) => {
    console.error(error);
    return { type: 'failed', message: error.message };
  },
});

game.events.once(Phaser.Core.Events.READY, () => {
  connectPage(controls, {
    canvas: game.canvas,
    size: SCREEN,
    onInterruption: () => {
      // A game that the inspector has frozen needs no pause, which would branch its log.
      if (!director.clock.paused) director.actor.send({ type: 'pause' });
    },
  });
});
game.events.on(Phaser.Core.Events.PRE_STEP, () => controls.poll(connectedPads()));
game.events.on(Phaser.Core.Events.POST_STEP, () => speaker.update());
connectSound(director, speaker, controls);

if (address.playtest) beginPlaytest(director, address.playtest);
acceptOwnMaps(director);
offerInspector(director, { isOpen: address.inspect });
if (address.debug) exposeForDebugging(game, director);
