import type { JSX } from 'preact';
import { levelsOf, numberOf, regionsOf } from '../../machines/campaign-data.ts';
import { currentBests, type GameContext } from '../../machines/context.ts';
import { tallyOfWins } from '../../machines/progress.ts';
import type { SpriteName } from '../art/sprite-names.ts';
import { formatNumber, formatTime } from '../art/text.ts';
import { Icon } from '../ui/icon.tsx';

function figuresOf(context: GameContext): [string, string][] {
  const { campaign, tanksDestroyed, stars, score, bestScore } = context;
  const { records } = currentBests(context);
  const seconds = levelsOf(campaign).reduce((sum, { id }) => sum + (records[id]?.seconds ?? 0), 0);

  return [
    ['Levels won', tallyOfWins(context)],
    ['Tanks destroyed', formatNumber(tanksDestroyed)],
    ['Stars collected', formatNumber(stars)],
    ['Best times together', formatTime(seconds)],
    ['Best score', formatNumber(bestScore)],
    ['Score', formatNumber(score)],
  ];
}

/** A row for each region: a medal and a best time for each level that has them, and an empty place for each that has not. */
function Medals({ context }: { context: GameContext }): JSX.Element {
  const [{ campaign }, { records }] = [context, currentBests(context)];

  return (
    <div class="medals">
      {regionsOf(campaign).map(({ id, name, levels }) => (
        <ul key={id} aria-label={name}>
          {levels.map(({ id }) => {
            const record = records[id];
            return (
              <li key={id} class={record && 'won'}>
                {record && <Icon name={`medal-${record.medal}`} label={record.medal} />}
                <span>{record ? formatTime(record.seconds) : numberOf(campaign, id)}</span>
              </li>
            );
          })}
        </ul>
      ))}
    </div>
  );
}

export function Report({ context, emblem }: { context: GameContext; emblem: SpriteName }): JSX.Element {
  return (
    <div class="card report">
      <Icon name={emblem} />
      <dl>
        {figuresOf(context).map(([label, figure]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{figure}</dd>
          </div>
        ))}
      </dl>
      <Medals context={context} />
    </div>
  );
}
