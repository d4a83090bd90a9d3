import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { containErrors } from '../../director/contain-errors.ts';
import type { DiagramState } from '../diagram/diagram.ts';
import { classes } from '../drawing/classes.ts';
import type { InspectorOptions } from '../inspector.ts';
import { machineSnapshotOf } from '../live/actors/inspected.ts';
import type { Breakpoint } from '../live/breakpoints.ts';
import type { Inspection } from '../live/inspection.ts';
import { Button } from './button.tsx';
import { GamePane, Splitter } from './game-pane.tsx';
import { MainPane } from './main-pane.tsx';
import { BreaksTab } from './panels/breaks-tab.tsx';
import { StepPanel } from './panels/step-panel.tsx';
import { type Tab, Tabs } from './panels/tabs.tsx';
import { Scrubber } from './scrubber.tsx';
import { ClockButtons, StepButtons, TraceButtons } from './time-controls.tsx';
import { useStepper } from './use-stepper.ts';

/** Of the window, for the game and the panels under it. */
const SIDE_SHARE = 0.32;

interface Props {
  readonly inspection: Inspection;
  readonly isOpen: boolean;
  readonly beside: HTMLElement | undefined;
  readonly switches: NonNullable<InspectorOptions['switches']>;
  readonly onPopOut: (() => void) | undefined;
  readonly onClose: () => void;
}

function Switch({ label, onChange }: { label: string; onChange(isOn: boolean): void }): JSX.Element {
  const [isOn, setOn] = useState(false);

  // As an effect, it also ends when the inspector goes.
  useLayoutEffect(() => {
    if (!isOn) return undefined;
    containErrors(() => onChange(true));
    return () => containErrors(() => onChange(false));
  }, [isOn]);

  return (
    <Button isPressed={isOn} onClick={() => setOn(!isOn)}>
      {label}
    </Button>
  );
}

function BreakButton({ inspection, state }: { inspection: Inspection; state: DiagramState }): JSX.Element {
  const machine = machineSnapshotOf(inspection.actor)?.machine;
  const breakpoint: Breakpoint | undefined = machine && { machine, on: 'state', id: state.id, name: state.path };

  return (
    <Button
      hint="Freeze the game when this state is entered"
      isPressed={breakpoint !== undefined && inspection.breakpoints.has(breakpoint)}
      onClick={() => breakpoint && inspection.toggleBreakpoint(breakpoint)}
    >
      Break
    </Button>
  );
}

/** The whole inspector. While it is closed it keeps its place, and is not drawn again. */
export function Dock({ inspection, isOpen, beside, switches, onPopOut, onClose }: Props): JSX.Element {
  const [view, setView] = useState(() => inspection.view());
  const [tab, setTab] = useState<Tab>('Log');
  const [share, setShare] = useState(SIDE_SHARE);
  const stepper = useStepper(view, inspection);
  const { timeTravel, travel } = inspection;

  useLayoutEffect(() => {
    if (!isOpen) return undefined;
    const refresh = (): void => setView(inspection.view());
    refresh();
    return inspection.redraws.subscribe(refresh);
  }, [isOpen]);

  return (
    <aside
      class={classes({ inspector: true, dock: true, beside })}
      aria-label="Statechart inspector"
      hidden={!isOpen}
      style={{ '--side': `${share * 100}vw` }}
    >
      {beside && isOpen && <GamePane element={beside} />}
      <div class="panels">
        <StepButtons view={view} commands={inspection}>
          {timeTravel ? (
            <ClockButtons inspection={inspection} timeTravel={timeTravel} />
          ) : (
            travel && <TraceButtons inspection={inspection} travel={travel} />
          )}
        </StepButtons>
        <StepPanel view={view} commands={inspection} stepper={stepper} />
        <Tabs
          view={view}
          commands={inspection}
          tab={tab}
          onTab={setTab}
          breaks={
            timeTravel && {
              count: inspection.breakpoints.all.length,
              panel: <BreaksTab inspection={inspection} view={view} />,
            }
          }
        />
        <p class="keys">Escape gives the keys back to the page.</p>
      </div>
      {beside && (
        <Splitter
          width={Math.round(share * window.innerWidth)}
          onWidth={(width) => setShare(width / window.innerWidth)}
        />
      )}
      <MainPane
        view={view}
        commands={inspection}
        stepper={stepper}
        showsCoverage={tab === 'Coverage'}
        forPicked={timeTravel && ((picked) => <BreakButton inspection={inspection} state={picked} />)}
        foot={timeTravel && <Scrubber inspection={inspection} timeTravel={timeTravel} />}
      >
        {Object.entries(switches).map(([label, onChange]) => (
          <Switch key={label} label={label} onChange={onChange} />
        ))}
        {onPopOut && <Button onClick={onPopOut}>Pop out</Button>}
        <Button label="Close the inspector" onClick={onClose}>
          ✕
        </Button>
      </MainPane>
    </aside>
  );
}
