import type { Director } from 'finite-front/director';
import Phaser from 'phaser';
import type { GameMachine } from '../../machines/game.ts';
import { connectPage } from '../game/input/connect-page.ts';
import type { Controls } from '../game/input/controls.ts';
import { connectedPads } from '../game/input/gamepad.ts';
import { clearNotice, hasNotice } from './notices.ts';

/** Reads the devices at the start of each frame, and pauses whenever the player cannot be playing. */
export function connectInput(game: Phaser.Game, director: Director<GameMachine>, controls: Controls): void {
  function onInterruption(): void {
    // A game that the inspector has frozen needs no pause, which would branch its log.
    if (!director.clock.paused) director.actor.send({ type: 'pause' });
  }

  game.events.once(Phaser.Core.Events.READY, () => {
    const element = document.getElementById('game') ?? document.body;
    connectPage(controls, { element, canvas: game.canvas, onInterruption });
    game.canvas.addEventListener('webglcontextlost', onInterruption);
  });
  game.events.on(Phaser.Core.Events.PRE_STEP, () => controls.poll(connectedPads()));

  // An old notice would cover the battle, and might offer to undo what has since been played on.
  for (const state of ['map', 'play'] as const) {
    director.watch(
      (snapshot) => snapshot.matches(state),
      (isIn) => isIn && clearNotice(),
    );
  }
  // A pad cannot reach a notice's button, so B stands in for it, and leaves the screen as it is.
  controls.claim(({ button }) => {
    if (button !== 'PadB' || !hasNotice()) return false;
    clearNotice();
    return true;
  });
  controls.onPress((actions) => actions.includes('back') && clearNotice());
}
