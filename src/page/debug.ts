import type { Director } from 'finite-front/director';
import type Phaser from 'phaser';
import type { GameMachine } from '../../machines/game.ts';
import type { BattleFeed } from '../game/replay/battle-feed.ts';
import type { World } from '../game/world/world.ts';

const FRAME_MS = 1000 / 60;

interface DebugHandle {
  readonly actor: Director<GameMachine>['actor'];
  readonly game: Phaser.Game;
  /** Of the battle on screen. */
  readonly world: World | undefined;
  /** Stops the real-time loop, runs that many whole frames at once, and draws the last. */
  step(frames?: number): void;
}

declare global {
  interface Window {
    finiteFront?: DebugHandle;
  }
}

export function exposeForDebugging(game: Phaser.Game, director: Director<GameMachine>, battleFeed: BattleFeed): void {
  let time: number | undefined;

  window.finiteFront = {
    get actor() {
      return director.actor;
    },
    game,
    get world() {
      return battleFeed.showing?.world;
    },
    step(frames = 1) {
      if (!Number.isInteger(frames) || frames < 0)
        throw new Error(`step() takes a whole number of frames, not ${frames}.`);
      if (!game.isRunning) throw new Error('step() cannot run before the game has started.');

      game.loop.sleep();
      for (let left = frames; left > 0; left--) {
        time = (time ?? game.loop.now) + FRAME_MS;
        if (left === 1) game.step(time, FRAME_MS);
        else game.headlessStep(time, FRAME_MS);
      }
    },
  };
}
