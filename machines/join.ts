import { assertEvent } from 'xstate';
import type { GameContext } from './context.ts';
import { base, type Implementations } from './guards-and-actions.ts';
import {
  afterLeaving,
  aimsFor,
  areShared,
  isFree,
  isPerson,
  personWith,
  SEAT_IDS,
  type Seat,
  STRENGTHS,
  unpluggedIn,
  withChanged,
  withSeat,
} from './seats.ts';

function seatOf({ seats }: GameContext, id: number): Seat | undefined {
  return seats.find((seat) => seat.id === id);
}

/** The one after it, and the first after the last. */
function after<TItem>(items: readonly TItem[], item: TItem): TItem {
  return items[(items.indexOf(item) + 1) % items.length] ?? item;
}

export const joinImplementations = {
  guards: {
    isShared: ({ context }) => areShared(context.seats),
    hasEmptySeat: ({ context }) => context.seats.length < SEAT_IDS.length,
    canTakeEmptySeat: ({ context: { seats }, event }) =>
      event.type === 'join' &&
      isFree(seats, event.device) &&
      seats.length < SEAT_IDS.length &&
      unpluggedIn(seats).length === 0,
    canReseat: ({ context: { seats }, event }) =>
      event.type === 'join' && isFree(seats, event.device) && unpluggedIn(seats).length > 0,
    isSeated: ({ context, event }) => 'seat' in event && seatOf(context, event.seat) !== undefined,
    isUnplugged: ({ context, event }) =>
      'seat' in event && unpluggedIn(context.seats).some(({ id }) => id === event.seat),
    isInUse: ({ context: { seats }, event }) =>
      event.type === 'unplugged' && areShared(seats) && !isFree(seats, event.device),
    waitsForPlayer: ({ context }) => unpluggedIn(context.seats).length > 0,
    hasEveryPlayer: ({ context }) => unpluggedIn(context.seats).length === 0,
  },
  actions: {
    seatPerson: base.assign(({ context: { seats }, event }) => {
      assertEvent(event, 'join');
      return { seats: withSeat(seats, personWith(seats, event.device, event.aim)) };
    }),
    seatChooser: base.assign(({ context: { seats }, event }) =>
      seats.length === 0 && 'device' in event && event.device
        ? { seats: withSeat(seats, personWith(seats, event.device)) }
        : {},
    ),
    seatBot: base.assign(({ context }) => ({ seats: withSeat(context.seats, { strength: 'normal' }) })),
    /** A pad that comes back gets the tank that it had. */
    reseatPerson: base.assign(({ context: { seats }, event }) => {
      assertEvent(event, 'join');
      const waiting = unpluggedIn(seats);
      const own = waiting.find(({ device }) => device === event.device);
      const seat = own ?? waiting[0];
      return seat ? { seats: withChanged(seats, { id: seat.id, ...personWith(seats, event.device, own?.aim) }) } : {};
    }),
    noteUnplugged: base.assign(({ context: { seats }, event }) => {
      assertEvent(event, 'unplugged');
      return {
        seats: seats.map((seat) =>
          isPerson(seat) && seat.device === event.device ? { ...seat, isUnplugged: true } : seat,
        ),
      };
    }),
    /** Goes on to a person's next way of aiming, or a bot's next strength. */
    changeSeat: base.assign(({ context, event }) => {
      assertEvent(event, 'changeSeat');
      const [{ seats }, seat] = [context, seatOf(context, event.seat)];
      if (!seat) return {};
      const changed = isPerson(seat)
        ? { ...seat, aim: after(aimsFor(seats, seat.device), seat.aim) }
        : { ...seat, strength: after(STRENGTHS, seat.strength) };
      return { seats: withChanged(seats, changed) };
    }),
    emptySeat: base.assign(({ context, event }) => {
      assertEvent(event, 'leave');
      return { seats: afterLeaving(context.seats.filter(({ id }) => id !== event.seat)) };
    }),
    switchFriendlyFire: base.assign(({ context }) => ({ hasFriendlyFire: !context.hasFriendlyFire })),
  },
} satisfies Implementations;

/** Who plays, and with what. It opens from the title or the map, and leads to co-op or versus. */
export const join = base.extend(joinImplementations).createStateConfig({
  id: 'join',
  description: 'Up to four take a tank.',
  exit: 'forgetMap',
  initial: 'seats',
  states: {
    seats: {
      on: {
        join: { guard: 'canTakeEmptySeat', actions: 'seatPerson' },
        addBot: { guard: 'hasEmptySeat', actions: ['seatChooser', 'seatBot'] },
        changeSeat: { guard: 'isSeated', actions: 'changeSeat' },
        leave: { guard: 'isSeated', actions: 'emptySeat' },
        switchFriendlyFire: { actions: 'switchFriendlyFire' },
        openControls: 'controls',
        startCoop: { guard: 'isShared', target: '#map' },
        openExpedition: { guard: 'isShared', target: '#expedition' },
        startVersus: { target: '#versus', actions: 'seatChooser' },
        back: [{ guard: 'cameFromMap', target: '#map' }, { target: '#title' }],
      },
    },
    controls: { on: { back: 'seats' } },
  },
});
