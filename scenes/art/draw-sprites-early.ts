import { spritePictures } from './draw-sprites.ts';

// The build runs this in a script of its own, while the browser is fetching and parsing Phaser.

spritePictures().catch(() => {
  // The loading screen tries again, and reports it.
});
