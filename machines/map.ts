import { assertEvent } from 'xstate';
import { findPlace, neighboursOf } from './campaign-data.ts';
import { currentPlace } from './context.ts';
import { base, type Implementations } from './guards-and-actions.ts';
import { isOpen, landingOf, levelsReached } from './progress.ts';

export const DRIVE_MS = 650;
export const REVEAL_MS = 1800;
export const CROSSING_MS = 3400;

export const mapImplementations = {
  guards: {
    standsOnRegion: ({ context }) => currentPlace(context).kind === 'region',
    standsOnMiniGame: ({ context }) => currentPlace(context).kind === 'miniGame',
    standsOnSecret: ({ context }) => currentPlace(context).kind === 'secret',
    standsOnExit: ({ context }) => currentPlace(context).kind === 'exit',
    ferryCrosses: ({ context }) => context.lives > 0 && landingOf(context) !== undefined,
    standsOnFerry: ({ context }) => currentPlace(context).kind === 'exit' && landingOf(context) !== undefined,
    roadIsOpen: ({ context, event }) =>
      event.type === 'drive' &&
      neighboursOf(context.campaign, context.place).includes(event.to) &&
      isOpen(context, findPlace(context.campaign, event.to)),
    levelIsReached: ({ context, event }) => {
      const place = currentPlace(context);
      const reached = place.kind === 'region' ? levelsReached(context, place) : [];
      return event.type === 'pickLevel' && reached.some(({ id }) => id === event.id);
    },
  },
  actions: {
    setOff: base.assign(({ context, event }) => {
      assertEvent(event, 'drive');
      return { cameFrom: context.place, place: event.to };
    }),
    // At once, so that a game that is closed at sea goes on from the far shore.
    crossOver: base.assign(({ context }) => ({
      cameFrom: context.place,
      place: landingOf(context)?.id ?? context.place,
    })),
    pickLevel: base.assign(({ event }) => {
      assertEvent(event, 'pickLevel');
      return { pickedLevel: event.id };
    }),
    clearPick: base.assign({ pickedLevel: undefined }),
  },
  delays: { drive: DRIVE_MS, reveal: REVEAL_MS, crossing: CROSSING_MS },
} satisfies Implementations;
