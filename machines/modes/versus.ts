import { assertEvent } from 'xstate';
import { attempt, attemptImplementations, restart } from '../attempt.ts';
import { battleSeed, newBattle } from '../battle.ts';
import type { GameContext } from '../context.ts';
import { base, type Implementations } from '../guards-and-actions.ts';
import { joinImplementations } from '../join.ts';
import { mostWins, newMatch, ROUNDS_TO_WIN } from '../match.ts';
import { afterLeaving, peopleIn, personWith, type Seat, withChanged, withSeat } from '../seats.ts';

/** The ids of the levels in `src/game/levels/versus-arenas.ts`, in the order that they come round. */
export const ARENA_IDS = [
  'crossroads',
  'the-moat',
  'skating-pond',
  'firefly-wood',
  'the-warehouse',
  'four-keeps',
  'glacier-gates',
  'the-maze',
] as const;
/** The countdown leads to sudden death. */
export const ROUND = { goal: 'lastTank', seconds: 25, par: 25 } as const;

/** One person and one bot, where fewer have joined. */
function withTwoAtLeast(seats: readonly Seat[]): readonly Seat[] {
  if (seats.length > 1) return seats;
  return withTwoAtLeast(
    withSeat(seats, peopleIn(seats).length === 0 ? personWith(seats, 'keys') : { strength: 'normal' }),
  );
}

function nextRound({ seats, match, seed, attempt: attempts, tries }: GameContext): Partial<GameContext> {
  const id = ARENA_IDS[(Math.abs(seed) + match.roundsPlayed) % ARENA_IDS.length] ?? ARENA_IDS[0];
  // Of two or four starts all are alike. Of three, one lies between the others, so they take turns at it.
  const turn = seats.length === 3 ? match.roundsPlayed % 3 : 0;
  const players = [...seats.slice(turn), ...seats.slice(0, turn)].map((seat) => seat.id);

  const setup = { level: { ...ROUND, id, stars: 0 }, players, hasFriendlyFire: false, perks: [] };
  return { tries: tries + 1, battle: newBattle({ ...setup, seed: battleSeed(seed, attempts + tries + 1) }) };
}

export const versusImplementations = {
  guards: {
    isMatchWon: ({ context }) => mostWins(context.match) >= ROUNDS_TO_WIN,
  },
  actions: {
    beginMatch: base.assign(({ context }) => ({
      seats: withTwoAtLeast(context.seats),
      match: newMatch(context.match.roundsPlayed + 1),
    })),
    setUpRound: base.assign(({ context }) => nextRound(context)),
    recordRound: base.assign(({ context: { match, seats }, event }) => {
      // The inspector's `won` may name nobody.
      const lastWinner = (event.type === 'won' ? event.by : undefined) ?? seats[0]?.id;
      return { match: { ...match, lastWinner, wins: match.wins.map((wins, id) => wins + Number(id === lastWinner)) } };
    }),
    countRound: base.assign(({ context: { match } }) => ({
      match: { ...match, round: match.round + 1, roundsPlayed: match.roundsPlayed + 1 },
    })),
    handToBot: base.assign(({ context, event }) => {
      assertEvent(event, 'leave');
      return { seats: afterLeaving(withChanged(context.seats, { id: event.seat, strength: 'normal' })) };
    }),
  },
  delays: { interval: 1700 },
} satisfies Implementations;

const rounds = attempt({
  setUp: 'setUpRound',
  // The world goes on into sudden death, and that always ends.
  atTimeUp: { actions: 'noteOutOfTime' },
  PLAYING: { on: { won: 'FINISHED', died: 'LOST' } },
  FINISHED: {
    entry: 'recordRound',
    after: {
      interval: [
        { guard: 'isMatchWon', target: 'matchOver' },
        { target: 'PLAYING', actions: 'countRound' },
      ],
    },
  },
  LOST: { after: { interval: { target: 'PLAYING', actions: 'countRound' } } },
});

/** Rounds in one arena after another, until a tank has won five. `LOST` is a draw. It changes nothing of the campaign. */
export const versus = base
  .extend(attemptImplementations)
  .extend(joinImplementations)
  .extend(versusImplementations)
  .createStateConfig({
    id: 'versus',
    description: 'Rounds, until one has won five.',
    entry: 'beginMatch',
    exit: 'forgetTries',
    on: {
      openJoin: { guard: 'isPaused', target: '#join' },
      leave: { guard: 'isUnplugged', actions: 'handToBot' },
    },
    initial: rounds.initial,
    states: {
      ...rounds.states,
      matchOver: {
        on: {
          restart: { ...restart, actions: ['beginMatch', 'resume'] },
          back: { guard: 'clockRuns', target: '#join' },
        },
      },
    },
  });
