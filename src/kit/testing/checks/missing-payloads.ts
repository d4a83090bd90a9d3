import type { AnyStateMachine } from 'xstate';
import { areSameBranches } from '../../simulation/branches.ts';
import { EVERY_FIELD, noting, readsOfGuards } from '../../simulation/reads.ts';
import { quoted } from '../describe.ts';
import type { Edge } from '../search/graph.ts';
import type { SearchInputs } from '../search/inputs.ts';
import type { Doubt } from './doubt.ts';

const NO_PAYLOAD: readonly PropertyKey[] = ['type', 'actorId', 'then', 'toJSON'];

type Trial = Pick<Edge, 'from' | 'cause'>;

function payloadFields(reads: ReadonlySet<PropertyKey>): string[] {
  return [...reads].flatMap((field) => (typeof field === 'string' && !NO_PAYLOAD.includes(field) ? field : []));
}

function fieldsRead({ from, cause }: Trial, { stepper, causes }: SearchInputs): string[] {
  if (cause.wait !== undefined || causes.hasSamples(cause.event.type)) return [];

  const reads = new Set<PropertyKey>();
  try {
    stepper.follow(from.moment, { ...cause, event: noting(cause.event, reads) });
  } catch {
    // What it read before it threw is what is wanted.
  }
  return payloadFields(reads);
}

function adviceOn(type: string, fields: readonly string[]): string {
  const example = fields.map((field) => `${field}: …`).join(', ');
  return `"${type}" has no samples, but the machine reads its ${quoted(fields)}. Give the option samples: { '${type}': [{ ${example} }] }.`;
}

/** For the steps of a path on which the machine has thrown. */
export function adviceOnPayloads(steps: readonly Trial[], inputs: SearchInputs): string[] {
  const advice = steps.flatMap((step) => {
    const fields = fieldsRead(step, inputs);
    return fields.length > 0 ? adviceOn(step.cause.event.type, fields) : [];
  });
  return [...new Set(advice)];
}

export function adviceOnInput({ config: { context } }: AnyStateMachine, input: unknown): string[] {
  const isWanted = input === undefined && typeof context === 'function' && /\binput\b/.test(String(context));
  return isWanted ? ['The context is made from an input, and there was none. Give the option "input".'] : [];
}

/** A record that has these fields when it is spread, and any other when that is asked for. */
function recordOf(fields: readonly string[], value: unknown): object {
  return new Proxy(Object.fromEntries(fields.map((field) => [field, value])), {
    get: (target, field) =>
      typeof field === 'string' && !(field in target) && !NO_PAYLOAD.includes(field)
        ? value
        : Reflect.get(target, field),
  });
}

/** A number and a word, bare and inside records, since the machine may look deeper or spread what it gets. */
function madeUpValues(contextFields: readonly string[]): unknown[] {
  const inRecord = (value: unknown): object => recordOf(contextFields, value);
  return [1, 'a'].flatMap((value) => [value, inRecord(value), inRecord(inRecord(value))]);
}

/** Tries a made-up payload, to see whether it reaches the situation and a field that some guard reads. */
function reachesAGuard(
  edge: Edge,
  { fields, values }: { fields: readonly string[]; values: readonly unknown[] },
  guarded: ReadonlySet<PropertyKey>,
  { stepper, reduction }: SearchInputs,
): boolean {
  const { prints } = reduction;

  return values.some((value) => {
    const event = { ...edge.cause.event, ...Object.fromEntries(fields.map((field) => [field, value])) };
    try {
      const [[bare], [tried]] = [
        stepper.follow(edge.from.moment, edge.cause),
        stepper.follow(edge.from.moment, { ...edge.cause, event }),
      ];
      if (!bare || !tried || !areSameBranches(bare.branches, tried.branches)) return true;

      const [before, after] = [bare.moment.snapshot, tried.moment.snapshot];
      if (reduction.stateKeyOf(before) === reduction.stateKeyOf(after)) return false;
      return Object.keys(after.context).some(
        (field) =>
          (guarded.has(field) || guarded.has(EVERY_FIELD)) &&
          prints.of(before.context[field]) !== prints.of(after.context[field]),
      );
    } catch {
      // The made-up payload is of the wrong kind, so a real one is put to some use.
      return guarded.size > 0;
    }
  });
}

/** As by spreading it or storing the event, which reads no field by name. */
function keepsWholePayload(edge: Edge, guarded: ReadonlySet<PropertyKey>, inputs: SearchInputs): boolean {
  const { cause, from } = edge;
  if (cause.wait !== undefined || guarded.size === 0 || inputs.causes.hasSamples(cause.event.type)) return false;

  const fields = Object.keys(from.moment.snapshot.context).filter((field) => !(field in cause.event));
  return reachesAGuard(edge, { fields, values: ['made up'] }, guarded, inputs);
}

/** The events that have no samples, and whose payload the machine reads all the same. */
export function findMissingPayloads(edges: readonly Edge[], inputs: SearchInputs): Doubt[] {
  const readsOf = ({ branches, from, cause }: Edge): ReturnType<typeof readsOfGuards>[] =>
    branches.map((branch) => readsOfGuards(branch, from.moment.snapshot, cause.event));
  const guarded = new Set(edges.flatMap(readsOf).flatMap(({ context }) => [...context]));
  const found = new Map<string, { fields: Set<string>; matters: boolean }>();
  const keptWhole = new Set<string>();

  for (const edge of edges) {
    const fields = fieldsRead(edge, inputs);
    if (fields.length === 0) {
      if (keepsWholePayload(edge, guarded, inputs)) keptWhole.add(edge.cause.event.type);
      continue;
    }

    const values = madeUpValues(Object.keys(edge.from.moment.snapshot.context));
    const known = found.get(edge.cause.event.type);
    const isGuarded = readsOf(edge).some(({ event }) => fields.some((field) => event.has(field)));
    found.set(edge.cause.event.type, {
      fields: new Set([...(known?.fields ?? []), ...fields]),
      matters: known?.matters || isGuarded || reachesAGuard(edge, { fields, values }, guarded, inputs),
    });
  }
  return [
    ...[...found].map(([type, { fields, matters }]) => ({ advice: adviceOn(type, [...fields]), matters })),
    ...[...keptWhole].map((type) => ({
      advice: `"${type}" has no samples, but the machine keeps its whole payload where a guard looks. Give the option samples: { '${type}': [{ … }] }, or [{}] if it has none.`,
      matters: true,
    })),
  ];
}
