import type { JSX } from 'preact';
import {
  type Aim,
  areShared,
  type Bot,
  type DeviceId,
  isFree,
  isOnKeyboard,
  isPerson,
  type Person,
  type Seat,
} from '../../machines/seats.ts';
import type { Controls } from '../../src/game/input/controls.ts';
import { capsOfPerson } from '../../src/game/input/key-caps.ts';
import { colourOf, nameOf, spriteOf } from '../art/liveries.ts';
import type { GameRun } from '../game-run.ts';
import { Icon } from '../ui/icon.tsx';
import { KEYBOARD_HALVES, keysToJoin } from '../ui/keys-to-join.ts';
import { Mark } from '../ui/mark.tsx';

const AIMS: Readonly<Record<Aim | 'stick', readonly [label: string, help: string]>> = {
  assist: ['Aim assist', 'Hold fire, and the turret finds a foe in sight. In versus, only one ahead.'],
  hull: ['Aim ahead', 'The turret follows the hull, so you fire the way that you drive.'],
  mouse: ['Aim by mouse', 'The mouse aims and fires, and its right button lays a mine.'],
  stick: ['Aim by stick', 'One stick aims. While it rests, the turret follows the hull.'],
};
const STRENGTHS: Readonly<Record<Bot['strength'], string>> = {
  easy: 'Easy bot',
  normal: 'Normal bot',
  hard: 'Hard bot',
};

export function nameOfDevice(device: DeviceId): string {
  if (isOnKeyboard(device)) return 'Keyboard';
  return device === 'touch' ? 'Touch' : `Gamepad ${Number(device.slice('pad'.length)) + 1}`;
}

function choiceOf(seat: Seat): readonly [label: string, help: string] {
  if (!isPerson(seat)) return [STRENGTHS[seat.strength], 'How well this bot plays. Bots play only in versus.'];
  return AIMS[seat.aim === 'hull' && !isOnKeyboard(seat.device) ? 'stick' : seat.aim];
}

function Tank({ id }: { id: number }): JSX.Element {
  return (
    <div class="tank">
      <Icon name={spriteOf(id, 'hull')} />
      <Icon name={spriteOf(id, 'turret')} />
    </div>
  );
}

function Keys({ controls, person }: { controls: Controls; person: Person }): JSX.Element {
  if (person.isUnplugged) return <p>Unplugged. Press a button to come back.</p>;
  if (!isOnKeyboard(person.device)) return <p>{nameOfDevice(person.device)}</p>;

  const { move, fire, mine } = capsOfPerson(controls, person);
  return (
    <ul class="prompts">
      {Object.entries({ Drive: move, Fire: fire, Mine: mine }).map(([meaning, cap]) => (
        <li key={meaning}>
          <kbd>{cap}</kbd>
          <span>{meaning}</span>
        </li>
      ))}
    </ul>
  );
}

export function TakenSeat({ run, seat }: { run: GameRun; seat: Seat }): JSX.Element {
  const { id } = seat;
  const [label, help] = choiceOf(seat);
  // One person alone plays as ever, with every device and by the settings.
  const hasChoice = !isPerson(seat) || areShared(run.snapshot.context.seats);

  return (
    <section class="card seat" aria-label={nameOf(id)} style={{ '--livery': colourOf(id) }}>
      <h3>
        <Mark id={id} isNamed /> {nameOf(id)}
      </h3>
      <Tank id={id} />
      <div class="how">
        {isPerson(seat) ? <Keys controls={run.data.controls} person={seat} /> : <p>Plays in versus</p>}
      </div>
      {hasChoice && (
        <button
          type="button"
          class="slab choice"
          data-help={help}
          onClick={() => run.send({ type: 'changeSeat', seat: id })}
        >
          {label}
        </button>
      )}
      <button
        type="button"
        class="slab leave"
        aria-label={`Remove ${nameOf(id)}`}
        data-help={`Takes ${nameOf(id)} out of the game.`}
        onClick={() => run.send({ type: 'leave', seat: id })}
      >
        ×
      </button>
    </section>
  );
}

/** What to press to take a tank. */
export function waysToJoin(controls: Controls): string[] {
  return controls.device === 'touch' && isFree(controls.seats, 'touch') ? ['Tap here'] : keysToJoin(controls);
}

/** The next one to be filled says how, and is a button for those with a mouse or a finger. */
export function EmptySeat({ run, id, isNext }: { run: GameRun; id: number; isNext: boolean }): JSX.Element {
  const { controls } = run.data;
  const device = (controls.device === 'touch' ? (['touch'] as const) : KEYBOARD_HALVES).find((free) =>
    isFree(controls.seats, free),
  );
  const caps = waysToJoin(controls);
  const words = isNext && (
    <>
      <b>Join</b>
      <span class="prompts">
        {caps.map((cap) => (
          <kbd key={cap}>{cap}</kbd>
        ))}
      </span>
      <span>{caps.length > 0 ? 'or press' : 'Press'} a button on a gamepad</span>
    </>
  );

  if (!isNext || !device)
    return (
      <div class="seat empty">
        <Tank id={id} />
        {words}
      </div>
    );
  return (
    <button
      type="button"
      class="slab seat empty"
      data-help="Takes the next tank."
      // Only a real click asks for the mouse.
      onClick={({ detail }) => run.send({ type: 'join', device, aim: detail > 0 ? 'mouse' : undefined })}
    >
      <Tank id={id} />
      {words}
    </button>
  );
}
