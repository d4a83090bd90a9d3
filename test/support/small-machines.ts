import { assign, createMachine, fromCallback } from 'xstate';

/** Three screens. An event named after one goes there, or enters it again, and `bump` adds to `count`. */
export const abc = createMachine({
  context: { count: 0 },
  initial: 'a',
  on: {
    a: '.a',
    b: '.b',
    c: '.c',
    bump: { actions: assign({ count: ({ context }) => context.count + 1 }) },
  },
  states: { a: {}, b: {}, c: {} },
});

/** A level that lasts five seconds, beside a pause. */
export const pausable = createMachine({
  initial: 'play',
  on: { quit: '.over', play: '.play' },
  states: {
    play: {
      type: 'parallel',
      states: {
        level: { after: { 5000: '#over' } },
        mode: { initial: 'on', states: { on: { on: { pause: 'paused' } }, paused: { on: { resume: 'on' } } } },
      },
    },
    over: { id: 'over' },
  },
});

/** An actor that counts how many of it are running. */
export function countedActor() {
  const count = { running: 0 };
  const logic = fromCallback(() => {
    count.running += 1;
    return () => {
      count.running -= 1;
    };
  });
  return { count, logic };
}
