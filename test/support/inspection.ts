import { onTestFinished } from 'vitest';
import { type AnyStateMachine, createActor } from 'xstate';
import { Inspection, type Settings } from '../../src/kit/inspector/live/inspection.ts';
import { subjectOf } from '../../src/kit/inspector/live/subject.ts';

/** The inspector without its looks. */
export function inspectionOf(target: unknown, settings: Settings = {}) {
  const inspection = new Inspection(subjectOf(target), settings);
  onTestFinished(() => inspection.destroy());

  return Object.assign(inspection, {
    notice: () => inspection.view().notice?.text,
    log: () => inspection.journal.entries.map(({ source, event }) => `${source} ${event.type}`),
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
