import type { AnyStateNode, AnyTransitionDefinition } from 'xstate';

function isInside(node: AnyStateNode, ancestor: AnyStateNode): boolean {
  return node.parent !== undefined && (node.parent === ancestor || isInside(node.parent, ancestor));
}

/**
 * Whether taking a transition exits an active state, even if it enters that state again at once.
 * Snapshots cannot tell: a re-entry leaves them unchanged. The rules are XState's own.
 */
export function exitsState(transition: AnyTransitionDefinition, state: AnyStateNode): boolean {
  const { source, target: targets = [], reenter } = transition;
  if (targets.length === 0) return false;

  const staysInSource = targets.every((target) => target === source || isInside(target, source));
  if (staysInSource && !reenter) return isInside(state, source);

  for (let scope = source.parent; scope; scope = scope.parent) {
    const ancestor = scope;
    if (targets.every((target) => isInside(target, ancestor))) return isInside(state, ancestor);
  }
  return true;
}
