import { createRecorder } from 'finite-front/testing';
import { expect, test } from 'vitest';
import { createActor, createMachine } from 'xstate';
import * as internals from '../../../src/kit/chart/xstate-internals.ts';

const machine = createMachine({ on: { go: {} } });

function readThrough(change: (news: any) => object) {
  const recorder = createRecorder();
  const actor = createActor(machine, { inspect: (news) => recorder.inspect(change(news) as any) }).start();
  actor.send({ type: 'go' });
  return recorder.read(actor);
}

test.each<[string, (bare: any) => unknown]>([
  ['snapshot._nodes', internals.configurationOf],
  ['microstep._transitions', internals.selectedIn],
  ['machine.getTransitionData', (bare) => internals.selectedBy({ type: 'go' }, { ...bare, machine: bare })],
  ['system._scheduledEvents', internals.scheduledEventsOf],
  ['system.scheduler', internals.schedulerOf],
  ['system._set', (bare) => internals.replaceRegister(bare, new Map())],
  ['microstep._transitions', () => readThrough((news) => ({ ...news, _transitions: undefined }))],
  ['snapshot._nodes', () => readThrough((news) => ({ ...news, snapshot: {} }))],
])('an XState without %s gets a clear error', (name, read) => {
  expect(() => read({})).toThrow(`needs XState's private "${name}", which this version of XState does not have.`);
});
