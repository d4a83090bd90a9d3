import type { ComponentChildren, JSX } from 'preact';
import type { DiagramState } from '../../diagram/diagram.ts';
import { Button } from '../button.tsx';
import type { Chart } from './use-chart.ts';

interface Props {
  readonly chart: Chart;
  readonly state: DiagramState;
  readonly onGoTo: (stateId: string) => void;
  /** More buttons. */
  readonly children: ComponentChildren;
}

/** All that is known of the picked state, uncut, and what can be done with it. */
export function StateCard({ chart, state, onGoTo, children }: Props): JSX.Element {
  const { id, path, type, description, tags, entry, exit, invokes, meta } = state;
  const facts = Object.entries({ tags, entry, exit, invoke: invokes, meta }).filter(([, items]) => items.length > 0);

  return (
    <section class="card" aria-label="Picked state">
      <div class="toolbar">
        <b>{path}</b>
        <span class="gap" />
        {type !== 'history' && (
          <Button hint="Send the fewest events that lead to this state" onClick={() => onGoTo(id)}>
            Go there
          </Button>
        )}
        {type !== 'history' && children}
        {state.children.length > 0 && (
          <Button onClick={() => chart.fold(id)}>{chart.collapsed.has(id) ? 'Expand' : 'Collapse'}</Button>
        )}
        <Button label="Unpick the state" onClick={() => chart.pick(undefined)}>
          ✕
        </Button>
      </div>
      {description && <p>{description}</p>}
      {facts.map(([name, items]) => (
        <p key={name}>
          <span>{name}</span> <code>{items.join(', ')}</code>
        </p>
      ))}
    </section>
  );
}
