import type { AnyActorRef, AnyStateMachine, InspectionEvent } from 'xstate';
import {
  aFunction,
  anObject,
  checkFields,
  isEvent,
  isPlain,
  isRecord,
  isStrings,
  mustBe,
  optional,
  type Rules,
} from '../chart/shapes.ts';
import type { Director } from '../director/director.ts';
import type { Inspector, InspectorOptions } from './inspector.ts';
import { inspectedOf, isDirector } from './live/actors/inspected.ts';
import { openInspector } from './open-inspector.tsx';
import { type SystemInspector, systemInspector } from './system-inspector.ts';

function isWebAddress(url: unknown): boolean {
  return (
    typeof url === 'string' &&
    URL.canParse(url, document.baseURI) &&
    /^https?:$/.test(new URL(url, document.baseURI).protocol)
  );
}

const someNames = optional(mustBe('a list of strings', isStrings));

const OPTIONS: Rules<InspectorOptions> = {
  beside: optional(mustBe('an HTML element', (element) => element instanceof HTMLElement)),
  collapsed: someNames,
  mainFlow: someNames,
  samples: anObject,
  reduce: aFunction,
  scripted: someNames,
  ignored: someNames,
  others: aFunction,
  delayOf: aFunction,
  switches: optional(
    mustBe(
      'an object of functions',
      (all) => isRecord(all) && Object.values(all).every((one) => typeof one === 'function'),
    ),
  ),
  onControl: aFunction,
  viewerUrl: optional(mustBe('an http, https or relative address', isWebAddress)),
};

/** The machine that a director or an actor runs, as far as its type tells. */
type MachineOf<TTarget> = TTarget extends { actor: { logic: infer TLogic } } | { logic: infer TLogic }
  ? TLogic extends AnyStateMachine
    ? TLogic
    : AnyStateMachine
  : AnyStateMachine;

/** `Director<AnyStateMachine>` would refuse a director of any one machine. */
type AnyDirector = Record<keyof Director<AnyStateMachine>, unknown>;

const PLACE = 'the options of createInspector()';

/** The inspectors that were opened by `inspect: createInspector`, for each system. */
const bySystem = new WeakMap<object, SystemInspector>();

function isInspectionEvent(value: unknown): value is InspectionEvent & { actorRef: { system: object } } {
  return isEvent(value) && value.type.startsWith('@xstate.') && 'actorRef' in value;
}

/** Returns an inspector to give as XState's `inspect` option. It opens when that actor starts. */
export function createInspector<TMachine extends AnyStateMachine = AnyStateMachine>(
  options?: NoInfer<InspectorOptions<TMachine>>,
): SystemInspector;
/** This function itself can be XState's `inspect` option, if you have no need to reopen or destroy the inspector. */
export function createInspector(event: InspectionEvent): void;
/** Opens an inspector on a director or an actor, which may have been running for some time. */
export function createInspector<TTarget extends AnyActorRef | AnyDirector>(
  target: TTarget,
  options?: NoInfer<InspectorOptions<MachineOf<TTarget>>>,
): Inspector;
export function createInspector(...args: unknown[]): Inspector {
  const [first = {}, options = {}] = args;
  if (isInspectionEvent(first)) {
    const inspector = bySystem.get(first.actorRef.system) ?? systemInspector({});
    bySystem.set(first.actorRef.system, inspector);
    inspector.next(first);
    return inspector;
  }

  // An `undefined` that was meant to be an actor must not pass for no options.
  if (args.length === 0 || (args.length === 1 && isRecord(args[0]) && isPlain(args[0]) && !isDirector(first))) {
    checkFields<InspectorOptions>(first, OPTIONS, PLACE);
    return systemInspector(first);
  }

  const inspected = inspectedOf(first);
  checkFields<InspectorOptions>(options, OPTIONS, PLACE);
  return openInspector(inspected, options);
}
