import type { JSX } from 'preact';
import type { AnyStateMachine } from 'xstate';
import { isWildcard } from '../../../chart/transitions.ts';
import { type Diagram, statesIn } from '../../diagram/diagram.ts';
import { machineSnapshotOf } from '../../live/actors/inspected.ts';
import { type Breakpoint, describeBreakpoint } from '../../live/breakpoints.ts';
import type { Inspection } from '../../live/inspection.ts';
import type { View } from '../../view.ts';
import { Button } from '../button.tsx';

function breakpointsIn(machine: AnyStateMachine, { root, arrows }: Diagram): Breakpoint[] {
  const states = statesIn(root)
    .slice(1)
    .filter(({ type }) => type !== 'history');
  const pathOf = (id: string): string => states.find((state) => state.id === id)?.path ?? 'any state';
  const events = new Map(
    arrows
      .filter(({ descriptor }) => descriptor !== '' && !isWildcard(descriptor))
      // Several states may have a delay of one name.
      .map(({ descriptor, trigger, source }) => [
        descriptor,
        descriptor.startsWith('xstate.') ? `${trigger} in ${pathOf(source)}` : trigger,
      ]),
  );
  return [
    ...states.map(({ id, path }): Breakpoint => ({ machine, on: 'state', id, name: path })),
    ...[...events].map(([id, name]): Breakpoint => ({ machine, on: 'event', id, name })),
  ];
}

/** Lists the breakpoints of every machine, and adds one to the machine that is shown. */
export function BreaksTab({ inspection, view }: { inspection: Inspection; view: View }): JSX.Element {
  const { breakpoints } = inspection;
  const machine = machineSnapshotOf(inspection.actor)?.machine;
  const choices =
    machine && view.diagram ? breakpointsIn(machine, view.diagram).filter((one) => !breakpoints.has(one)) : [];

  return (
    <ul class="breakpoints" data-keeps-focus tabindex={-1}>
      <li>
        <select
          aria-label="Add a breakpoint"
          value=""
          onChange={({ currentTarget }) => {
            const chosen = choices[currentTarget.selectedIndex - 1];
            currentTarget.value = '';
            if (chosen) inspection.toggleBreakpoint(chosen);
          }}
        >
          <option value="">Freeze when {machine?.id ?? view.name}…</option>
          {choices.map((choice) => (
            <option key={`${choice.on} ${choice.id}`}>{describeBreakpoint(choice)}</option>
          ))}
        </select>
      </li>
      {breakpoints.all.map((breakpoint) => {
        const words = `${breakpoint.machine.id} ${describeBreakpoint(breakpoint)}`;
        return (
          <li key={words}>
            <Button label={`Remove the breakpoint: ${words}`} onClick={() => inspection.toggleBreakpoint(breakpoint)}>
              ✕
            </Button>{' '}
            {words}
          </li>
        );
      })}
    </ul>
  );
}
