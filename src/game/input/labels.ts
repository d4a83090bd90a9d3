const NAMES: Readonly<Record<string, string>> = {
  Escape: 'Esc',
  ArrowUp: 'Up',
  ArrowDown: 'Down',
  ArrowLeft: 'Left',
  ArrowRight: 'Right',
  ShiftLeft: 'Left Shift',
  ShiftRight: 'Right Shift',
  Backquote: '`',
  Minus: '-',
  Equal: '=',
  BracketLeft: '[',
  BracketRight: ']',
  Backslash: '\\',
  Semicolon: ';',
  Quote: "'",
  Comma: ',',
  Period: '.',
  Slash: '/',
  PadLeftBumper: 'LB',
  PadRightBumper: 'RB',
  PadLeftTrigger: 'LT',
  PadRightTrigger: 'RT',
  PadLeftStick: 'L3',
  PadRightStick: 'R3',
};

/** What is printed on a key or a pad's button. `printed` is the keyboard's layout, where the browser can tell. */
export function labelOf(button: string, printed: ReadonlyMap<string, string>): string {
  const spelt = button.replace(/^(Key|Digit|Pad)/, '').replace(/(?<=[a-z])(?=[A-Z\d])/g, ' ');
  return printed.get(button)?.toUpperCase() ?? NAMES[button] ?? spelt;
}
