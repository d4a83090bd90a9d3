import fc from 'fast-check';
import { assign, createMachine } from 'xstate';
import { parallelHistoryTarget } from './parallel-history.ts';

export const EVENTS = ['x', 'y'];

/** Trees of nested, parallel and history states, with transitions between any two. */
export const { node: shapes } = fc.letrec<{ node: any }>((tie) => ({
  node: fc.record({
    isParallel: fc.boolean(),
    history: fc.constantFrom(undefined, 'shallow', 'deep'),
    historyTarget: fc.constantFrom(undefined, 'by id', 'by key'),
    edges: fc.array(
      fc.record({
        event: fc.constantFrom(...EVENTS),
        to: fc.nat(),
        reenter: fc.boolean(),
        delay: fc.constantFrom(undefined, undefined, 10, 20, 30),
        needsLit: fc.constantFrom(undefined, undefined, true, false),
        flips: fc.boolean(),
      }),
      { maxLength: 2 },
    ),
    children: fc.oneof({ maxDepth: 3 }, fc.constant([]), {
      weight: 3,
      arbitrary: fc.array(tie('node'), { minLength: 2, maxLength: 3, depthIdentifier: 'never' }),
    }),
  }),
}));

interface Options {
  /** Whether to use the shape's delays, guards and context. */
  isRich?: boolean;
  onExit?(stateId: string): void;
  /** Each transition has a number of its own. */
  onTransition?(number: number): void;
}

export function machineOf(root: any, { isRich, onExit, onTransition }: Options) {
  const targets: string[] = [];
  const wirings: (() => void)[] = [];
  let transitions = 0;

  function wire(config: any, { event, to, reenter, delay, needsLit, flips }: any) {
    const number = transitions++;
    const transition: any = { target: targets[to % targets.length], reenter, actions: [() => onTransition?.(number)] };
    if (isRich && needsLit !== undefined) transition.guard = ({ context }: any) => context.isLit === needsLit;
    if (isRich && flips) transition.actions.push(assign({ isLit: ({ context }: any) => !context.isLit }));

    const [table, key] = isRich && delay ? [config.after, delay] : [config.on, event];
    table[key] = [...(table[key] ?? []), transition];
  }

  function configOf({ isParallel, history, historyTarget, edges, children }: any, id: string) {
    const config: any = { id, on: {}, after: {}, states: {} };
    if (id !== 'root') {
      config.exit = () => onExit?.(id);
      targets.push(`#${id}`);
    }
    for (const [index, child] of children.entries()) config.states[`s${index}`] = configOf(child, `${id}-${index}`);

    if (children.length > 0) Object.assign(config, isParallel ? { type: 'parallel' } : { initial: 's0' });
    if (children.length > 0 && history && id !== 'root') {
      const given = historyTarget && (historyTarget === 'by id' ? `#${id}-1` : 's1');
      const target = given ?? (isParallel ? parallelHistoryTarget('s0') : undefined);
      config.states.last = { id: `${id}-last`, type: 'history', history, target };
      targets.push(`#${id}-last`);
    }

    wirings.push(...edges.map((edge: any) => () => wire(config, edge)));
    return config;
  }

  const config = configOf(root, 'root');
  for (const wiring of wirings) wiring();
  return createMachine({ ...config, context: { isLit: false } });
}
