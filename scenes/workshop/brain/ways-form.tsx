import type { JSX } from 'preact';
import { canPerceive } from '../../../machines/brains/bodies.ts';
import { BRAIN_LIMITS } from '../../../machines/brains/check-brain.ts';
import type { OwnBrain, OwnState } from '../../../machines/brains/own-brain.ts';
import { PERCEPTS } from '../../../machines/brains/percepts-and-stances.ts';
import { nameOfState, PERCEPT_WORDS } from '../../../machines/brains/words.ts';
import { ChoiceField, NumberField } from '../ui/fields.tsx';
import { NEW_WAIT_MS } from './edit-brain.ts';

interface WaysProps {
  readonly brain: OwnBrain;
  readonly index: number;
  readonly state: OwnState;
  onChange(change: Partial<OwnState>): void;
}

function Remove({ label, onClick }: { label: string; onClick(): void }): JSX.Element {
  return (
    <button type="button" class="key" aria-label={label} onClick={onClick}>
      ×
    </button>
  );
}

/** A state's transitions, in the order in which they are tried. */
export function WaysForm({ brain, index, state: { on, after }, onChange }: WaysProps): JSX.Element {
  const targets = [...brain.states.keys()].map((value) => ({ value, label: nameOfState(brain, value) }));
  const percepts = PERCEPTS.filter((percept) => canPerceive(brain.body, percept));
  const unused = percepts.filter((percept) => on.every((way) => way.percept !== percept));
  const [spare] = on.length < BRAIN_LIMITS.percepts ? unused : [];
  const next = (index + 1) % brain.states.length;

  return (
    <>
      {on.map((way, row) => (
        <div key={row} class="transition">
          <ChoiceField
            label={row === 0 ? 'When it' : 'Or when it'}
            value={way.percept}
            choices={PERCEPTS.filter((one) => one === way.percept || unused.includes(one)).map((value) => ({
              value,
              label: PERCEPT_WORDS[value],
            }))}
            onChange={(percept) => onChange({ on: on.with(row, { ...way, percept }) })}
          />
          <ChoiceField
            label="Go to"
            value={way.to}
            choices={targets}
            onChange={(to) => onChange({ on: on.with(row, { ...way, to }) })}
          />
          <Remove
            label={`Remove: when it ${PERCEPT_WORDS[way.percept]}`}
            onClick={() => onChange({ on: on.toSpliced(row, 1) })}
          />
        </div>
      ))}
      {after && (
        <div class="transition">
          <NumberField
            label="After"
            unit="s"
            value={after.ms / 1000}
            min={BRAIN_LIMITS.leastMs / 1000}
            max={BRAIN_LIMITS.mostMs / 1000}
            step={0.1}
            onChange={(seconds) => onChange({ after: { ...after, ms: Math.round(1000 * seconds) } })}
          />
          <ChoiceField
            label="Then go to"
            value={after.to}
            choices={targets}
            onChange={(to) => onChange({ after: { ...after, to } })}
          />
          <Remove label="Remove the wait" onClick={() => onChange({ after: undefined })} />
        </div>
      )}
      <div class="keys">
        <button
          type="button"
          class="key"
          disabled={!spare}
          onClick={() => spare && onChange({ on: [...on, { percept: spare, to: next }] })}
        >
          + When it…
        </button>
        <button
          type="button"
          class="key"
          disabled={after !== undefined}
          onClick={() => onChange({ after: { ms: NEW_WAIT_MS, to: next } })}
        >
          + After a wait
        </button>
      </div>
    </>
  );
}
