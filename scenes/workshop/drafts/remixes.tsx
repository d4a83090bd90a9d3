import type { JSX } from 'preact';
import { numberOf } from '../../../machines/campaign-data.ts';
import { type Goal, hasMakersGoal, type Level } from '../../../machines/level.ts';
import { findLevel, LEVELS } from '../../../src/game/levels/built-in.ts';
import { CAMPAIGN } from '../../../src/game/levels/campaign.ts';
import { Icon } from '../../ui/icon.tsx';
import type { Thumbnails } from '../../ui/thumbnails.tsx';
import { EXAMPLES } from './examples.ts';
import { LevelCard } from './level-card.tsx';

interface RemixesProps {
  readonly won: readonly string[];
  readonly thumbnails: Thumbnails;
  onOpen(level: Level<Goal>): void;
}

/** The examples, and every level that the player has won. */
export function Remixes({ won, thumbnails, onOpen }: RemixesProps): JSX.Element {
  const wonIds = LEVELS.map(({ id }) => id).filter((id) => won.includes(id));
  const offers = [
    ...EXAMPLES.map((level) => ({ level, tag: 'Example' })),
    ...wonIds.map((id) => ({ level: findLevel(id), tag: numberOf(CAMPAIGN, id) })),
  ];
  const left = LEVELS.length - wonIds.length;

  return (
    <section aria-labelledby="remix-heading">
      <h3 id="remix-heading">Remix a level</h3>
      <ul class="cards">
        {offers.map(
          ({ level, tag }) =>
            hasMakersGoal(level) && (
              <li key={level} class="card">
                <LevelCard thumbnails={thumbnails} level={level} tag={tag} onOpen={() => onOpen(level)} />
              </li>
            ),
        )}
        {left > 0 && (
          <li class="locked">
            <Icon name="lock" />
            <p class="level-name">{left} more to win</p>
            <small>Win a level of the campaign, and you can remix it here.</small>
          </li>
        )}
      </ul>
    </section>
  );
}
