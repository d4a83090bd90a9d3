import { type Bindings, DEFAULT_BINDINGS, entriesOf, type Rebindable } from './bindings.ts';

/** The rest belong to the menus, the browser or the inspector. */
const FREE: Readonly<Record<keyof Bindings, RegExp>> = {
  keys: /^(Key[A-Z]|Digit\d|Numpad(\d|Add|Subtract|Multiply|Divide|Decimal)|Arrow(Up|Down|Left|Right)|Space|(Shift|Bracket)(Left|Right)|Minus|Equal|Semicolon|Quote|Comma|Period|Slash|Backslash|Intl(Backslash|Ro|Yen)|Backspace|Insert|Delete|Home|End|Page(Up|Down))$/,
  pad: /^Pad(X|Y|(Left|Right)(Bumper|Trigger|Stick)|Select|Start)$/,
};

/** Space and the arrows work the menus, where these three also act. */
function isBarred(action: Rebindable, button: string): boolean {
  return ['pause', 'restart', 'mute'].includes(action) && /^(Arrow|Space)/.test(button);
}

/** Whether every action has a button that it may have, and no two share one. */
export function areValid(bindings: Bindings): boolean {
  return (['keys', 'pad'] as const).every((device) => {
    const entries = entriesOf(bindings[device]);
    const areAllowed = entries.every(([action, button]) => FREE[device].test(button) && !isBarred(action, button));
    return areAllowed && new Set(entries.map(([, button]) => button)).size === entries.length;
  });
}

/** With the default, as many as there are actions, so that one is always free. */
const FALLBACKS: Readonly<Record<keyof Bindings, readonly string[]>> = {
  keys: ['Backspace', ...[...'TYUOGHBNVCXZ'].map((letter) => `Key${letter}`)],
  pad: ['PadY', 'PadLeftStick', 'PadRightStick'],
};

/** Gives each action that a save lacks its default button, or a free one if the player uses that for something else. */
export function withEveryAction(saved: Record<keyof Bindings, Readonly<Record<string, string | undefined>>>): Bindings {
  function filled(device: keyof Bindings): object {
    const buttons = { ...saved[device] };
    for (const [action, usual] of entriesOf(DEFAULT_BINDINGS[device])) {
      buttons[action] ??= [usual, ...FALLBACKS[device]].find((button) => !Object.values(buttons).includes(button));
    }
    return buttons;
  }
  return { keys: { ...DEFAULT_BINDINGS.keys, ...filled('keys') }, pad: { ...DEFAULT_BINDINGS.pad, ...filled('pad') } };
}

export interface Slot {
  readonly device: keyof Bindings;
  readonly action: Rebindable;
}

interface Rebinding {
  readonly bindings: Bindings;
  /** The action that had the button, and has been given the slot's old one. */
  readonly displaced: Rebindable | undefined;
}

/** Gives a slot a button. Returns nothing if that cannot be done. */
export function rebind(old: Bindings, { device, action }: Slot, button: string): Rebinding | undefined {
  const entries = entriesOf(old[device]);
  const freed = new Map(entries).get(action);
  const [displaced] = entries.find(([other, held]) => held === button && other !== action) ?? [];

  const bindings = { ...old, [device]: { ...old[device], ...(displaced && { [displaced]: freed }), [action]: button } };
  return areValid(bindings) ? { bindings, displaced } : undefined;
}
