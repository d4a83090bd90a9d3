import type { AnyMachineSnapshot, AnyStateMachine } from 'xstate';
import { nameOfValue } from '../../../chart/names.ts';
import {
  aNaturalNumber,
  anything,
  checkFields,
  isEvent,
  isRecord,
  isStrings,
  mustBe,
  optional,
  type Rule,
  type Rules,
} from '../../../chart/shapes.ts';
import { type Capture, withScenes } from '../../../director/machine/capture.ts';
import { type MIGRATE, type Migrating, migrated } from '../../../director/machine/migration.ts';
import { cut, describe, messageOf } from '../../values/describe.ts';
import { contextOf, type Entry, MOST_ENTRIES, SOURCES } from '../log/event-log.ts';
import { OUTCOMES } from '../verdict.ts';
import { checkPlain } from './check-plain.ts';
import { packTimeline, type StoredTimeline, timelineOf, unpackTimeline } from './stored-timeline.ts';

const FORMAT = 'finite-front/trace';
const VERSION = 1;
const MOST_BYTES = 32_000_000;

interface Trace {
  readonly format: string;
  readonly version: number;
  readonly machine: string;
  readonly position: number;
  readonly entries: readonly Entry[];
  /** The context's fields that are `undefined` in some entry, which JSON leaves out. */
  readonly optional: readonly string[];
  /** Every tick, and the states of the entries' scenes, flattened by `devalue`. */
  readonly timeline?: readonly unknown[];
}

type Log = Pick<Trace, 'entries' | 'position'>;

function oneOf(words: readonly string[]): Rule {
  return mustBe(`one of ${words.join(', ')}`, (value) => words.some((word) => word === value));
}

const aText = mustBe('a string', (value) => typeof value === 'string');
const someTexts = mustBe('a short list of strings', (list) => isStrings(list) && list.length <= 1000);

const TRACE: Rules<Trace> = {
  format: anything,
  version: anything,
  machine: aText,
  position: aNaturalNumber,
  optional: someTexts,
  timeline: optional(mustBe('a list', Array.isArray)),
  entries: mustBe(
    `a list of 1 to ${MOST_ENTRIES} entries`,
    (list) => Array.isArray(list) && list.length > 0 && list.length <= MOST_ENTRIES,
  ),
};

const ENTRY: Rules<Entry> = {
  at: mustBe('a number', Number.isFinite),
  source: oneOf(SOURCES),
  event: mustBe('an event', isEvent),
  outcome: oneOf(OUTCOMES),
  arrows: someTexts,
  state: aText,
  changes: someTexts,
  times: aNaturalNumber,
  capture: anything,
  copy: optional(
    mustBe(
      'an object with a state as its value',
      (copy) => isRecord(copy) && (typeof copy.value === 'string' || isRecord(copy.value)),
    ),
  ),
};

function checkSize(bytes: number): void {
  if (bytes <= MOST_BYTES) return;
  throw new Error(`It has ${Math.ceil(bytes / 1e6)} MB, and a trace may have at most ${MOST_BYTES / 1e6} MB.`);
}

function contentOf(machine: AnyStateMachine, { entries, position }: Log, timeline: StoredTimeline | undefined): Blob {
  for (const [index, { capture }] of entries.entries()) {
    checkPlain({ ...capture?.snapshot, delays: capture?.delays }, ` in entry ${index + 1}`);
  }

  const fields = entries.flatMap((entry) => Object.entries(contextOf(entry) ?? {}));
  const unset = [...new Set(fields.flatMap(([name, value]) => (value === undefined ? name : [])))];
  const bare = entries.map((entry) => ({ ...entry, capture: entry.capture && withScenes(entry.capture, undefined) }));
  const trace: Trace = {
    format: FORMAT,
    version: VERSION,
    machine: machine.id,
    position,
    optional: unset,
    entries: bare,
  };
  const log = JSON.stringify(trace).slice(0, -1);

  if (!timeline) {
    const file = new Blob([log, '}'], { type: 'application/json' });
    checkSize(file.size);
    return file;
  }

  // A timeline that does not fit loses its older half.
  for (let { frames } = timeline; ; frames = frames.slice(Math.floor(frames.length / 2))) {
    const file = new Blob([log, ',"timeline":', packTimeline({ ...timeline, frames }, entries), '}'], {
      type: 'application/json',
    });
    if (frames.length === 1) checkSize(file.size);
    if (file.size <= MOST_BYTES) return file;
  }
}

export function writeTrace(
  machine: AnyStateMachine,
  log: Log,
  timeline?: StoredTimeline,
): { file: Blob; name: string } {
  return { file: contentOf(machine, log, timeline), name: `${machine.id}.trace.json` };
}

/** A trace begins with an ASCII character, so a zero byte gives UTF-16 away even without a byte-order mark. */
function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const wide = first === 0xff || second === 0 ? 'utf-16le' : undefined;
  const encoding = first === 0xfe || first === 0 ? 'utf-16be' : (wide ?? 'utf-8');
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Error('It is not text in UTF-8 or UTF-16.');
  }
}

