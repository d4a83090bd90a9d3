import { attempt, attemptImplementations, decidedByTheWorld, restart, scoring, wonIf } from '../attempt.ts';
import { base } from '../guards-and-actions.ts';
import { ownMapImplementations } from './own-map.ts';

/** Plays the editor's draft, and goes back to the editor as it was left. */
export const test = base
  .extend(attemptImplementations)
  .extend(ownMapImplementations)
  .createStateConfig({
    id: 'test',
    description: 'Try the draft.',
    exit: 'forgetTries',
    on: { edit: '#editor.last' },
    ...attempt({
      setUp: 'setUpOwnMap',
      atTimeUp: wonIf('isSurvival'),
      PLAYING: { on: { ...decidedByTheWorld, ...scoring } },
      FINISHED: { on: { restart, share: '#editor.sharing' } },
      LOST: { after: { respawn: 'PLAYING' } },
    }),
  });
