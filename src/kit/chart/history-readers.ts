import type { AnyStateNode } from 'xstate';
import { defaultsOf } from './exited-states.ts';
import { choicesOf } from './transitions.ts';
import { ancestorsOf, isOrIsInside, statesBelow, substatesOf } from './tree.ts';

// What a history state remembers is replaced whenever its parent is left. So where every way to it leads through its
// parent, the memory decides nothing. Guards are taken to allow anything, so this errs only towards keeping it.

const readersOfHistory = new WeakMap<AnyStateNode, ReadonlySet<AnyStateNode>>();

/** What may be entered along with a state that is entered as a whole. */
function broughtBy(node: AnyStateNode): readonly AnyStateNode[] {
  const line = [node, ...ancestorsOf(node)];
  const regions = line.flatMap(({ parent }) => (parent?.type === 'parallel' ? substatesOf(parent) : []));
  const others = regions.filter((region) => !line.includes(region));

  if (node.type === 'history' && node.parent) return [...others, ...statesBelow(node.parent), ...defaultsOf(node)];
  return [...others, ...(node.type === 'compound' ? node.initial.target : substatesOf(node))];
}

/** Every state that one of a state's own transitions may enter or pass through. */
function enteredFrom(source: AnyStateNode): AnyStateNode[] {
  const transitions = choicesOf(source).flatMap((choice) => choice.transitions);
  const entered = new Set(transitions.flatMap(({ target = [] }) => target));
  for (const node of entered) for (const other of broughtBy(node)) entered.add(other);
  return [...entered].flatMap((node) => [node, ...ancestorsOf(node)]);
}

function findReaders(history: AnyStateNode): Set<AnyStateNode> {
  const { parent = history, machine } = history;
  const steps = [machine.root, ...statesBelow(machine.root)].map((from) => ({ from, to: enteredFrom(from) }));
  const isOwn = (node: AnyStateNode): boolean => isOrIsInside(node, parent);
  if (steps.some(({ from, to }) => isOwn(from) && to.includes(history))) return new Set([machine.root]);

  const readers = new Set([history]);
  for (const reader of readers) {
    for (const { from, to } of steps) if (!isOwn(from) && to.includes(reader)) readers.add(from);
  }
  return readers;
}

/** Whether what a history state remembers could still be read, from these active states. */
export function mayBeRead(history: AnyStateNode, active: readonly AnyStateNode[]): boolean {
  const readers = readersOfHistory.get(history) ?? findReaders(history);
  readersOfHistory.set(history, readers);
  return readers.has(history.machine.root) || active.some((node) => readers.has(node));
}
