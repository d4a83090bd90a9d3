import Phaser from 'phaser';
import {
  type Actor,
  type AnyActor,
  type AnyStateMachine,
  type ContextFrom,
  createActor,
  type EventFromLogic,
  type InputFrom,
} from 'xstate';
import { Delays } from './delays.ts';
import { GameClock } from './game-clock.ts';
import type { ClockReading } from './scene-run.ts';
import { type CheckedRows, readTable, type ScreenTable } from './screen-table.ts';
import { Stage } from './stage.ts';
import { startingIn } from './starting-in.ts';
import { StateIndex, type StatePath } from './state-path.ts';

/** A place to begin other than the machine's own beginning. */
export interface StartingPoint<TMachine extends AnyStateMachine> {
  /** One state, or one in each of several parallel regions. */
  readonly state?: StatePath<TMachine> | readonly StatePath<TMachine>[];
  /** Fields that replace those of the machine's initial context. */
  readonly context?: Partial<ContextFrom<TMachine>>;
}

export interface DirectorOptions<TMachine extends AnyStateMachine, TScreen = StatePath<TMachine>> {
  readonly input?: InputFrom<TMachine>;
  /** Called when another screen has come to the top and its transition is over. */
  readonly onScreen?: (state: TScreen) => void;
  /** Told of every error in a scene or its assets. An event that it returns is sent to the machine. */
  readonly onError?: (error: Error) => EventFromLogic<TMachine> | undefined;
}

export interface Director<TMachine extends AnyStateMachine> {
  /** The running actor. `reset` replaces it, so read it when you need it. */
  readonly actor: Actor<TMachine>;
  /** Starts the machine and every scene afresh. */
  reset(at?: StartingPoint<TMachine>): void;
}

/** Starts the machine, and from then on keeps the game's scenes as the table says. */
export function direct<TMachine extends AnyStateMachine, TTable extends ScreenTable<TMachine>>(
  game: Phaser.Game,
  machine: TMachine,
  table: TTable & CheckedRows<TMachine, TTable>,
  options?: NoInfer<DirectorOptions<TMachine, keyof TTable>>,
): Director<TMachine>;
export function direct(
  game: Phaser.Game,
  machine: AnyStateMachine,
  table: object,
  options: DirectorOptions<AnyStateMachine, string> = {},
): Director<AnyStateMachine> {
  const states = new StateIndex(machine);
  let actor: AnyActor;

  const clock = new GameClock({ isHeld: () => stage.holdsClock, tick: () => stage.tick() });
  const delays = new Delays(clock, () => actor);
  const reading: ClockReading<AnyStateMachine> = {
    get now() {
      return clock.now;
    },
    get blend() {
      return clock.blend;
    },
    timeLeft: (path) => delays.timeLeft(states.get(path)),
  };

  const stage: Stage = new Stage(readTable(table, states), {
    game,
    clock: reading,
    send: (event) => actor.send(event),
    announce: (path) => options.onScreen?.(path),
    fail: (cause) => {
      const error = cause instanceof Error ? cause : new Error(String(cause), { cause });
      const event = options.onError ? options.onError(error) : console.error(error);
      if (event) actor.send(event);
    },
  });

  function start({ state = [], context = {} }: StartingPoint<AnyStateMachine> = {}): void {
    const targets = [state].flat().map((path) => states.get(path));

    actor = createActor(startingIn(machine, targets, context), {
      input: options.input,
      clock: delays,
      inspect: (event) => {
        if (event.type !== '@xstate.microstep' || event.actorRef !== actor) return;
        for (const transition of event._transitions) stage.take(transition);
      },
    });
    actor.subscribe((snapshot) => stage.hear(snapshot));
    actor.start();
  }

  start();
  game.events.on(Phaser.Core.Events.STEP, (_time: number, frameMs: number) => {
    clock.advance(frameMs);
    stage.reconcile(frameMs);
  });

  return {
    get actor() {
      return actor;
    },
    reset(at) {
      stage.retireAll();
      actor.stop();
      start(at);
    },
  };
}
