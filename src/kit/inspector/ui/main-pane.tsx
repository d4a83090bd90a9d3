import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { DiagramState } from '../diagram/diagram.ts';
import type { Commands, View } from '../view.ts';
import { Button } from './button.tsx';
import { ChartArea } from './chart/chart-area.tsx';
import { ChartExports, ChartTools } from './chart/chart-tools.tsx';
import { StateCard } from './chart/state-card.tsx';
import { useChart } from './chart/use-chart.ts';
import { Menu } from './menu.tsx';
import { Sequence } from './sequence.tsx';
import type { Stepper } from './use-stepper.ts';

interface Props {
  readonly view: View;
  readonly commands: Commands;
  readonly stepper: Stepper;
  readonly showsCoverage: boolean;
  /** More buttons for the state that is picked. */
  readonly forPicked?: (picked: DiagramState) => ComponentChildren;
  readonly foot?: ComponentChildren;
  /** Buttons for the end of the toolbar. */
  readonly children?: ComponentChildren;
}

/** The statechart or the sequence diagram, under one toolbar. */
export function MainPane({ view, commands, stepper, showsCoverage, forPicked, foot, children }: Props): JSX.Element {
  const chart = useChart(view);
  const [showsChart, setShowsChart] = useState(true);
  const [filter, setFilter] = useState('');

  return (
    <section class="chart" aria-label="Chart">
      <div class="toolbar">
        <span class="joined">
          <Button isPressed={showsChart} onClick={() => setShowsChart(true)}>
            Chart
          </Button>
          <Button hint="The events between the actors" isPressed={!showsChart} onClick={() => setShowsChart(false)}>
            Sequence
          </Button>
        </span>
        {showsChart ? (
          <ChartTools chart={chart} />
        ) : (
          <input
            class="filter"
            aria-label="Filter the events"
            placeholder="Filter: words to find, -words to hide"
            spellcheck={false}
            autocomplete="off"
            value={filter}
            onInput={({ currentTarget }) => setFilter(currentTarget.value)}
          />
        )}
        <span class="gap" />
        <Menu label="Share">
          <ChartExports view={view} chart={chart} say={stepper.say} />
        </Menu>
        {children}
      </div>

      {view.past && (
        <div class="toolbar past">
          <span>{view.past}</span>
          <Button onClick={() => commands.leaveThePast()}>Back to now</Button>
        </div>
      )}
      <ChartArea
        view={view}
        chart={chart}
        isHidden={!showsChart}
        showsCoverage={showsCoverage}
        onArrow={stepper.takeArrow}
      >
        {chart.picked && (
          <StateCard chart={chart} state={chart.picked} onGoTo={(id) => commands.goTo(id)}>
            {forPicked?.(chart.picked)}
          </StateCard>
        )}
      </ChartArea>
      {!showsChart && <Sequence view={view} filter={filter} />}
      {foot}
    </section>
  );
}
