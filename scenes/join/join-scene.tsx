import type Phaser from 'phaser';
import type { JSX } from 'preact';
import type { GameContext } from '../../machines/context.ts';
import type { GameEvent } from '../../machines/events.ts';
import { ROUNDS_TO_WIN } from '../../machines/match.ts';
import { ARENA_IDS } from '../../machines/modes/versus.ts';
import { areShared, type DeviceId, isPerson, peopleIn, SEAT_IDS } from '../../machines/seats.ts';
import { findLevel } from '../../src/game/levels/built-in.ts';
import { onFrame } from '../art/animate.ts';
import { COLOURS } from '../art/colours.ts';
import { nameOf } from '../art/liveries.ts';
import { beginScene, type GameRun, onPress } from '../game-run.ts';
import { addBackdrop } from '../ui/backdrop.ts';
import { setCaption } from '../ui/caption.ts';
import { focusedHelp } from '../ui/focus.ts';
import { addControls } from '../ui/menu.tsx';
import { EmptySeat, nameOfDevice, TakenSeat, waysToJoin } from './seat-card.tsx';

const TITLE = 'Take a tank';

interface Choice {
  readonly label: string;
  readonly event: GameEvent;
  readonly help: string;
  /** Of a switch. */
  readonly isOn?: boolean;
  /** It has the focus when the screen opens. */
  readonly isFirst?: boolean;
}

function modesFor({ seats }: GameContext, device: DeviceId): Choice[] {
  const coop = areShared(seats)
    ? 'The campaign and its mini games together, on this save.'
    : 'Co-op takes two people. Each presses a button to join.';
  const expedition = areShared(seats)
    ? 'Twelve new battles together, with one build and one stock of lives.'
    : 'Together, it takes two people. To go alone, choose it on the title.';
  const versus =
    seats.length > 1
      ? `Quick rounds, and the first to ${ROUNDS_TO_WIN} wins.`
      : `You against a bot, and the first to ${ROUNDS_TO_WIN} wins.`;
  return [
    { label: 'Co-op', event: { type: 'startCoop' }, help: coop },
    { label: 'Expedition', event: { type: 'openExpedition' }, help: expedition },
    {
      label: 'Versus',
      event: { type: 'startVersus', device },
      help: seats.length > 1 && !seats.some(isPerson) ? 'The bots play, and you watch.' : versus,
      isFirst: !seats.every(isPerson),
    },
  ];
}

function optionsFor({ seats, hasFriendlyFire, isBackToMap }: GameContext, device: DeviceId): Choice[] {
  const bot = seats.length < SEAT_IDS.length ? 'Gives the next tank to a bot, for versus.' : 'Every tank is taken.';
  return [
    { label: 'Add a bot', event: { type: 'addBot', device }, help: bot },
    {
      label: 'Friendly fire',
      event: { type: 'switchFriendlyFire' },
      help: 'Whether your shells and mines can destroy a friend in co-op.',
      isOn: hasFriendlyFire,
    },
    { label: 'Controls', event: { type: 'openControls' }, help: "Changes either player's keys." },
    {
      label: 'Back',
      event: { type: 'back' },
      help: `To the ${isBackToMap ? 'map' : 'title'}. Those who have joined stay in.`,
    },
  ];
}

/** One that the chart would refuse stays in view, and its help says why. */
function Choices({ run, choices, name }: { run: GameRun; choices: readonly Choice[]; name: string }): JSX.Element {
  return (
    <nav class={`menu ${name.toLowerCase()}`} aria-label={name}>
      {choices.map(({ label, event, help, isOn, isFirst }) => (
        <button
          key={label}
          type="button"
          class="slab"
          {...(isOn !== undefined && { role: 'switch', 'aria-checked': isOn })}
          aria-disabled={!run.snapshot.can(event)}
          data-help={help}
          data-first={isFirst || undefined}
          onClick={() => run.send(event)}
        >
          {label}
          {isOn !== undefined && (
            <span class="reading" aria-hidden="true">
              {isOn ? 'On' : 'Off'}
            </span>
          )}
        </button>
      ))}
    </nav>
  );
}

function Seats({ run }: { run: GameRun }): JSX.Element {
  const { seats } = run.snapshot.context;
  const next = SEAT_IDS.find((id) => seats.every((seat) => seat.id !== id));

  return (
    <div class="seats">
      {SEAT_IDS.map((id) => {
        const seat = seats.find((taken) => taken.id === id);
        return seat ? (
          <TakenSeat key={id} run={run} seat={seat} />
        ) : (
          <EmptySeat key={id} run={run} id={id} isNext={id === next} />
        );
      })}
    </div>
  );
}

export function createJoinScene(scene: Phaser.Scene, run: GameRun): void {
  const { controls } = run.data;
  beginScene(scene, run);
  addBackdrop(scene, findLevel(ARENA_IDS[0]), { middle: `${COLOURS.ink}d8`, edge: `${COLOURS.ink}fa` });

  onFrame(scene, () => {
    const { seats } = run.snapshot.context;
    const taken = seats.map((seat) => `${nameOf(seat.id)}: ${isPerson(seat) ? nameOfDevice(seat.device) : 'a bot'}`);
    const ways = [...waysToJoin(controls), "a gamepad's button"].join(', or ');
    setCaption(scene, TITLE, ...taken, seats.length < SEAT_IDS.length ? `To join: ${ways}` : undefined);
  });

  // A pad cannot be the chooser: its first press has seated it.
  const chooser = (): DeviceId => (controls.device === 'touch' ? 'touch' : 'keys');

  // The modes come first, so that they have the focus. The styles put them under the seats.
  addControls(scene, run, () => (
    <div class="screen join">
      <h2 class="heading">{TITLE}</h2>
      <Choices run={run} name="Modes" choices={modesFor(run.snapshot.context, chooser())} />
      <Choices run={run} name="Options" choices={optionsFor(run.snapshot.context, chooser())} />
      <Seats run={run} />
      <p class="help" aria-live="polite">
        {focusedHelp()}
      </p>
    </div>
  ));

  // On a pad that has a tank, B gives that up.
  onPress(run, 'back', ({ from }) => {
    const person = peopleIn(run.snapshot.context.seats).find(({ device }) => device === from && from.startsWith('pad'));
    run.send(person ? { type: 'leave', seat: person.id } : { type: 'back' });
  });
}
