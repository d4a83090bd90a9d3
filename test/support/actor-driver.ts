import { createActorDriver, createRecorder, type Driver, type Model } from 'finite-front/testing';
import { type AnyStateMachine, createActor, SimulatedClock } from 'xstate';
import { getStateNodes } from 'xstate/graph';

/** A driver as a user would write it, for one actor that is running already, on XState's own stepped clock. */
export function actorDriver(machine: AnyStateMachine, options: { input?: unknown; check?(expected: any): void } = {}) {
  const clock = new SimulatedClock();
  const recorder = createRecorder();
  const actor = createActor(machine, { clock, input: options.input, inspect: recorder.inspect }).start();

  const nodes = getStateNodes(machine).filter(({ type }) => type !== 'history');
  const types = [machine.root, ...nodes].flatMap((node) => [...node.transitions.keys()]);
  const sendable = types.filter((type) => !/^xstate\.(after|done\.state)|\*$/.test(type));

  const driver: Driver<AnyStateMachine> = {
    record: () => recorder.read(actor),
    events: Object.fromEntries(sendable.map((type) => [type, ({ event }: any) => actor.send(event)])),
    wait: (ms) => clock.increment(ms),
    states: Object.fromEntries(nodes.map(({ path }) => [path.join('.'), options.check ?? (() => {})])),
  };
  return { driver, actor, clock };
}

/** Runs every walk of a model on a fresh actor, and returns the coverage. */
export async function walkAll(model: Model<any>, machine: AnyStateMachine) {
  const driver = createActorDriver(machine);
  for (const walk of model.walks()) await model.run(walk, driver);
  return model.coverage();
}

/** Each walk as one line: `go wait:100 stop`. */
export function outline(model: Model<any>) {
  return model
    .walks()
    .map(({ steps }) => steps.map(({ event, wait }) => (wait === undefined ? event.type : `wait:${wait}`)).join(' '));
}
