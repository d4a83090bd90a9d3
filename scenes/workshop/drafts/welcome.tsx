import type { JSX } from 'preact';
import { Icon } from '../../ui/icon.tsx';

const STEPS = [
  ['crate', 'Draw', 'Paint the ground. Drop in tanks, stars and traps.'],
  ['goal-flag', 'Test', 'One press to play it, and one to come back.'],
  ['star', 'Share', 'The whole map fits in a link for a friend.'],
] as const;

/** Stands where the drafts will be. */
export function Welcome(): JSX.Element {
  return (
    <li class="welcome">
      <ul>
        {STEPS.map(([icon, step, words]) => (
          <li key={step} class="step">
            <Icon name={icon} />
            <p class="level-name">{step}</p>
            <small>{words}</small>
          </li>
        ))}
      </ul>
    </li>
  );
}
