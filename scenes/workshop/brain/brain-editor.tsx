import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { BRAIN_LIMITS, faultsByState } from '../../../machines/brains/check-brain.ts';
import type { OwnBrain } from '../../../machines/brains/own-brain.ts';
import { nameOfState } from '../../../machines/brains/words.ts';
import { BrainChart } from '../../ui/brain-chart/brain-chart.tsx';
import { scrollTo } from '../../ui/scroll-to.ts';
import { TextField } from '../ui/fields.tsx';
import { addState, deleteState, type Edited, startWith, warnBefore, withStance, withState } from './edit-brain.ts';
import { StanceForm } from './stance-form.tsx';
import { WaysForm } from './ways-form.tsx';

interface BrainEditorProps {
  readonly brain: OwnBrain;
  onChange(brain: OwnBrain): void;
}

/** In CSS pixels. */
const IN_VIEW_BY = 28;

function scrollToChosen(pane: HTMLElement | null): void {
  const card = pane?.querySelector('[aria-current=true]');
  if (card) scrollTo(card, IN_VIEW_BY);
}

/** A brain's chart, and a form for the state that is chosen in it. */
export function BrainEditor({ brain, onChange }: BrainEditorProps): JSX.Element | null {
  const [wanted, choose] = useState(0);
  const pane = useRef<HTMLDivElement>(null);
  // An undo may have taken the chosen state away.
  const index = Math.min(wanted, brain.states.length - 1);
  const faults = faultsByState(brain);
  // On a phone, a fault's words take room from the chart.
  useLayoutEffect(() => scrollToChosen(pane.current), [index, brain.states.length, faults.length]);

  const state = brain.states[index];
  if (!state) return null;
  const isFull = brain.states.length >= BRAIN_LIMITS.states;

  function apply([edited, chosen]: Edited): void {
    onChange(edited);
    choose(chosen);
  }

  const [fault] = [...faults.filter((one) => one.state === index), ...faults];
  return (
    <div class="brain-editor">
      <div class="chart-pane" ref={pane}>
        <BrainChart
          brain={brain}
          isLit={(one) => one === index}
          isWayLit={({ from }) => from === index}
          markOf={(one) =>
            faults.some((its) => its.state === one) && (
              <span class="alarm" role="img" aria-label="has a fault">
                !
              </span>
            )
          }
          onPick={choose}
        />
      </div>
      <div class="state-form">
        <div class="keys state-name">
          <TextField
            key={index}
            isBare
            label="State's name"
            placeholder={nameOfState(brain, index)}
            maxLength={BRAIN_LIMITS.letters}
            value={state.name}
            onChange={(name) => onChange(withState(brain, index, { name }))}
          />
          <button type="button" class="key" disabled={isFull} onClick={() => apply(addState(brain, index))}>
            + State
          </button>
          <button type="button" class="key" disabled={index === 0} onClick={() => apply(startWith(brain, index))}>
            Start here
          </button>
          <button
            type="button"
            class="key"
            aria-label="Delete state"
            disabled={brain.states.length === 1}
            onClick={() => apply(deleteState(brain, index))}
          >
            Delete
          </button>
        </div>
        <h3>In this state it…</h3>
        <StanceForm
          body={brain.body}
          stance={state.stance}
          onChange={(change) => onChange(withStance(brain, index, change))}
        />
        <h3>Ways out</h3>
        <WaysForm
          brain={brain}
          index={index}
          state={state}
          onChange={(change) => onChange(withState(brain, index, change))}
        />
      </div>
      <div class="verdict" role="status">
        <p class={fault && 'fault'}>
          {fault?.message ?? 'A fair enemy: it warns before it strikes, and it can be beaten.'}
        </p>
        {fault && fault.state !== index && (
          <button type="button" class="key" onClick={() => choose(fault.state)}>
            Show me
          </button>
        )}
        {fault?.state === index && fault.kind === 'unsignalled' && !isFull && (
          <button type="button" class="key main" onClick={() => apply(warnBefore(brain, index))}>
            Warn first
          </button>
        )}
      </div>
    </div>
  );
}
