import * as v from 'valibot';
import { DEFAULT_BINDINGS } from '../input/bindings.ts';
import { areValid, withEveryAction } from '../input/rebind.ts';

export const SLOWEST_SPEED = 50;
/** So many gamepads that were set up are remembered. */
export const MOST_PADS = 8;

const percent = (least: number) => v.optional(v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(100)), 100);
const offAtFirst = v.optional(v.boolean(), false);
/** `null` follows the system's wish for reduced motion. */
const motion = v.optional(v.nullable(v.boolean()), null);

function buttonsFor<TAction extends string>(defaults: Readonly<Record<TAction, string>>) {
  // Object.keys forgets the type of the keys.
  const actions = Object.keys(defaults) as TAction[];
  return v.object(v.entriesFromList(actions, v.optional(v.string())));
}

const place = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(255));
const position = v.pipe(v.number(), v.finite());
const SourceSchema = v.union([
  v.object({ button: place }),
  v.pipe(
    v.object({ axis: place, rest: position, to: position }),
    v.check(({ rest, to }) => rest !== to),
  ),
]);
const PadSchema = v.object({ id: v.string(), layout: v.record(v.string(), v.optional(SourceSchema)) });

/** Every field has a default, so that adding one needs no new version of the save. */
export const SettingsSchema = v.object({
  music: percent(0),
  effects: percent(0),
  muted: offAtFirst,
  speed: percent(SLOWEST_SPEED),
  aimAssist: offAtFirst,
  endlessLives: offAtFirst,
  shake: motion,
  flashes: motion,
  swapSticks: offAtFirst,
  ghosts: v.optional(v.boolean(), true),
  rumble: v.optional(v.boolean(), true),
  pads: v.optional(v.pipe(v.array(PadSchema), v.maxLength(MOST_PADS)), []),
  bindings: v.optional(
    v.pipe(
      v.object({
        keys: buttonsFor(DEFAULT_BINDINGS.keys),
        secondKeys: v.optional(buttonsFor(DEFAULT_BINDINGS.secondKeys), {}),
        pad: buttonsFor(DEFAULT_BINDINGS.pad),
      }),
      v.transform((saved) => withEveryAction(saved)),
      v.check((bindings) => areValid(bindings)),
    ),
    DEFAULT_BINDINGS,
  ),
});

export type Settings = Readonly<v.InferOutput<typeof SettingsSchema>>;

export const DEFAULT_SETTINGS: Settings = v.parse(SettingsSchema, {});
