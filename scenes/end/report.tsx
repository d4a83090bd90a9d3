import type { JSX } from 'preact';
import { type Land, levelsOf, numberOf, regionsOf, secretsOf } from '../../machines/campaign-data.ts';
import { completionOf } from '../../machines/completion.ts';
import { currentBests, type GameContext } from '../../machines/context.ts';
import { tallyOfWins } from '../../machines/progress.ts';
import { formatNumber, formatTime } from '../art/formats.ts';
import type { SpriteName } from '../art/sprite-names.ts';
import { Icon } from '../ui/icon.tsx';

function figuresOf(context: GameContext, land: Land): [string, string][] {
  const { secrets, tanksDestroyed, stars, score, bestScore } = context;
  const { records } = currentBests(context);
  const seconds = levelsOf(land).reduce((sum, { id }) => sum + (records[id]?.seconds ?? 0), 0);
  const found = secretsOf(land).filter(({ id }) => secrets.includes(id));

  return [
    ['Levels won', tallyOfWins(context, land)],
    ['Secrets found', `${found.length} of ${secretsOf(land).length}`],
    ['Tanks destroyed', formatNumber(tanksDestroyed)],
    ['Stars collected', formatNumber(stars)],
    ['Best times together', formatTime(seconds)],
    ['Complete', `${completionOf(context)}%`],
    ['Best score', formatNumber(bestScore)],
    ['Score', formatNumber(score)],
  ];
}

/** A row for each region: a medal and a best time for each level that has them, and an empty place for each that has not. */
function Medals({ context, land }: { context: GameContext; land: Land }): JSX.Element {
  const [{ campaign }, { records }] = [context, currentBests(context)];

  return (
    <div class={land === campaign ? 'medals all' : 'medals'}>
      {regionsOf(land).map(({ id, name, levels }) => (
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

interface ReportProps {
  readonly context: GameContext;
  /** What its levels and secrets are counted on. */
  readonly land: Land;
  readonly emblem: SpriteName;
}

export function Report({ context, land, emblem }: ReportProps): JSX.Element {
  return (
    <div class="card report">
      <Icon name={emblem} />
      <dl>
        {figuresOf(context, land).map(([label, figure]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{figure}</dd>
          </div>
        ))}
      </dl>
      <Medals context={context} land={land} />
    </div>
  );
}
