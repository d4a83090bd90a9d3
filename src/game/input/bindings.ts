/** What the player can move to another key. Keys go by `KeyboardEvent.code`, which names a position and not a letter. */
const KEYS = {
  driveUp: 'KeyW',
  driveLeft: 'KeyA',
  driveDown: 'KeyS',
  driveRight: 'KeyD',
  aimUp: 'KeyI',
  aimLeft: 'KeyJ',
  aimDown: 'KeyK',
  aimRight: 'KeyL',
  fire: 'Space',
  mine: 'KeyE',
  pause: 'KeyP',
  restart: 'KeyR',
  mute: 'KeyM',
};
/** For a second player on the keyboard. They do nothing until one has joined. */
const SECOND_KEYS = {
  driveUp: 'ArrowUp',
  driveLeft: 'ArrowLeft',
  driveDown: 'ArrowDown',
  driveRight: 'ArrowRight',
  fire: 'Slash',
  mine: 'Period',
};
const PAD = { fire: 'PadRightTrigger', mine: 'PadLeftTrigger', pause: 'PadStart', restart: 'PadSelect' };

export type Rebindable = keyof typeof KEYS;
/** The four bare directions are for menus and the map. `previous` and `next` pick a level there. */
export type Action =
  | Rebindable
  | 'confirm'
  | 'back'
  | 'click'
  | 'press'
  | 'up'
  | 'down'
  | 'left'
  | 'right'
  | 'previous'
  | 'next'
  | 'watch';

export interface Bindings {
  readonly keys: Readonly<typeof KEYS>;
  readonly secondKeys: Readonly<typeof SECOND_KEYS>;
  readonly pad: Readonly<typeof PAD>;
}

export const DEFAULT_BINDINGS: Bindings = { keys: KEYS, secondKeys: SECOND_KEYS, pad: PAD };

/**
 * What no setting changes, so that the menus always work.
 * Fire shares no key or pad button with confirm, so the last shots of a fight skip no screen.
 */
const FIXED: Readonly<Record<string, readonly Action[]>> = {
  Enter: ['confirm'],
  NumpadEnter: ['confirm'],
  // As on any page, it presses a button. Menus wait a moment before they heed it.
  Space: ['press'],
  Escape: ['back', 'pause'],
  ArrowUp: ['up'],
  ArrowLeft: ['left'],
  ArrowDown: ['down'],
  ArrowRight: ['right'],

  Pointer: ['click', 'fire'],
  OtherPointer: ['mine'],

  PadA: ['confirm'],
  PadB: ['back'],
  PadUp: ['up', 'driveUp'],
  PadLeft: ['left', 'driveLeft'],
  PadDown: ['down', 'driveDown'],
  PadRight: ['right', 'driveRight'],
  StickUp: ['up'],
  StickLeft: ['left'],
  StickDown: ['down'],
  StickRight: ['right'],

  TouchTap: ['click'],
  TouchFire: ['fire'],
  TouchMine: ['mine'],
  TouchPause: ['pause'],
  TouchConfirm: ['confirm'],
  TouchBack: ['back'],
};

/** What a button does for as long as the player gives it no other job. */
const SPARE: Readonly<Record<string, Rebindable>> = {
  ArrowUp: 'driveUp',
  ArrowLeft: 'driveLeft',
  ArrowDown: 'driveDown',
  ArrowRight: 'driveRight',
  PadX: 'fire',
  PadRightBumper: 'fire',
  PadLeftBumper: 'mine',
};

const IN_MENUS: Readonly<Partial<Record<Action, Action>>> = {
  driveUp: 'up',
  driveLeft: 'left',
  driveDown: 'down',
  driveRight: 'right',
};

/** Pairs that go to the previous and the next of something. A pair is left out if either button drives or mutes. */
export const STEP_BUTTONS = [
  ['KeyQ', 'KeyE'],
  ['PageUp', 'PageDown'],
  ['PadLeftBumper', 'PadRightBumper'],
] as const;

/** Those that have no other job open the replay. */
export const WATCH_BUTTONS = ['KeyV', 'PadY'] as const;

/** Escape leaves full screen and never arrives, so the first of these that has no job goes back too. One always has none. */
const BACK_KEYS = ['Backspace', 'Delete', ...[...'BZXCVNHGUOYTFQRPML'].map((letter) => `Key${letter}`)];

export function backKeyOf({ keys, secondKeys }: Bindings): string {
  const taken = [...Object.values(keys), ...Object.values(secondKeys)];
  return BACK_KEYS.find((key) => !taken.includes(key)) ?? 'Escape';
}

/** Each action of a device, with its button. */
export function entriesOf(buttons: Bindings[keyof Bindings]): [Rebindable, string][] {
  // Object.entries forgets the type of the keys.
  return Object.entries(buttons) as [Rebindable, string][];
}

/** All that each button does. */
export function actionTable(
  bindings: Bindings,
  { hasSecondKeys } = { hasSecondKeys: false },
): ReadonlyMap<string, readonly Action[]> {
  const { keys, secondKeys, pad } = bindings;
  const seconds = hasSecondKeys ? entriesOf(secondKeys) : [];
  // An arrow that the second player has given up must not drive the first.
  const jobs = new Map(Object.entries(SPARE).filter(([button]) => !(hasSecondKeys && button.startsWith('Arrow'))));
  for (const [action, button] of [...entriesOf(keys), ...seconds, ...entriesOf(pad)]) jobs.set(button, action);

  const table = new Map(Object.entries(FIXED)).set(backKeyOf(bindings), ['back']);
  for (const [button, action] of jobs) {
    const inMenus = IN_MENUS[action];
    table.set(button, [...(FIXED[button] ?? (inMenus ? [inMenus] : [])), action]);
  }

  for (const [previous, next] of STEP_BUTTONS) {
    const isBusy = (button: string): boolean => /^(drive|mute)/.test(jobs.get(button) ?? '');
    if (isBusy(previous) || isBusy(next)) continue;
    table.set(previous, [...(table.get(previous) ?? []), 'previous']).set(next, [...(table.get(next) ?? []), 'next']);
  }
  for (const button of WATCH_BUTTONS) if (!table.has(button)) table.set(button, ['watch']);
  return table;
}
