import { assign, createMachine, fromCallback, fromPromise, raise, sendParent, setup } from 'xstate';
import { parallelHistoryTarget } from './parallel-history.ts';

/** Parallel regions, both kinds of history, a final state, and transitions that go nowhere. */
export const player = setup({
  guards: {
    hasTracks: ({ context }: any) => context.tracks > 0,
    isLastTrack: ({ context }: any) => context.track === context.tracks,
  },
}).createMachine({
  id: 'player',
  context: { track: 1, tracks: 3 },
  initial: 'off',
  states: {
    off: { on: { power: 'on.resume', unplug: 'scrapped' } },
    on: {
      type: 'parallel',
      on: { power: 'off' },
      states: {
        resume: { type: 'history', history: 'deep', target: parallelHistoryTarget('deck') },
        deck: {
          initial: 'stopped',
          states: {
            stopped: { on: { play: { guard: 'hasTracks', target: 'playing' } } },
            playing: {
              initial: 'normal',
              on: {
                pause: 'paused',
                stop: 'stopped',
                skip: { actions: assign({ track: ({ context }: any) => context.track + 1 }) },
              },
              after: {
                180000: [
                  { guard: 'isLastTrack', target: 'stopped' },
                  { target: 'playing', reenter: true },
                ],
              },
              states: {
                normal: { on: { shuffle: 'shuffled' } },
                shuffled: { on: { shuffle: 'normal' } },
                last: { type: 'history' },
              },
            },
            paused: { on: { play: 'playing.last' } },
          },
        },
        sound: { initial: 'loud', states: { loud: { on: { mute: 'muted' } }, muted: { on: { mute: 'loud' } } } },
      },
    },
    scrapped: { type: 'final' },
  },
});

const bank = createMachine({
  id: 'bank',
  initial: 'asking',
  states: {
    asking: { on: { approve: 'approved' }, after: { 60000: 'asking again' } },
    'asking again': { on: { approve: 'approved' } },
    approved: { entry: sendParent({ type: 'paid' }) },
  },
});

/** Child actors, `always`, a wildcard, a delayed raise, and payloads. */
export const checkout = setup({
  actors: { bank, fetchReceipt: fromPromise(() => new Promise(() => {})), tracker: fromCallback(() => {}) },
  guards: { isFree: ({ context }: any) => context.total === 0, isPriced: ({ event }: any) => event.item.price >= 0 },
}).createMachine({
  id: 'checkout',
  context: { total: 0, items: [] as string[] },
  invoke: { src: 'tracker' },
  initial: 'basket',
  states: {
    basket: {
      on: {
        add: {
          guard: 'isPriced',
          actions: assign(({ context, event }: any) => ({
            total: context.total + event.item.price,
            items: [...context.items, event.item.name.trim()],
          })),
        },
        pay: 'deciding',
        'help.*': { actions: raise({ type: 'pay' }, { delay: 60000, id: 'nudge' }) },
      },
    },
    deciding: { always: [{ guard: 'isFree', target: 'receipt' }, { target: 'paying' }] },
    paying: { invoke: { id: 'bank', src: 'bank' }, on: { paid: 'receipt', cancel: 'basket' } },
    receipt: { invoke: { src: 'fetchReceipt', onDone: 'thanks', onError: 'basket' } },
    thanks: { type: 'final' },
  },
});

/** 200 states: 20 floors of 9 rooms, with doors round each floor and stairs between them. */
export const tower = createMachine({
  id: 'tower',
  initial: 'floor0',
  states: Object.fromEntries(
    Array.from({ length: 20 }, (_, floor) => {
      const rooms = Array.from({ length: 9 }, (_, room) => {
        const stairs = room === 8 ? { up: `#floor${(floor + 1) % 20}` } : {};
        const shortcut = room % 4 === 1 ? { jump: `room${(room + 3) % 9}` } : {};
        const chute = room === 4 && floor % 5 === 4 ? { fall: `#floor${floor - 3}` } : {};
        return [`room${room}`, { on: { next: `room${(room + 1) % 9}`, ...stairs, ...shortcut, ...chute } }];
      });
      return [`floor${floor}`, { id: `floor${floor}`, initial: 'room0', states: Object.fromEntries(rooms) }];
    }),
  ),
});

/** Twelve states, each with four ways out. */
export const web = createMachine({
  id: 'web',
  initial: 'state0',
  states: Object.fromEntries(
    Array.from({ length: 12 }, (_, index) => {
      const to = (other: number) => `state${other % 12}`;
      return [
        to(index),
        { on: { NEXT: to(index + 1), SKIP_AHEAD: to(index + 3), CANCEL: 'state0', DETOUR: to(index * 5 + 2) } },
      ];
    }),
  ),
});

/** Actions, tags, descriptions and meta. */
export const kettle = setup({
  actions: { click: () => {}, hum: () => {}, whistle: () => {} },
  guards: { hasWater: () => true },
}).createMachine({
  id: 'kettle',
  context: { boils: 0 },
  initial: 'cold',
  states: {
    cold: {
      tags: 'safe',
      on: { press: { guard: 'hasWater', target: 'heating', actions: 'click', description: 'The switch stays down.' } },
    },
    heating: {
      description: 'It takes as long as anyone watches it, and a good deal less when nobody does.',
      meta: { watts: 2000 },
      entry: ['hum', assign({ boils: ({ context }) => context.boils + 1 })],
      exit: { type: 'whistle' },
      after: { 90000: 'cold' },
      on: { shake: { actions: raise({ type: 'press' }) } },
    },
  },
});
