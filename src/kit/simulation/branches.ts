import type { AnyStateMachine, AnyStateNode, AnyTransitionDefinition } from 'xstate';
import { getStateNodes } from 'xstate/graph';
import { takenFrom } from '../chart/exited-states.ts';
import { nameOfCondition, nameOfState, nameOfTransition, nameOfTrigger } from '../chart/names.ts';
import { type Choice, choicesOf, isWildcard, matchesDescriptor, rankOf } from '../chart/transitions.ts';
import { isInside } from '../chart/tree.ts';
import { type Configuration, configurationOf } from '../chart/xstate-internals.ts';

/** One way that a choice can go: to a transition, or to a refusal if every guard fails. */
export interface Branch {
  readonly name: string;
  readonly choice: Choice;
  readonly transition: AnyTransitionDefinition | undefined;
}

export interface Microstep {
  readonly eventType: string;
  readonly selected: readonly AnyTransitionDefinition[];
  readonly after: Configuration;
}

const NOWHERE: Configuration = { nodes: [], history: {} };

export function movesTheMachine({ transition }: Branch): boolean {
  return (transition?.target?.length ?? 0) > 0;
}

export function areSameBranches(some: readonly Branch[], others: readonly Branch[]): boolean {
  return some.length === others.length && some.every((branch, index) => branch === others[index]);
}

function branchesOf(choice: Choice): Branch[] {
  const { source, transitions } = choice;
  const taken = transitions.map((transition) => ({ name: nameOfTransition(transition), choice, transition }));
  if (!transitions.every(({ guard }) => guard)) return taken;

  const guards = transitions.map(nameOfCondition).join(', ');
  const name = `${nameOfState(source)}: ${nameOfTrigger(choice)} is refused by [${guards}]`;
  return [...taken, { name, choice, transition: undefined }];
}

/** XState tries a state's guards only if nothing inside it takes the event, and its wildcards last. */
function isRefused({ source, descriptor }: Choice, selected: readonly AnyTransitionDefinition[]): boolean {
  return !selected.some(
    (other) =>
      isInside(other.source, source) ||
      (other.source === source && (other.eventType === descriptor || isWildcard(descriptor))),
  );
}

/** Every branch of a machine, and which of them a run of microsteps took. */
export class Branches {
  readonly all: readonly Branch[];
  /** Where the machine stands as it starts, before any transition. */
  readonly initial: Configuration;
  /** By id, because a machine that starts in a chosen state has nodes of its own for its first step. */
  readonly #byState: ReadonlyMap<string, readonly Branch[]>;
  readonly #refusalsByState: ReadonlyMap<string, readonly Branch[]>;

  constructor(machine: AnyStateMachine) {
    const nodes = [machine.root, ...getStateNodes(machine.root)];
    this.#byState = new Map(nodes.map((node) => [node.id, choicesOf(node).flatMap(branchesOf)]));
    this.#refusalsByState = new Map(
      [...this.#byState].map(([id, branches]) => [id, branches.filter(({ transition }) => !transition)]),
    );
    this.initial = configurationOf(machine.resolveState({ value: {}, context: {} }));
    this.all = [...this.#byState.values()].flat();
  }

  find(stateId: string, descriptor: string, rank: number): Branch | undefined {
    return this.#byState.get(stateId)?.filter(({ choice }) => choice.descriptor === descriptor)[rank];
  }

  /** In order. `before` is unknown for the first step from a chosen state. */
  takenBy(microsteps: readonly Microstep[], before: Configuration = NOWHERE): Branch[] {
    const taken: Branch[] = [];
    let configuration = before;

    for (const { eventType, selected, after } of microsteps) {
      if (eventType !== '' && selected[0]?.eventType !== '') {
        const refusals = this.#refusalsIn(configuration.nodes);
        const tried = refusals.filter(({ choice }) => matchesDescriptor(eventType, choice.descriptor));
        taken.push(...tried.filter(({ choice }) => isRefused(choice, selected)));
      }
      const winners = takenFrom(configuration, selected).map(({ transition }) => transition);
      for (const transition of winners.sort((a, b) => a.source.order - b.source.order)) {
        const branch = this.find(transition.source.id, transition.eventType, rankOf(transition));
        if (branch) taken.push(branch);
      }
      configuration = after;
    }
    return taken;
  }

  /** The `always` choices that a running machine has refused, by coming to rest in these states. */
  restingIn(nodes: readonly AnyStateNode[]): Branch[] {
    return this.#refusalsIn(nodes).filter(({ choice }) => choice.descriptor === '');
  }

  #refusalsIn(nodes: readonly AnyStateNode[]): Branch[] {
    const refusals: Branch[] = [];
    for (const { id } of nodes) refusals.push(...(this.#refusalsByState.get(id) ?? []));
    return refusals.sort((a, b) => a.choice.source.order - b.choice.source.order);
  }
}
