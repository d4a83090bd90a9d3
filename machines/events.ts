import type { Level } from './level.ts';
import type { Progress } from './progress.ts';

/** What the player asks for. */
type InputEvent =
  | { type: 'confirm' }
  | { type: 'back' }
  | { type: 'newGame' }
  | { type: 'erase' }
  | { type: 'giveUp' }
  | { type: 'openSettings' }
  | { type: 'openControls' }
  | { type: 'livesSet'; areEndless: boolean }
  | { type: 'saveOpened'; saved: Progress }
  | { type: 'drive'; to: string }
  | { type: 'pickLevel'; id: string }
  | { type: 'pause' }
  | { type: 'resume' }
  | { type: 'restart' }
  | { type: 'leaveToMap' }
  | { type: 'leaveToTitle' }
  | { type: 'mapOpened'; level: Level };

/** What the world, the loader and the director report. */
type ScriptedEvent =
  | { type: 'loaded' }
  | { type: 'failed'; message: string }
  | { type: 'won'; seconds?: number }
  | { type: 'died' }
  | { type: 'scored'; points: number; by?: 'star' | 'tank' };

export type GameEvent = InputEvent | ScriptedEvent;
