import type { JSX } from 'preact';
import type { OwnBrain } from '../../../machines/brains/own-brain.ts';
import { BODIES } from '../../../src/game/levels/brain-schema.ts';
import { isBoss } from '../../../src/game/world/tank-kinds.ts';
import { Portrait } from '../../ui/portrait.tsx';
import { PIECE_WORDS } from '../editor/piece-words.ts';

type Body = OwnBrain['body'];

/** A target has no mind to change. */
const TANKS = BODIES.filter((body) => !isBoss(body) && body !== 'target');
const BOSSES = BODIES.filter(isBoss);

/** The built-in enemies, of which one is picked to be copied. */
export function BodiesGallery({ onPick }: { onPick(body: Body): void }): JSX.Element {
  const shelf = (bodies: readonly Body[]): JSX.Element => (
    <div class="bodies">
      {bodies.map((body) => {
        const [name, does] = PIECE_WORDS[body];
        return (
          <button key={body} type="button" class="key" data-first onClick={() => onPick(body)}>
            <Portrait kind={body} />
            <span>
              <b>{name}</b> <small>{does}</small>
            </span>
          </button>
        );
      })}
    </div>
  );

  return (
    <div class="gallery">
      <p>Every enemy thinks with a small chart of states. Pick one to copy, and then change its mind.</p>
      {shelf(TANKS)}
      <h3>Bosses</h3>
      {shelf(BOSSES)}
    </div>
  );
}
