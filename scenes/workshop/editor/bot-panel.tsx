import type { JSX } from 'preact';
import { type BotTrial, type BotTry, TRIES } from '../../../src/game/workshop/bot-trial.ts';
import { withDetails } from '../../../src/game/workshop/details.ts';
import type { Editor } from '../../../src/game/workshop/editor.ts';
import { formatTime } from '../../art/formats.ts';

const OUTCOMES = { won: 'Won in', lost: 'Lost after', outOfTime: 'Out of time at' };

function wordsOfTry({ result }: BotTry): string {
  return result ? `${OUTCOMES[result.outcome]} ${formatTime(result.seconds)}` : 'Playing…';
}

export function verdictOf({ isOver, tries }: BotTrial): string {
  const wins = tries.filter(({ result }) => result?.outcome === 'won').length;
  if (!isOver) return `The bot is on try ${Math.max(tries.length, 1)} of ${TRIES}.`;
  if (wins === 0) return 'The bot never won. A person may still find a way: test it yourself.';
  return wins === TRIES ? 'The bot won every try.' : `The bot won ${wins} of ${TRIES} tries.`;
}

/** With no trial, the map has a fault. */
export function BotPanel({ editor, trial }: { editor: Editor; trial: BotTrial | undefined }): JSX.Element {
  if (!trial) return <p class="fault">The bot cannot play this yet. {editor.checked.faults[0]?.message}</p>;
  const par = trial.isOver ? trial.par : undefined;
  const isSet = par === editor.plan.details.par;

  return (
    <>
      <p>{verdictOf(trial)}</p>
      {par !== undefined && (
        <button
          type="button"
          class="key main"
          aria-disabled={isSet}
          onClick={() => editor.change((plan) => withDetails(plan, { par }))}
        >
          {isSet ? `The par is ${formatTime(par)}` : `Make the par ${formatTime(par)}`}
        </button>
      )}
      <ol class="tries">
        {trial.tries.map((one, index) => (
          <li key={index} class={one.result?.outcome}>
            {wordsOfTry(one)}
          </li>
        ))}
      </ol>
      <p class="note">The lines on the map show where it drove, and a cross where it lost.</p>
    </>
  );
}