function parse(text: string): Trace {
  let trace: unknown;
  try {
    trace = JSON.parse(text);
  } catch (cause) {
    throw new Error(`It is not JSON, or is cut short: ${messageOf(cause)}.`, { cause });
  }

  if (!isRecord(trace) || trace.format !== FORMAT) throw new Error('It is not a trace from this inspector.');
  if (trace.version !== VERSION) {
    throw new Error(`It is of version ${describe(trace.version)}, but this inspector reads version ${VERSION}.`);
  }
  checkPlain(trace);
  checkFields<Trace>(trace, TRACE, 'the trace');
  return trace;
}

/** XState would forget, with only a warning, a history that it cannot read. */
function checkHistory(history: unknown, machine: AnyStateMachine): void {
  const lists = isRecord(history) ? Object.values(history) : [undefined];
  for (const state of lists.flatMap((list) => (Array.isArray(list) ? list : [undefined]))) {
    if (!isRecord(state) || typeof state.id !== 'string') throw new Error('Its history is not a list of states.');
    machine.getStateNodeById(state.id);
  }
}

/** Brought up to date. Throws unless it fits the machine. */
function readCapture(
  given: Capture,
  machine: AnyStateMachine,
  migrate: Migrating[typeof MIGRATE],
): { capture: Capture; state: string } {
  const capture = migrated(given, migrate);
  // `migrated` has seen that it has a value. `resolveState` throws if the machine lacks that state.
  const snapshot = capture.snapshot as AnyMachineSnapshot;
  const { value, status } = machine.resolveState({ value: snapshot.value, context: {} });
  if (status !== snapshot.status) throw new Error(`Its status is "${snapshot.status}", which does not fit its state.`);
  checkHistory(snapshot.historyValue ?? {}, machine);
  return { capture, state: nameOfValue(value) };
}

/** A tool that sorts a file's keys changes the order of parallel states. */
function inAnyOrder(state: string): string {
  return state.split(' + ').sort().join();
}

function checkState(entry: Entry, state: string): void {
  if (inAnyOrder(state) !== inAnyOrder(entry.state))
    throw new Error(`Its ${entry.capture ? 'capture' : 'copy'} is not in the state "${cut(entry.state)}".`);
}

function readEntry(entry: unknown, machine: AnyStateMachine, migrate: Migrating[typeof MIGRATE]): Entry {
  checkFields<Entry>(entry, ENTRY, 'it');
  if (entry.copy) checkState(entry, nameOfValue(machine.resolveState({ value: entry.copy.value, context: {} }).value));
  if (entry.capture === undefined) return entry;

  const { capture, state } = readCapture(entry.capture, machine, migrate);
  if (capture === entry.capture) checkState(entry, state);
  return { ...entry, state, capture };
}

/** Throws an error that says why, unless the file is a whole trace of this machine. */
export async function readTrace(
  { machine, context }: Pick<AnyMachineSnapshot, 'machine' | 'context'>,
  file: Blob,
  migrate: Migrating[typeof MIGRATE],
): Promise<Log & { timeline: StoredTimeline; filled: string[] }> {
  checkSize(file.size);
  const trace = parse(decode(new Uint8Array(await file.arrayBuffer())));

  if (trace.machine !== machine.id) {
    throw new Error(`It is a trace of the machine ${describe(trace.machine)}, not of ${describe(machine.id)}.`);
  }
  if (trace.position >= trace.entries.length) throw new Error('Its position is past its last entry.');

  const bare = trace.entries.map((entry, index) => {
    try {
      return readEntry(entry, machine, migrate);
    } catch (cause) {
      throw new Error(`Entry ${index + 1} is wrong. ${messageOf(cause)}`, { cause });
    }
  });

  const stored =
    trace.timeline && unpackTimeline(trace.timeline, (capture) => readCapture(capture, machine, migrate).capture);
  const entries = bare.map((entry, index) => {
    const scenes = stored?.scenes[index];
    return entry.capture && scenes ? { ...entry, capture: withScenes(entry.capture, scenes) } : entry;
  });
  const timeline = stored ?? timelineOf(entries);

  // A trace from before the context gained a field still opens.
  const needed = Object.entries(context).filter(
    ([name, value]) => value !== undefined && !trace.optional.includes(name),
  );
  const filled = new Set<string>();
  for (const old of [...entries, ...new Set(timeline.frames.map(({ chart }) => chart))].flatMap(
    (moment) => contextOf(moment) ?? [],
  )) {
    const missing = needed.filter(([name]) => !Object.hasOwn(old, name));
    Object.assign(old, Object.fromEntries(missing));
    for (const [name] of missing) filled.add(name);
  }
  return { entries, position: trace.position, timeline, filled: [...filled] };
}
