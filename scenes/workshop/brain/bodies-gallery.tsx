import type { JSX } from 'preact';
import type { OwnBrain } from '../../../machines/brains/own-brain.ts';
import { TILE_PICTURES } from '../../art/tile-pictures.ts';
import { Icon } from '../../ui/icon.tsx';

type Body = OwnBrain['body'];

const TANKS: readonly (readonly [Body, habit: string])[] = [
  ['gunner', 'Circles and fires'],
  ['chaser', 'Hunts and rams'],
  ['sentry', 'Stands and fires'],
  ['patroller', 'Patrols with lamps'],
  ['sniper', 'Banks its shots'],
  ['miner', 'Lays mines'],
  ['mortar', 'Lobs bombs'],
  ['bulwark', 'Armoured in front'],
  ['lurker', 'Stalks unseen'],
  ['operator', 'Shoots switches'],
  ['splitter', 'Splits in two'],
  ['mite', 'Small and quick'],
  ['shielder', 'Shields its friends'],
  ['rocketeer', 'Fires rockets'],
];
const BOSSES: typeof TANKS = [
  ['harvester', 'Charges into walls'],
  ['scarab', 'Burrows and erupts'],
  ['citadel', 'Turns its wall'],
  ['marshal', 'Fights three ways'],
  ['warden', 'Slams gates'],
  ['furnace', 'Needs barrels'],
  ['prism', 'Needs mirrors'],
  ['phantom', 'Needs portals'],
];

export function Portrait({ body }: { body: Body }): JSX.Element {
  return (
    <span class="portrait">
      {TILE_PICTURES[body].map((part) => typeof part !== 'string' && <Icon key={part.name} name={part.name} />)}
    </span>
  );
}

/** The built-in enemies, of which one is picked to be copied. */
export function BodiesGallery({ onPick }: { onPick(body: Body): void }): JSX.Element {
  const shelf = (bodies: typeof TANKS): JSX.Element => (
    <div class="bodies">
      {bodies.map(([body, habit]) => (
        <button
          key={body}
          type="button"
          class="key"
          aria-label={`Copy the ${body}: ${habit}`}
          data-first
          onClick={() => onPick(body)}
        >
          <Portrait body={body} />
          <span>
            <b>{body}</b> <small>{habit}</small>
          </span>
        </button>
      ))}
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
