import fc from 'fast-check';
import { assign, createMachine, enqueueActions, raise } from 'xstate';
import { parallelHistoryTarget } from '../../support/parallel-history.ts';
import { READABLE } from './value-kinds.ts';

/** The last is also raised. */
export const EVENTS = ['x', 'y', 'z'];
const TRIGGERS = [...EVENTS, 'x', 'y', 'always', 'after 10', 'after 25', 'child', 'onDone', 'awaits'];

const edges = fc.record({
  trigger: fc.constantFrom(...TRIGGERS),
  to: fc.option(fc.nat(), { freq: 6 }),
  reenter: fc.boolean(),
  needs: fc.constantFrom(undefined, undefined, undefined, 0, 1, 2),
  sets: fc.constantFrom(undefined, undefined, 0, 1, 2),
  effect: fc.constantFrom(undefined, undefined, undefined, 'raise', 'raise later', 'spawn'),
});

const { node } = fc.letrec<{ node: any }>((tie) => ({
  node: fc.record({
    isParallel: fc.constantFrom(false, false, true),
    isFinal: fc.constantFrom(false, false, false, false, true),
    history: fc.constantFrom(undefined, 'shallow', 'deep'),
    edges: fc.array(edges, { maxLength: 3, depthIdentifier: 'never' }),
    children: fc.oneof({ maxDepth: 3 }, fc.constant([]), {
      weight: 1,
      arbitrary: fc.array(tie('node'), { minLength: 2, maxLength: 3, depthIdentifier: 'never' }),
    }),
  }),
}));

/** Nested, parallel, final and history states, with `always`, `raise`, delays, children and a value in the context. */
export const richShapes = fc.record({
  kind: fc.constantFrom(...Object.keys(READABLE)),
  isParallel: fc.constantFrom(false, false, true),
  children: fc.array(node, { minLength: 2, maxLength: 3 }),
  edges: fc.array(edges, { maxLength: 1 }),
});

const child = createMachine({
  id: 'child',
  initial: 'working',
  states: {
    working: {
      on: {
        finish: 'finished',
        fail: {
          actions() {
            throw new Error('It was told to fail.');
          },
        },
      },
    },
    finished: { type: 'final' },
  },
});

const replaceHelper = enqueueActions(({ context, enqueue }: any) => {
  if (context.helper) enqueue.stopChild(context.helper);
  enqueue.assign({ helper: ({ spawn }: any) => spawn(child) });
});

/** `seen` is given the path of each state that is entered, and the number of each transition that is taken. */
export function richMachineOf(shape: any) {
  const { write, read } = READABLE[shape.kind]!;
  const seen = new Set<string | number>();
  const targets: string[] = [];
  const wirings: (() => void)[] = [];
  /** The path of each transition's state. */
  const sources: string[] = [];
  const paths: string[] = [];

  function transitionOf(path: string, { trigger, to, reenter, needs, sets, effect }: any) {
    const number = sources.push(path) - 1;
    // These raise the value every time, so that they cannot go round for ever.
    if (trigger === 'always' || trigger === 'onDone')
      [needs, sets, effect] = [(needs ?? 0) % 2, ((needs ?? 0) % 2) + 1];

    const actions = [
      () => seen.add(number),
      sets !== undefined && assign({ value: () => write(sets) }),
      effect === 'raise' && trigger !== 'z' && raise({ type: 'z' }),
      effect === 'raise later' &&
        enqueueActions(({ enqueue }) => {
          enqueue.cancel('later');
          enqueue.raise({ type: 'z' }, { id: 'later', delay: 15 });
        }),
      effect === 'spawn' && replaceHelper,
    ];
    return {
      target: to === null ? undefined : targets[to % targets.length],
      reenter,
      guard: needs === undefined ? undefined : ({ context }: any) => read(context.value) === needs,
      actions: actions.filter(Boolean),
    };
  }

  function wire(config: any, path: string, edge: any) {
    const add = (table: any, key: string, changes = {}) => {
      table[key] = [...(table[key] ?? []), transitionOf(path, { ...edge, ...changes })];
    };
    const [trigger, delay] = edge.trigger.split(' ');

    if (trigger === 'after') add(config.after, delay);
    else if (trigger === 'always' || (trigger === 'onDone' && path !== '')) add(config, trigger);
    else if (trigger === 'awaits') add(config.on, 'xstate.done.actor.early');
    else if (trigger === 'child' && !config.invoke) {
      config.invoke = { src: child };
      add(config.invoke, 'onDone');
      add(config.invoke, 'onError', { needs: undefined, to: edge.to + 1 });
    } else if (EVENTS.includes(trigger)) add(config.on, trigger);
  }

  function configOf({ isParallel, isFinal, history, edges, children }: any, path: string, mayBeFinal: boolean) {
    const id = `root-${path.replaceAll('.', '-')}`;
    const config: any = { id, on: {}, after: {}, states: {}, entry: () => seen.add(path) };
    if (path !== '') {
      paths.push(path);
      targets.push(`#${id}`);
    }
    for (const [index, inner] of children.entries()) {
      config.states[`s${index}`] = configOf(inner, `${path && `${path}.`}s${index}`, !isParallel && index > 0);
    }

    if (children.length > 0) Object.assign(config, isParallel ? { type: 'parallel' } : { initial: 's0' });
    if (children.length > 0 && history) {
      const target = isParallel ? parallelHistoryTarget('s0') : undefined;
      config.states.last = { id: `${id}-last`, type: 'history', history, target };
      targets.push(`#${id}-last`);
    }
    if (children.length === 0 && isFinal && mayBeFinal) config.type = 'final';
    else wirings.push(...edges.map((edge: any) => () => wire(config, path, edge)));
    return config;
  }

  const config = configOf(shape, '', false);
  for (const wiring of wirings) wiring();
  // It runs from the start, so it may finish before any state waits for it.
  if (JSON.stringify(shape).includes('awaits')) {
    const onError = transitionOf('', { trigger: 'child', to: null });
    config.invoke = [config.invoke ?? [], { id: 'early', src: child, onError }].flat();
  }
  const machine = createMachine({ ...config, context: () => ({ value: write(0), helper: undefined }) });
  return { machine, seen, paths, sources, valueIn: ({ context }: any) => read(context.value) };
}
