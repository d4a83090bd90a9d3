import type Phaser from 'phaser';
import type { AnyMachineSnapshot, AnyStateMachine, InputFrom } from 'xstate';
import { StateIndex } from '../chart/state-path.ts';
import { checkArguments } from './check-arguments.ts';
import { containErrors } from './contain-errors.ts';
import type { Director, DirectorOptions } from './director.ts';
import { frameTimer } from './frame-timer.ts';
import { gameClockOf } from './game-clock.ts';
import { withScenes } from './machine/capture.ts';
import { MIGRATE, type Migrating } from './machine/migration.ts';
import { Supervisor } from './machine/supervisor.ts';
import { readTable } from './read-table.ts';
import { REWIND, type Rewinding } from './rewinding.ts';
import type { GameClock } from './scene-run.ts';
import type { CheckedRows, ScreenTable, StatesOfRows } from './screen-table.ts';
import { Stage } from './stage/stage.ts';
import { Ticker } from './ticker.ts';
import { Watchers } from './watchers.ts';

// The director imports only Phaser's types. It works on the game that it is given, of whichever version and build.

const directedGames = new WeakSet<Phaser.Game>();

/** The options may be left out, unless the machine needs an input. */
type OptionsArgument<TMachine extends AnyStateMachine, TScreen> =
  undefined extends InputFrom<TMachine>
    ? [options?: DirectorOptions<TMachine, TScreen>]
    : [options: DirectorOptions<TMachine, TScreen> & { readonly input: InputFrom<TMachine> }];

function prefersReducedMotion(): boolean {
  return window.matchMedia?.('(prefers-reduced-motion: reduce)').matches ?? false;
}

/** Starts the machine, and from then on keeps the game's scenes as the table says. */
export function direct<TMachine extends AnyStateMachine, TTable extends ScreenTable<TMachine>>(
  game: Phaser.Game,
  machine: TMachine,
  table: TTable & CheckedRows<TMachine, TTable>,
  ...options: NoInfer<OptionsArgument<TMachine, StatesOfRows<TMachine, keyof TTable>>>
): Director<TMachine>;
export function direct(
  game: Phaser.Game,
  machine: AnyStateMachine,
  table: object,
  options: DirectorOptions<AnyStateMachine, string> = {},
): Director<AnyStateMachine> & Migrating & Rewinding {
  checkArguments(game, machine, options);
  if (directedGames.has(game)) throw new Error('This game already has a director. Call its destroy() first.');

  const states = new StateIndex(machine);
  const watchers = new Watchers<AnyMachineSnapshot>(() => supervisor.actor.getSnapshot(), containErrors);
  const screens = readTable(table, states, game);
  const afterTicks = new Set<() => void>();
  const ticker = new Ticker({
    wantsEvenTicks: screens.some(({ usesClock }) => usesClock),
    hold: () => stage.hold,
    tick: () => stage.tick(),
    afterTick() {
      for (const listener of afterTicks) containErrors(listener);
    },
  });
  const clock: GameClock<AnyStateMachine> = gameClockOf(ticker, (path) => supervisor.timeLeft(states.get(path)));

  const stage: Stage = new Stage(screens, {
    game,
    clock,
    onTop: options.onTop ?? [],
    send: (event) => supervisor.send(event),
    fail: (error, { isStale }) => supervisor.report(error, { mayMoveGame: !isStale }),
    announce: (path) => containErrors(() => options.onScreen?.(path)),
    wantsReducedMotion: () => containErrors(options.reducedMotion ?? prefersReducedMotion) ?? false,
  });

  const supervisor: Supervisor = new Supervisor({
    machine,
    states,
    ticker,
    options,
    endScenes: (restored) => stage.retireAll(restored),
    hear: (snapshot, exited) => {
      stage.hear(snapshot, exited);
      watchers.check();
    },
  });

  const lengthOfFrame = frameTimer(game);

  function step(time: number, delta: number): void {
    if (supervisor.isClosed) {
      leaveGame();
      return;
    }

    const frameMs = lengthOfFrame(time, delta);
    stage.reconcile(frameMs);
    ticker.advance(frameMs);
    stage.refresh();
    watchers.checkReaders();
  }

  function close(): void {
    directedGames.delete(game);
    watchers.clear();
    supervisor.close();
  }

  function leaveGame(): void {
    game.events.off('step', step).off('destroy', close);
    stage.clear();
  }

  supervisor.open();
  directedGames.add(game);
  game.events.on('step', step).once('destroy', close);

  return {
    get actor() {
      return supervisor.actor;
    },
    clock,
    [MIGRATE]: options.migrate,
    [REWIND]: {
      game,
      afterTick(listener) {
        afterTicks.add(listener);
        return () => void afterTicks.delete(listener);
      },
      captureScenes: () => stage.captureScenes(),
      cut: () => stage.cut(),
    },
    watch: (select, listener) => watchers.add(select, listener),
    reset: (at = {}) => supervisor.reset(at),
    capture: () => withScenes(supervisor.capture(), stage.captureScenes()),
    restore: (capture) => supervisor.restore(capture),
    destroy() {
      if (supervisor.isClosed) return;
      close();
      // The caller may be a scene, and Phaser cannot lose a scene that it is in the middle of.
      queueMicrotask(leaveGame);
    },
  };
}
