import {
  type AnyActorScope,
  type AnyMachineSnapshot,
  type AnyStateMachine,
  type AnyStateNode,
  type AnyStateNodeConfig,
  StateMachine,
} from 'xstate';
import { overriding } from './overriding.ts';

/** A copy of a state's config whose initial states lead to the targets. */
function leadTo(node: AnyStateNode, targets: readonly AnyStateNode[]): AnyStateNodeConfig {
  const depth = node.path.length;
  const states = { ...node.config.states };
  const keys = new Set(targets.flatMap((target) => target.path[depth] ?? []));

  if (node.type === 'compound' && keys.size > 1) {
    const paths = targets.map((target) => `"${target.path.join('.')}"`).join(' and ');
    throw new Error(`The machine cannot be in ${paths} at once.`);
  }

  for (const [key, child] of Object.entries(node.states)) {
    const inside = targets.filter((target) => target.path[depth] === key);
    if (inside.length > 0) states[key] = leadTo(child, inside);
  }

  const [initial] = keys;
  return { ...node.config, states, ...(node.type === 'compound' && initial ? { initial } : {}) };
}

/**
 * The same machine, except that it starts in the target states. It enters them for real, so their
 * entry actions, delays and invoked actors all start, which `resolveState` alone would not do.
 */
export function startingIn(
  machine: AnyStateMachine,
  targets: readonly AnyStateNode[],
  contextChanges: object,
): AnyStateMachine {
  if (targets.length === 0 && Object.keys(contextChanges).length === 0) return machine;

  const { context } = machine.config;
  const detour: AnyStateMachine = new StateMachine(
    {
      ...leadTo(machine.root, targets),
      context: (args: unknown) => ({ ...(typeof context === 'function' ? context(args) : context), ...contextChanges }),
    },
    machine.implementations,
  );

  function getInitialSnapshot(scope: AnyActorScope, input: unknown): AnyMachineSnapshot {
    const { value, context, children, status, output, error, historyValue } = detour.getInitialSnapshot(scope, input);
    if (status === 'error') throw error;

    const history = Object.entries(historyValue).map(([id, nodes]) => [
      id,
      nodes.map((node) => machine.getStateNodeById(node.id)),
    ]);

    // From here on the real machine runs, with its real initial states.
    const fields = { value, context, status, output, historyValue: Object.fromEntries(history) };
    return { ...machine.resolveState(fields), children };
  }

  return overriding(machine, { getInitialSnapshot });
}
