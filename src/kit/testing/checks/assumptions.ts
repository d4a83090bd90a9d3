import type { AnyStateMachine } from 'xstate';
import { isNameless } from '../../chart/family.ts';
import { nameOfSource } from '../../chart/names.ts';
import type { Branch } from '../../simulation/branches.ts';
import { runningChildrenOf } from '../../simulation/causes.ts';
import { kindOfChild } from '../../simulation/fingerprints.ts';
import { readsOfGuards } from '../../simulation/reads.ts';
import type { Timer } from '../../simulation/simulator.ts';
import { quoted } from '../describe.ts';
import type { ModelOptions } from '../model.ts';
import type { Edge, Graph } from '../search/graph.ts';
import type { SearchInputs } from '../search/inputs.ts';
import { findChance } from './chance-reads.ts';
import { findCoarseness } from './coarse-reduce.ts';
import type { Doubt } from './doubt.ts';
import { findHiddenChanges } from './hidden-changes.ts';
import { adviceOnInput, findMissingPayloads } from './missing-payloads.ts';

/** For each branch, so many edges that take it are looked into. */
const EDGES_TRIED = 20;

export interface Assumptions {
  /** Ways in which the model is known to fall short of the machine, each with what to supply. */
  readonly gaps: readonly string[];
  /** All else that its verdicts rest on. */
  readonly others: readonly string[];
}

function someEdgesOfEachBranch({ situations }: Graph): Edge[] {
  const counts = new Map<string, Map<Branch, number>>();

  return situations
    .flatMap(({ edges }) => edges)
    .filter(({ cause, branches }) => {
      const ofType = counts.get(cause.event.type) ?? new Map<Branch, number>();
      counts.set(cause.event.type, ofType);
      for (const branch of branches) ofType.set(branch, (ofType.get(branch) ?? 0) + 1);
      return branches.some((branch) => (ofType.get(branch) ?? 0) <= EDGES_TRIED);
    });
}

/** Words on each event that was made up for a wildcard. It matters for certain if a guard asks for its type. */
function madeUpEventsAmong(edges: readonly Edge[], { causes }: SearchInputs): Doubt[] {
  const madeUp = edges.filter(({ cause }) => cause.wait === undefined && causes.isMadeUp(cause.event.type));
  const isAsked = ({ branches, from, cause }: Edge): boolean =>
    branches.some((branch) => readsOfGuards(branch, from.moment.snapshot, cause.event).event.has('type'));

  return [...new Set(madeUp.map(({ cause }) => cause.event.type))].map((type) => ({
    advice: `A wildcard was tried with the made-up event "${type}". If the type matters, name the real events in "samples".`,
    matters: madeUp.some((edge) => edge.cause.event.type === type && isAsked(edge)),
  }));
}

/** The children that run in some situation where nothing would take their failure. */
function childrenWithNoHandler({ situations }: Graph, { causes }: SearchInputs): Set<string> {
  const names = situations.flatMap(({ moment }) =>
    runningChildrenOf(moment).flatMap((id) => {
      const child = moment.snapshot.children[id];
      if (!child || causes.typesAt(moment).includes(`xstate.error.actor.${id}`)) return [];
      return nameOfSource(child.src) ?? (isNameless(child) ? kindOfChild(child) : id);
    }),
  );
  return new Set(names);
}

/** Whether an event sets a delay while another runs on, so that it matters when the event comes. */
function hasLateEvents({ situations }: Graph): boolean {
  const isIn =
    (timers: readonly Timer[]) =>
    (timer: Timer): boolean =>
      timers.some(({ event }) => event === timer.event);

  return situations.some(({ moment: { timers }, edges }) =>
    edges.some(
      ({ cause, to }) =>
        cause.wait === undefined &&
        to.moment.timers.length > 1 &&
        to.moment.timers.some(isIn(timers)) &&
        !to.moment.timers.every(isIn(timers)),
    ),
  );
}

export function assumptionsOf(
  machine: AnyStateMachine,
  { samples = {}, allows, starts = {} }: ModelOptions<AnyStateMachine>,
  graph: Graph,
  inputs: SearchInputs,
): Assumptions {
  const { reduction, stepper, input } = inputs;
  const edges = someEdgesOfEachBranch(graph);
  const doubts = [
    ...findMissingPayloads(edges, inputs),
    ...madeUpEventsAmong(edges, inputs),
    ...edges.flatMap((edge) => findChance(edge, inputs)),
    ...findHiddenChanges(edges, inputs),
  ];
  const unguarded = childrenWithNoHandler(graph, inputs);
  const coarseness = findCoarseness(graph, inputs);
  const hasChildren = graph.situations.some(({ moment }) => Object.keys(moment.snapshot.children).length > 0);
  const [sampled, blurred, endless] = [Object.keys(samples), reduction.blurred, [...reduction.endlessChildren]];
  const jittery = [...stepper.jitter.types].map((type) => /^xstate\.after\.([^.]+)/.exec(type)?.[1] ?? type);

  const others = [
    ...adviceOnInput(machine, input),
    input !== undefined && 'Only the given "input" was tried.',
    ...new Set(doubts.flatMap(({ advice, matters }) => (matters ? [] : advice))),
    sampled.length > 0 && `Only the "samples" were tried of ${quoted(sampled)}.`,
    blurred.length > 0 && `"reduce" takes moments for one that differ in ${quoted(blurred)}.`,
    endless.length > 0 &&
      `Children get ever new ids (${endless.join(', ')}), so only "reduce" tells how many there are.`,
    allows && 'Only the steps that pass "allows" were tried.',
    Object.keys(starts).length > 0 && `What the "starts" lead to counts as reached: ${quoted(Object.keys(starts))}.`,
    hasChildren &&
      'Children were not run. Each may send any event, finish or fail at any time, and its snapshot never changes.',
    unguarded.size > 0 &&
      `A child is taken not to fail where no state handles that, since it would end the actor: ${quoted(unguarded)}.`,
    stepper.hasSkippedActions &&
      'Custom actions were not run. An event that one sends is taken to come from outside, at any time or never.',
    jittery.length > 0 && `A delay with jitter was tried at its shortest and its longest: ${quoted(new Set(jittery))}.`,
    hasLateEvents(graph) &&
      'Events take no time, so each was tried just after another step, and at no instant between two delays.',
  ];

  return {
    gaps: [
      ...new Set(doubts.flatMap(({ advice, matters }) => (matters ? advice : []))),
      ...(coarseness ? [coarseness] : []),
    ],
    others: others.filter((line) => typeof line === 'string'),
  };
}
