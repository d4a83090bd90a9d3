import { Actor, type AnyActor, type AnyActorRef, type AnyEventObject, type Snapshot } from 'xstate';
import { familyOf } from '../../chart/family.ts';
import { replaceIn } from '../../chart/replace-in.ts';
import {
  anObject,
  anything,
  checkFields,
  isEvent,
  isRecord,
  isStrings,
  mustBe,
  type Rules,
} from '../../chart/shapes.ts';
import { persistWithLogic } from '../../chart/xstate-internals.ts';
import type { PendingDelay } from './delays.ts';

const VERSION = 1;

interface CapturedDelay {
  readonly id: string;
  readonly event: AnyEventObject;
  readonly msLeft: number;
  /** The actor that set the delay, as the ids of the children that lead to it. Empty for the machine itself. */
  readonly from: readonly string[];
  /** The actor that will get the event. */
  readonly to: readonly string[];
}

/** What scenes have added with `onCapture`, by the name of each one's row, or its `captureAs`. */
export type SceneStates = Readonly<Record<string, unknown>>;

/** A moment of a game. It survives JSON if the context and the scenes' states do, and spawned actors have names. */
export interface Capture {
  readonly version: number;
  /** XState's persisted snapshot. */
  readonly snapshot: Snapshot<unknown>;
  readonly delays: readonly CapturedDelay[];
  readonly scenes?: SceneStates;
}

const anAddress = mustBe('a list of ids', isStrings);

const DELAY: Rules<CapturedDelay> = {
  id: mustBe('a string', (id) => typeof id === 'string'),
  event: mustBe('an event', isEvent),
  msLeft: mustBe('a number, 0 or more', (ms) => typeof ms === 'number' && ms >= 0),
  from: anAddress,
  to: anAddress,
};

const CAPTURE: Rules<Capture> = {
  version: anything,
  snapshot: mustBe(
    'the snapshot of a running or finished machine',
    (snapshot) =>
      isRecord(snapshot) &&
      (snapshot.status === 'active' || snapshot.status === 'done') &&
      (typeof snapshot.value === 'string' || isRecord(snapshot.value)) &&
      Object(snapshot.context) === snapshot.context &&
      isRecord(snapshot.children),
  ),
  delays: mustBe('a list', Array.isArray),
  scenes: anObject,
};

export function isCapture(value: object): value is Capture {
  return 'version' in value;
}

export function checkCapture(capture: unknown): void {
  if (!isRecord(capture) || typeof capture.version !== 'number') {
    throw new TypeError('That is not a capture. Pass what capture() returned, parsed if it was stored as JSON.');
  }
  if (capture.version !== VERSION) {
    throw new TypeError(`The capture is of version ${capture.version}, but this director reads version ${VERSION}.`);
  }

  checkFields<Capture>(capture, CAPTURE, 'the capture');
  for (const [index, delay] of capture.delays.entries()) checkFields(delay, DELAY, `delay ${index + 1} of the capture`);
}

export function takeCapture(root: AnyActor, pending: readonly PendingDelay[]): Capture {
  const live = root.getSnapshot();
  const persisted = persistWithLogic(root, { ...live, context: {} });
  // XState's own walk of the context never ends on a cycle.
  const context: unknown = replaceIn(live.context, (object) => (object instanceof Actor ? object.toJSON() : object));

  const addresses = new Map<AnyActorRef, readonly string[]>(
    familyOf(root).map(({ actor, address }) => [actor, address]),
  );
  const delays = pending.flatMap(({ id, event, msLeft, source, target }) => {
    const [from, to] = [addresses.get(source), addresses.get(target)];
    // JSON has no Infinity.
    return from && to ? { id, event, msLeft: Math.min(msLeft, Number.MAX_VALUE), from, to } : [];
  });

  const snapshot = { ...persisted, context };
  return { version: VERSION, snapshot, delays };
}

export function withScenes({ version, snapshot, delays }: Capture, scenes: SceneStates | undefined): Capture {
  return { version, snapshot, delays, ...(scenes && { scenes }) };
}
