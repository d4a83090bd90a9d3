import { attempt, attemptImplementations, decidedByTheWorld, scoring } from '../attempt.ts';
import { currentLevel, nextAttempt } from '../context.ts';
import { base, type Implementations } from '../guards-and-actions.ts';
import { withWin } from '../wins.ts';

export const secretImplementations = {
  actions: {
    // With no perks, a puzzle is the same for everyone.
    setUpSecret: base.assign(({ context }) => nextAttempt({ ...context, prizes: [] }, currentLevel(context))),
    recordSolution: base.assign(({ context }) => withWin(context)),
  },
} satisfies Implementations;

/** Plays a secret level until it is won or left. It costs no life. */
export const secret = base
  .extend(attemptImplementations)
  .extend(secretImplementations)
  .createStateConfig({
    id: 'secret',
    description: 'A hidden puzzle.',
    ...attempt({
      setUp: 'setUpSecret',
      atTimeUp: { target: 'LOST', actions: 'noteOutOfTime' },
      PLAYING: { on: { ...decidedByTheWorld, ...scoring, leaveToMap: { guard: 'isPaused', target: '#map' } } },
      FINISHED: { entry: 'recordSolution', after: { celebration: '#map' } },
      LOST: { after: { respawn: 'PLAYING' } },
    }),
  });
