import { onTestFinished } from 'vitest';
import { type AnyStateMachine, createActor } from 'xstate';
import { inspectedOf } from '../../src/kit/inspector/live/actors/inspected.ts';
import { Inspection, type InspectionOptions } from '../../src/kit/inspector/live/inspection.ts';

/** The inspector without its looks. */
export function inspectionOf(target: unknown, options: InspectionOptions = {}) {
  const inspection = new Inspection(inspectedOf(target), options);
  onTestFinished(() => inspection.destroy());

  return Object.assign(inspection, {
    notice: () => inspection.view().notice?.text,
    log: () => inspection.eventLog.entries.map(({ source, event }) => `${source} ${event.type}`),
    offers: () =>
      inspection
        .view()
        .offers.flatMap(({ name, samples }) =>
          samples.map(({ json, verdict }) => [name, json, verdict.outcome, verdict.detail].filter(Boolean).join(' ')),
        ),
  });
}

export function started(machine: AnyStateMachine, ...events: string[]) {
  const actor = createActor(machine).start();
  onTestFinished(() => void actor.stop());
  for (const type of events) actor.send({ type });
  return actor;
}
