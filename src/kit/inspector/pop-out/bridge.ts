import { createDevTools, inspect } from '@xstate/inspect';
import { isEvent, isRecord } from '../../chart/shapes.ts';
import type { Inspection } from '../live/inspection.ts';
import { Facade, sessionOf } from './facade.ts';
import { hearingOnly } from './protocol.ts';

/** The one that is shown is sent too. */
const MOST_SERVICES = 100;

type Service = Parameters<ReturnType<typeof createDevTools>['register']>[0];

function isFromAViewer(data: unknown): boolean {
  if (!isRecord(data)) return false;
  if (data.type !== 'xstate.event') return data.type === 'xstate.inspecting';
  try {
    return typeof data.event === 'string' && isEvent(JSON.parse(data.event).data);
  } catch {
    return false;
  }
}

/** Sends every actor, and the inspection's view, to a window that shows the viewer, and takes its events. Returns a way to stop. */
export function connectViewer(inspection: Inspection, viewer: Window, url: URL): () => void {
  const devTools = createDevTools();
  const ending = new AbortController();
  const isTrusted = ({ source, origin, data }: MessageEvent): boolean =>
    source === viewer && origin === url.origin && isFromAViewer(data);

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

  const facades = new Map<string, Facade>();

  function publish(): void {
    const shown = inspection.actor;
    const members = inspection.family.filter(({ actor }, index) => index < MOST_SERVICES || actor === shown);
    const actors = new Map(members.map(({ actor, address }) => [sessionOf(address), actor]));

    for (const [session, facade] of facades) {
      const actor = actors.get(session);
      if (actor && inspection.diagramOf(actor) === facade.diagram) continue;
      facade.stop();
      // The facade has only the part of an XState 4 interpreter that `inspect()` uses.
      devTools.unregister(facade as unknown as Service);
      facades.delete(session);
    }
    for (const { actor, address } of members.filter((member) => !facades.has(sessionOf(member.address)))) {
      const facade = new Facade(inspection, actor, address, facades.get(sessionOf(address.slice(0, -1))));
      facades.set(facade.sessionId, facade);
      devTools.register(facade as unknown as Service);
    }
    for (const [session, actor] of actors) facades.get(session)?.publish(actor);
  }

  publish();
  const stopPublishing = inspection.redraws.subscribe(() => (viewer.closed ? disconnect() : publish()));

  function disconnect(): void {
    if (ending.signal.aborted) return;
    stopPublishing();
    for (const facade of facades.values()) facade.stop();
    link?.disconnect();
    ending.abort();
  }

  return disconnect;
}
