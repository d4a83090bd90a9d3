import type { AnyActorRef, AnyStateMachine } from 'xstate';
import { aFunction, anObject, checkFields, isRecord, mustBe, optional, type Rules } from '../chart/shapes.ts';
import type { Director } from '../director/director.ts';
import type { Inspector, InspectorOptions } from './inspector.ts';
import { inspectedOf } from './live/actors/inspected.ts';
import { Inspection } from './live/inspection.ts';
import { PopOut } from './pop-out/pop-out.ts';
import { Dock } from './ui/dock.tsx';
import { createShell } from './ui/shell.ts';

function isWebAddress(url: unknown): boolean {
  return (
    typeof url === 'string' &&
    URL.canParse(url, document.baseURI) &&
    /^https?:$/.test(new URL(url, document.baseURI).protocol)
  );
}

const someNames = optional(
  mustBe('a list of strings', (names) => Array.isArray(names) && names.every((name) => typeof name === 'string')),
);

const OPTIONS: Rules<InspectorOptions> = {
  beside: optional(mustBe('an HTML element', (element) => element instanceof HTMLElement)),
  collapsed: someNames,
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

/** Opens an inspector on a director or an actor, which may have been running for some time. */
export function createInspector<TTarget extends AnyActorRef | AnyDirector>(
  target: TTarget,
  options?: NoInfer<InspectorOptions<MachineOf<TTarget>>>,
): Inspector;
export function createInspector(target: unknown, options: InspectorOptions = {}): Inspector {
  const inspected = inspectedOf(target);
  checkFields(options, OPTIONS, 'the options of createInspector()');

  const inspection = new Inspection(inspected, options);
  const popOut =
    options.viewerUrl === undefined ? undefined : new PopOut(inspection, new URL(options.viewerUrl, document.baseURI));
  const onPopOut = popOut && (() => inspection.attempt(() => popOut.open()));
  const shell = createShell();
  let phase: 'open' | 'closed' | 'destroyed' = 'open';

  function show(isOpen: boolean): void {
    if (phase === 'destroyed') throw new Error('This inspector has been destroyed.');
    phase = isOpen ? 'open' : 'closed';
    if (isOpen) inspection.open();
    else inspection.release();
    shell.draw(
      <Dock
        inspection={inspection}
        isOpen={isOpen}
        beside={options.beside}
        switches={options.switches ?? {}}
        onPopOut={onPopOut}
        onClose={() => show(false)}
      />,
    );
  }

  show(true);
  return {
    get isOpen() {
      return phase === 'open';
    },
    set isOpen(isOpen) {
      show(Boolean(isOpen));
    },
    show: (actor) => inspection.show(actor),
    destroy() {
      if (phase === 'destroyed') return;
      phase = 'destroyed';
      popOut?.close();
      shell.destroy();
      inspection.destroy();
    },
  };
}
