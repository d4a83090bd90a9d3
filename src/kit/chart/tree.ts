import type { AnyStateNode } from 'xstate';

export function isInside(node: AnyStateNode, ancestor: AnyStateNode): boolean {
  return node.parent !== undefined && (node.parent === ancestor || isInside(node.parent, ancestor));
}

export function isOrIsInside(node: AnyStateNode, ancestor: AnyStateNode): boolean {
  return node === ancestor || isInside(node, ancestor);
}

/** The root is not, even with no states. */
export function isInnermost({ parent, states }: AnyStateNode): boolean {
  return parent !== undefined && Object.keys(states).length === 0;
}

/** Without history states, which a machine is never in. */
export function substatesOf(node: AnyStateNode): AnyStateNode[] {
  return Object.values<AnyStateNode>(node.states).filter(({ type }) => type !== 'history');
}

/** Its substates and theirs, parents first. */
export function statesBelow(node: AnyStateNode): AnyStateNode[] {
  return substatesOf(node).flatMap((child) => [child, ...statesBelow(child)]);
}

/** From its parent up to the root. */
export function ancestorsOf({ parent }: AnyStateNode): AnyStateNode[] {
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}
