import Phaser from 'phaser';
import { createActor, createMachine } from 'xstate';

// The least that any game of Phaser and XState loads and draws.

const actor = createActor(createMachine({ initial: 'title', states: { title: {} } })).start();

new Phaser.Game({
  // As the game chooses without a GPU. Software WebGL would flatter the comparison.
  type: Phaser.CANVAS,
  width: 1280,
  height: 720,
  banner: false,
  audio: { noAudio: true },
  scene: {
    create() {
      document.documentElement.dataset.screen = String(actor.getSnapshot().value);
    },
  },
});
