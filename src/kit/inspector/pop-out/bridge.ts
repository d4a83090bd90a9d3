import { createDevTools, inspect } from '@xstate/inspect';
import { isEvent, isRecord } from '../../chart/shapes.ts';
import { machineSnapshotOf } from '../live/actors/inspected.ts';
import type { Inspection } from '../live/inspection.ts';
import { plainCopy } from '../values/plain-copy.ts';
import type { View } from '../view.ts';
import { definitionOf, envelopeOf, hearingOnly, SESSION } from './protocol.ts';

type Service = Parameters<ReturnType<typeof createDevTools>['register']>[0];

function isCommand(data: unknown): boolean {
  if (!isRecord(data)) return false;
  if (data.type !== 'xstate.event') return data.type === 'xstate.inspecting';
  try {
    return typeof data.event === 'string' && isEvent(JSON.parse(data.event).data);
  } catch {
    return false;
  }
}

/** What `@xstate/inspect` takes for an XState 4 service, over the actor that the inspection shows. */
class Facade {
  readonly sessionId = SESSION;
  readonly id: string;
  readonly diagram: View['diagram'];
  readonly machine: { readonly definition: object };
  readonly #inspection: Inspection;
  readonly #onStop: (() => void)[] = [];
  #listener: ((state: object) => void) | undefined;

  constructor(inspection: Inspection, { name, diagram }: View) {
    this.#inspection = inspection;
    this.id = name;
    this.diagram = diagram;
    this.machine = { definition: definitionOf(diagram) };
  }

  get state(): object {
    const { actor, eventLog } = this.#inspection;
    const { diagram: _, ...view } = this.#inspection.view();
    const event = eventLog.current?.event ?? { type: 'xstate.init' };
    const value = machineSnapshotOf(actor)?.value ?? {};
    return { value, context: plainCopy(actor.getSnapshot().context), event, _event: envelopeOf(event, { view }) };
  }

  send({ data, fire }: { data: { type: string }; fire?: unknown }): void {
    if (typeof fire === 'string') this.#inspection.fire(fire);
    else this.#inspection.send(data);
  }

  subscribe(listener: (state: object) => void): void {
    this.#listener = listener;
  }

  onStop(listener: () => void): void {
    this.#onStop.push(listener);
  }

  publish(): void {
    this.#listener?.(this.state);
  }

  stop(): void {
    for (const listener of this.#onStop.splice(0)) listener();
  }
}

/** Sends the inspection's view to a window that shows the viewer, and takes its events. Returns a way to stop. */
export function connectViewer(inspection: Inspection, viewer: Window, url: URL): () => void {
  const devTools = createDevTools();
  const ending = new AbortController();
  const isTrusted = ({ source, origin, data }: MessageEvent): boolean =>
    source === viewer && origin === url.origin && isCommand(data);

  // `inspect()` would obey a message from any window, and has no option for that. Its listener is filtered as it is added.
  const own = Object.getOwnPropertyDescriptor(window, 'addEventListener');
  Object.assign(window, { addEventListener: hearingOnly(isTrusted, { signal: ending.signal }) });
  let link: ReturnType<typeof inspect>;
  try {
    link = inspect({ url: url.href, iframe: false, targetWindow: viewer, devTools });
  } finally {
    if (own) Object.defineProperty(window, 'addEventListener', own);
    else Reflect.deleteProperty(window, 'addEventListener');
  }

  function register(): Facade {
    const created = new Facade(inspection, inspection.view());
    // The facade has only the part of an XState 4 interpreter that `inspect()` uses.
    devTools.register(created as unknown as Service);
    return created;
  }

  let facade = register();
  const stopPublishing = inspection.redraws.subscribe(() => {
    if (viewer.closed) {
      disconnect();
    } else if (inspection.view().diagram === facade.diagram) {
      facade.publish();
    } else {
      facade.stop();
      facade = register();
    }
  });

  function disconnect(): void {
    if (ending.signal.aborted) return;
    stopPublishing();
    facade.stop();
    link?.disconnect();
    ending.abort();
  }

  return disconnect;
}
