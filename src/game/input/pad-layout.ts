/** Positions in the browser's standard gamepad layout. */
const STANDARD_BUTTONS = {
  PadA: 0,
  PadB: 1,
  PadX: 2,
  PadY: 3,
  PadLeftBumper: 4,
  PadRightBumper: 5,
  PadLeftTrigger: 6,
  PadRightTrigger: 7,
  PadSelect: 8,
  PadStart: 9,
  PadLeftStick: 10,
  PadRightStick: 11,
  PadUp: 12,
  PadDown: 13,
  PadLeft: 14,
  PadRight: 15,
};

type PadButton = keyof typeof STANDARD_BUTTONS;
type Lean = `${'left' | 'right'}${'Up' | 'Down' | 'Left' | 'Right'}`;

// Object.keys forgets the type of the keys.
export const PAD_BUTTONS = Object.keys(STANDARD_BUTTONS) as PadButton[];

/** A button of the standard pad, or one direction of one of its sticks. */
export type PadPart = PadButton | Lean;

/** Where a part is on a real pad: a button, or an axis on its way from where it rests to one value. */
export type Source =
  { readonly button: number } | { readonly axis: number; readonly rest: number; readonly to: number };

export type PadLayout = Readonly<Partial<Record<string, Source>>>;

/** What the game reads of a `Gamepad`. */
export interface PadState extends Pick<Gamepad, 'axes'>, Partial<Pick<Gamepad, 'id' | 'index' | 'mapping'>> {
  readonly buttons: readonly Pick<GamepadButton, 'pressed'>[];
}

/** A hat switch reports its eight directions on one axis, this far apart, and rests beyond 1. */
const HAT_STEP = 2 / 7;
const AT_ITS_END = 0.9;

export function isHat(rest: number): boolean {
  return Math.abs(rest) > 1.05;
}

/** An axis that rests at one end is a trigger, which is pressed toward the other. */
export function triggerOn(axis: number, rest: number): Source | undefined {
  return Math.abs(rest) < AT_ITS_END || isHat(rest) ? undefined : { axis, rest: Math.sign(rest), to: -Math.sign(rest) };
}

/** The browser knows where this pad's parts are. */
export function isStandard({ mapping }: PadState): boolean {
  return mapping !== '';
}

/** From 0 at rest to 1. */
export function strengthOf(source: Source, { axes, buttons }: PadState): number {
  if ('button' in source) return Number(buttons[source.button]?.pressed === true);

  const { axis, rest, to } = source;
  const value = axes[axis] ?? rest;
  if (!isHat(rest)) return Math.min(Math.max((value - rest) / (to - rest), 0), 1);

  // The diagonal on either side counts too, and the last of them is beside the first direction.
  const steps = Math.round(Math.abs(value - to) / HAT_STEP);
  return Number(!isHat(value) && (steps <= 1 || steps === 7));
}

function stick(side: 'left' | 'right', [across, down]: readonly (number | undefined)[]): PadLayout {
  if (across === undefined || down === undefined) return {};
  const lean = (axis: number, to: number): Source => ({ axis, rest: 0, to });
  return {
    [`${side}Left`]: lean(across, -1),
    [`${side}Right`]: lean(across, 1),
    [`${side}Up`]: lean(down, -1),
    [`${side}Down`]: lean(down, 1),
  };
}

/** For a pad that has not been set up, as it was first seen. */
export function usualLayout(pad: PadState): PadLayout {
  const buttons = Object.fromEntries(PAD_BUTTONS.map((name) => [name, { button: STANDARD_BUTTONS[name] }]));
  const base = { ...buttons, ...stick('left', [0, 1]) };
  if (isStandard(pad)) return { ...base, ...stick('right', [2, 3]) };

  const others = pad.axes.map((rest, axis) => ({ axis, rest })).slice(2);
  const centred = others.filter(({ rest }) => Math.abs(rest) < AT_ITS_END).map(({ axis }) => axis);
  const [left, right] = others.flatMap(({ axis, rest }) => triggerOn(axis, rest) ?? []);

  // With triggers on axes, the two buttons in their places are as a rule Select and Start.
  const triggers = left &&
    right && { PadLeftTrigger: left, PadRightTrigger: right, PadSelect: { button: 6 }, PadStart: { button: 7 } };
  return { ...base, ...stick('right', centred), ...triggers };
}
