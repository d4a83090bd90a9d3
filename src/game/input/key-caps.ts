import type { Person } from '../../../machines/seats.ts';
import { type Bindings, backKeyOf, type Rebindable, STEP_BUTTONS, type WATCH_BUTTONS } from './bindings.ts';
import type { Controls, Device } from './controls.ts';
import { isPadButton } from './gamepad.ts';

/** What a prompt can be about. `move` is for a battle, and `travel` and `pick` for the map. `focus` gives the game the keys. `pauseKey` is for where Escape goes back. */
export type Control =
  | 'move'
  | 'travel'
  | 'aim'
  | 'fire'
  | 'mine'
  | 'confirm'
  | 'back'
  | 'pause'
  | 'restart'
  | 'pick'
  | 'focus'
  | 'pauseKey'
  | 'watch';

type Caps = Readonly<Record<Control, readonly string[]>>;

const ARROWS = ['ArrowUp', 'ArrowLeft', 'ArrowDown', 'ArrowRight'];

/** Such as `WASD`. */
function clusterOf(controls: Controls, codes: readonly string[]): string {
  const labels = codes.map((code) => controls.labelOf(code));
  if (codes.join() === ARROWS.join()) return 'Arrows';
  return labels.join(labels.every(({ length }) => length === 1) ? '' : ' / ');
}

function driveKeysOf({ driveUp, driveLeft, driveDown, driveRight }: Bindings['secondKeys']): string[] {
  return [driveUp, driveLeft, driveDown, driveRight];
}

function watchCaps(controls: Controls, button: (typeof WATCH_BUTTONS)[number]): string[] {
  return controls.actionsOf(button).includes('watch') ? [controls.labelOf(button)] : [];
}

function keyCaps(controls: Controls): Caps {
  const { keys } = controls.bindings;
  const cluster = (...actions: Rebindable[]): string =>
    clusterOf(
      controls,
      actions.map((action) => keys[action]),
    );

  const drive = clusterOf(controls, driveKeysOf(keys));
  const orArrows = [...new Set([drive, 'Arrows'])];
  const steps = STEP_BUTTONS.find(([key]) => !isPadButton(key) && controls.actionsOf(key).includes('previous')) ?? [
    'Tab',
  ];
  return {
    move: ARROWS.some((arrow) => Object.values(keys).includes(arrow)) ? [drive] : orArrows,
    travel: orArrows,
    aim: ['Mouse', cluster('aimUp', 'aimLeft', 'aimDown', 'aimRight')],
    fire: ['Click', cluster('fire')],
    mine: ['Right click', cluster('mine')],
    focus: ['Click'],
    confirm: ['Enter'],
    back: ['Esc', controls.labelOf(backKeyOf(controls.bindings))],
    pause: ['Esc', cluster('pause')],
    pauseKey: [cluster('pause')],
    watch: watchCaps(controls, 'KeyV'),
    restart: [cluster('restart')],
    pick: steps.map((button) => controls.labelOf(button)),
  };
}

/** What to print for each control, for the device in use and as the player has set it up. */
export function capsFor(controls: Controls, device: Device = controls.device): Caps {
  const { bindings, aimingSide } = controls;
  if (device === 'keyboard') return keyCaps(controls);

  const [move, aim] = aimingSide === 'right' ? ['Left stick', 'Right stick'] : ['Right stick', 'Left stick'];
  const sticks = { move: [move], travel: ['Left stick'], aim: [aim], focus: [] };
  if (device === 'touch')
    return {
      ...sticks,
      fire: ['Push to the rim'],
      mine: ['Tap'],
      confirm: ['Tap'],
      back: ['Tap'],
      pause: ['Tap'],
      pauseKey: ['Tap'],
      watch: [],
      restart: ['Tap'],
      pick: ['Tap'],
    };

  const label = (action: keyof typeof bindings.pad): string[] => [controls.labelOf(bindings.pad[action])];
  return {
    ...sticks,
    fire: label('fire'),
    mine: label('mine'),
    confirm: ['A'],
    back: ['B'],
    pause: label('pause'),
    pauseKey: label('pause'),
    watch: watchCaps(controls, 'PadY'),
    restart: label('restart'),
    pick: ['LB', 'RB'],
  };
}

/** What one of several people drives, fires and lays mines with. */
export function capsOfPerson(controls: Controls, { device, aim }: Person): Record<'move' | 'fire' | 'mine', string> {
  if (device !== 'keys' && device !== 'secondKeys') {
    const { move, fire, mine } = capsFor(controls, device === 'touch' ? 'touch' : 'gamepad');
    return { move: move.join(), fire: fire.join(), mine: mine.join() };
  }

  const keys = controls.bindings[device];
  const [fire, mine] =
    aim === 'mouse' ? ['Click', 'Right click'] : [controls.labelOf(keys.fire), controls.labelOf(keys.mine)];
  return { move: clusterOf(controls, driveKeysOf(keys)), fire, mine };
}
