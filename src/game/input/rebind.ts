import { type Bindings, DEFAULT_BINDINGS, entriesOf, type Rebindable } from './bindings.ts';

type Device = keyof Bindings;

const DEVICES: readonly Device[] = ['keys', 'secondKeys', 'pad'];
/** The rest belong to the menus, the browser or the inspector. */
const FREE = {
  key: /^(Key[A-Z]|Digit\d|Numpad(\d|Add|Subtract|Multiply|Divide|Decimal)|Arrow(Up|Down|Left|Right)|Space|(Shift|Bracket)(Left|Right)|Minus|Equal|Semicolon|Quote|Comma|Period|Slash|Backslash|Intl(Backslash|Ro|Yen)|Backspace|Insert|Delete|Home|End|Page(Up|Down))$/,
  pad: /^Pad(X|Y|(Left|Right)(Bumper|Trigger|Stick)|Select|Start)$/,
};

export interface Slot {
  readonly device: Device;
  readonly action: Rebindable;
}

function slotsOf(bindings: Bindings): (Slot & { readonly button: string })[] {
  return DEVICES.flatMap((device) =>
    entriesOf(bindings[device]).map(([action, button]) => ({ device, action, button })),
  );
}

export function buttonOf(bindings: Bindings, { device, action }: Slot): string {
  return new Map(entriesOf(bindings[device])).get(action) ?? '';
}

/** Space and the arrows work the menus, where these three also act. */
function isBarred(action: Rebindable, button: string): boolean {
  return ['pause', 'restart', 'mute'].includes(action) && /^(Arrow|Space)/.test(button);
}

/** Whether every action has a button that it may have, and no two share one. */
export function areValid(bindings: Bindings): boolean {
  const slots = slotsOf(bindings);
  return (
    slots.every(
      ({ device, action, button }) => FREE[device === 'pad' ? 'pad' : 'key'].test(button) && !isBarred(action, button),
    ) && new Set(slots.map(({ button }) => button)).size === slots.length
  );
}

const letters = (all: string): string[] => [...all].map((letter) => `Key${letter}`);

/** With the default, as many as there are actions on that device, so that one is always free. */
const FALLBACKS: Readonly<Record<Device, readonly string[]>> = {
  keys: ['Backspace', ...letters('TYUOGHBNVCXZFQWASD')],
  secondKeys: ['Comma', 'Semicolon', 'Quote', ...letters('CXZVBNYUOHGTFQRPM')],
  pad: ['PadY', 'PadLeftStick', 'PadRightStick'],
};

/** Places for the second player's hands. They get the first whose driving keys the first player has left alone. */
const CLUSTERS: readonly Bindings['secondKeys'][] = [
  DEFAULT_BINDINGS.secondKeys,
  { driveUp: 'KeyW', driveLeft: 'KeyA', driveDown: 'KeyS', driveRight: 'KeyD', fire: 'KeyF', mine: 'KeyG' },
  { driveUp: 'KeyT', driveLeft: 'KeyF', driveDown: 'KeyG', driveRight: 'KeyH', fire: 'KeyN', mine: 'KeyB' },
  { driveUp: 'KeyI', driveLeft: 'KeyJ', driveDown: 'KeyK', driveRight: 'KeyL', fire: 'Slash', mine: 'Period' },
];

/** Gives each action that a save lacks its default button, or a free one if a player uses that for something else. */
export function withEveryAction(saved: Record<Device, Readonly<Record<string, string | undefined>>>): Bindings {
  const taken = new Set(DEVICES.flatMap((device) => Object.values(saved[device])));

  function filled<TDevice extends Device>(device: TDevice, usual: Bindings[TDevice]): Bindings[TDevice] {
    const buttons: Record<string, string | undefined> = { ...saved[device] };
    for (const [action, button] of entriesOf(usual)) {
      buttons[action] ??= [button, ...FALLBACKS[device]].find((candidate) => !taken.has(candidate));
      taken.add(buttons[action]);
    }
    return { ...usual, ...buttons };
  }

  const keys = filled('keys', DEFAULT_BINDINGS.keys);
  const cluster = CLUSTERS.find((keysOfCluster) =>
    entriesOf(keysOfCluster).every(([action, key]) => !action.startsWith('drive') || !taken.has(key)),
  );
  return {
    keys,
    secondKeys: filled('secondKeys', cluster ?? DEFAULT_BINDINGS.secondKeys),
    pad: filled('pad', DEFAULT_BINDINGS.pad),
  };
}

interface Rebinding {
  readonly bindings: Bindings;
  /** The slot that had the button, and has been given this one's old button. */
  readonly displaced: Slot | undefined;
}

function withButton(bindings: Bindings, { device, action }: Slot, button: string): Bindings {
  return { ...bindings, [device]: { ...bindings[device], [action]: button } };
}

/** Gives a slot a button. Returns nothing if that cannot be done. */
export function rebind(old: Bindings, slot: Slot, button: string): Rebinding | undefined {
  const freed = buttonOf(old, slot);
  const displaced = slotsOf(old).find((other) => other.button === button && button !== freed);

  const bindings = withButton(displaced ? withButton(old, displaced, freed) : old, slot, button);
  return areValid(bindings) ? { bindings, displaced } : undefined;
}
