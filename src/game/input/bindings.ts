export type Action =
  | 'confirm'
  | 'back'
  | 'pause'
  | 'click'
  | 'fire'
  | 'mine'
  | 'mute'
  | 'up'
  | 'down'
  | 'left'
  | 'right'
  | 'aimUp'
  | 'aimDown'
  | 'aimLeft'
  | 'aimRight';

/**
 * What each button does. Keys go by `KeyboardEvent.code`, which names a position and not a letter.
 * Fire shares no key or pad button with confirm, so the last shots of a fight skip no screen.
 */
const BINDINGS: Readonly<Record<string, readonly Action[]>> = {
  Enter: ['confirm'],
  NumpadEnter: ['confirm'],
  Escape: ['back', 'pause'],
  KeyP: ['pause'],
  Space: ['fire'],
  KeyE: ['mine'],
  KeyM: ['mute'],
  KeyW: ['up'],
  KeyA: ['left'],
  KeyS: ['down'],
  KeyD: ['right'],
  ArrowUp: ['up'],
  ArrowLeft: ['left'],
  ArrowDown: ['down'],
  ArrowRight: ['right'],
  KeyI: ['aimUp'],
  KeyJ: ['aimLeft'],
  KeyK: ['aimDown'],
  KeyL: ['aimRight'],

  Pointer: ['click', 'fire'],
  OtherPointer: ['mine'],

  PadA: ['confirm'],
  PadB: ['back'],
  PadX: ['fire'],
  PadRightBumper: ['fire'],
  PadRightTrigger: ['fire'],
  PadLeftBumper: ['mine'],
  PadLeftTrigger: ['mine'],
  PadStart: ['pause'],
  PadUp: ['up'],
  PadLeft: ['left'],
  PadDown: ['down'],
  PadRight: ['right'],
  StickUp: ['up'],
  StickLeft: ['left'],
  StickDown: ['down'],
  StickRight: ['right'],
};

export function actionsOf(button: string): readonly Action[] {
  return BINDINGS[button] ?? [];
}
