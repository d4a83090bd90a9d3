import type { AnyStateNode, AnyTransitionDefinition } from 'xstate';
import { isInside, isOrIsInside } from './tree.ts';
import type { Configuration } from './xstate-internals.ts';

// Snapshots cannot tell that a state was left and entered again, and XState reports only the
// transitions that it selected. This file repeats its rules for which of those it takes, and what they exit.

interface Taken {
  readonly transition: AnyTransitionDefinition;
  readonly exits: readonly AnyStateNode[];
}

/** Where a history state leads when it remembers nothing. */
export function defaultsOf({ config, parent, machine }: AnyStateNode): readonly AnyStateNode[] {
  if (!parent) return [];

  const paths: string[] = [config.target ?? []].flat();
  if (paths.length === 0) return parent.type === 'parallel' ? [parent] : parent.initial.target;

  const find = (path: string): AnyStateNode | undefined =>
    path.startsWith('#')
      ? machine.getStateNodeById(path)
      : path.split('.').reduce<AnyStateNode | undefined>((node, key) => node?.states[key], parent);
  return paths.flatMap((path) => find(path) ?? []);
}

function followHistory(targets: readonly AnyStateNode[], before: Configuration): AnyStateNode[] {
  return targets.flatMap((target) =>
    target.type === 'history' ? (before.history[target.id] ?? followHistory(defaultsOf(target), before)) : target,
  );
}

function exitsOf({ source, target = [], reenter }: AnyTransitionDefinition, before: Configuration): AnyStateNode[] {
  if (target.length === 0) return [];

  const targets = followHistory(target, before);
  const staysInSource = !reenter && targets.every((node) => isOrIsInside(node, source));

  let scope = staysInSource ? source : source.parent;
  while (scope && !staysInSource && !holdsAll(scope, targets)) scope = scope.parent;

  return before.nodes.filter((node) => (scope ? isInside(node, scope) : node.parent !== undefined));
}

function holdsAll(scope: AnyStateNode, nodes: readonly AnyStateNode[]): boolean {
  return nodes.every((node) => isInside(node, scope));
}

/** Those of a microstep's selected transitions that are really taken, and the states that each exits. */
export function takenFrom(before: Configuration, selected: readonly AnyTransitionDefinition[]): Taken[] {
  let taken: Taken[] = [];

  for (const transition of selected) {
    const exits = exitsOf(transition, before);
    const rivals = taken.filter((other) => other.exits.some((node) => exits.includes(node)));

    // Of two transitions that exit the same state, the deeper one wins, or else the earlier.
    if (rivals.every((rival) => isInside(transition.source, rival.transition.source))) {
      taken = [...taken.filter((other) => !rivals.includes(other)), { transition, exits }];
    }
  }
  return taken;
}

/** The states that one microstep exits, even if it enters them again at once. */
export function exitedStates(before: Configuration, selected: readonly AnyTransitionDefinition[]): AnyStateNode[] {
  return takenFrom(before, selected).flatMap(({ exits }) => exits);
}
