import { attempt, attemptImplementations, decidedByTheWorld, restart, scoring, wonIf } from '../attempt.ts';
import { battleSeed, newBattle } from '../battle.ts';
import { currentBattle, teamSetupOf } from '../context.ts';
import { base, type Implementations } from '../guards-and-actions.ts';

export const ownMapImplementations = {
  actions: {
    // With no perks, it is played as its maker meant it.
    setUpOwnMap: base.assign(({ context, event }) => {
      const { level } = event.type === 'mapOpened' || event.type === 'test' ? event : currentBattle(context).setup;
      const tries = context.tries + 1;
      return {
        tries,
        battle: newBattle({
          level,
          ...teamSetupOf(context),
          perks: [],
          seed: battleSeed(context.seed, context.attempt + tries),
        }),
      };
    }),
  },
} satisfies Implementations;

/** Plays a map that the player brought, as often as they like. It changes nothing of the campaign. */
export const ownMap = base
  .extend(attemptImplementations)
  .extend(ownMapImplementations)
  .createStateConfig({
    id: 'ownMap',
    tags: 'remixable',
    exit: 'forgetTries',
    on: { leaveToTitle: { guard: 'isPaused', target: '#title' }, edit: '#editor' },
    ...attempt({
      setUp: 'setUpOwnMap',
      atTimeUp: wonIf('isSurvival'),
      PLAYING: { on: { ...decidedByTheWorld, ...scoring } },
      FINISHED: { on: { restart, back: { guard: 'clockRuns', target: '#title' } } },
      LOST: { after: { respawn: 'PLAYING' } },
    }),
  });
