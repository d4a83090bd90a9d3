import type { JSX } from 'preact';
import { peopleIn } from '../../machines/seats.ts';
import type { Controls } from '../../src/game/input/controls.ts';
import { capsOfPerson } from '../../src/game/input/key-caps.ts';
import { Mark } from './mark.tsx';
import type { Meanings } from './prompts.tsx';

/** Each person's own keys, while several play. */
export function PromptsOfPeople({ controls, meanings = {} }: { controls: Controls; meanings?: Meanings }): JSX.Element {
  return (
    <ul class="prompts people">
      {peopleIn(controls.seats).map((person) => {
        const { move, fire, mine } = capsOfPerson(controls, person);
        return (
          <li key={person.id}>
            <Mark id={person.id} />
            <kbd>{move}</kbd>
            <kbd>{fire}</kbd>
            <span>Fire</span>
            <kbd>{mine}</kbd>
            <span>{meanings.mine ?? 'Mine'}</span>
          </li>
        );
      })}
    </ul>
  );
}
