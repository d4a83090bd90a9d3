import type { Logbook } from './expedition/logbook.ts';
import type { Course, Leg, Run } from './expedition/run.ts';
import type { UpgradeId } from './expedition/upgrades.ts';
import type { Level } from './level.ts';
import type { Progress } from './progress.ts';
import type { Aim, DeviceId } from './seats.ts';

/** What a player asks for. */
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
  | { type: 'sail' }
  | { type: 'pause' }
  | { type: 'resume' }
  | { type: 'restart' }
  | { type: 'leaveToMap' }
  | { type: 'leaveToTitle' }
  | { type: 'openJoin' }
  | { type: 'join'; device: DeviceId; aim?: Aim }
  /** If nobody has joined, `device` is seated first. So it is for `startVersus`. */
  | { type: 'addBot'; device?: DeviceId }
  | { type: 'changeSeat'; seat: number }
  | { type: 'leave'; seat: number }
  | { type: 'switchFriendlyFire' }
  | { type: 'startCoop' }
  | { type: 'startVersus'; device?: DeviceId }
  | { type: 'watch' }
  | { type: 'replayOpened' }
  | { type: 'mapOpened'; level: Level }
  | { type: 'openExpedition' }
  | { type: 'runOpened'; course: Course }
  /** `today` is the player's date, which the chart has no clock to tell. */
  | { type: 'setOut'; course: Course; today?: string }
  | { type: 'carryOn' }
  | { type: 'pickUpgrade'; id: UpgradeId }
  | { type: 'pickRoad'; road: Leg['road'] }
  | { type: 'openWorkshop' }
  | { type: 'edit' }
  | { type: 'openDetails' }
  | { type: 'openBrain' }
  | { type: 'openPalette' }
  | { type: 'share' }
  | { type: 'askBot' }
  | { type: 'test'; level: Level };

/** What the world, the page, the loader and the director report. */
type ScriptedEvent =
  | { type: 'loaded' }
  | { type: 'failed'; message: string }
  /** Another tab has played on. */
  | { type: 'runLoaded'; run: Run | undefined; logbook: Logbook }
  | { type: 'unplugged'; device: DeviceId }
  /** `by` is the id of a player whose tank is left. */
  | { type: 'won'; seconds?: number; by?: number; tookSecretExit?: boolean }
  /** No player's tank is left. */
  | { type: 'died'; seconds?: number }
  | { type: 'scored'; points: number; by?: 'star' | 'tank' };

export type GameEvent = InputEvent | ScriptedEvent;
