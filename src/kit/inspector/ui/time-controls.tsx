import type { ComponentChildren, JSX, TargetedEvent } from 'preact';
import { useRef } from 'preact/hooks';
import type { Inspection } from '../live/inspection.ts';
import type { TimeTravel } from '../live/travel/time-travel.ts';
import type { Travel } from '../live/travel/travel.ts';
import { cut } from '../values/describe.ts';
import type { Commands, View } from '../view.ts';
import { Button } from './button.tsx';
import { download } from './download.ts';

/** The toolbar that moves along the log. */
export function StepButtons({
  view,
  commands,
  children,
}: {
  view: View;
  commands: Commands;
  children?: ComponentChildren;
}): JSX.Element | null {
  const { steps } = view.log;
  if (!steps) return null;

  return (
    <div class="toolbar">
      <span class="joined">
        <Button label="Step back" isIdle={!steps.back} onClick={() => commands.step('back')}>
          ‹ Back
        </Button>
        <Button label="Step forward" isIdle={!steps.forward} onClick={() => commands.step('forward')}>
          Forward ›
        </Button>
      </span>
      <span class="gap" />
      {children}
    </div>
  );
}

export function ClockButtons({
  inspection,
  timeTravel,
}: {
  inspection: Inspection;
  timeTravel: TimeTravel;
}): JSX.Element {
  return (
    <>
      <Button
        hint="Stop the game clock"
        isPressed={timeTravel.isFrozen}
        onClick={() => inspection.attempt(() => timeTravel.toggleFreeze())}
      >
        Freeze
      </Button>
      <Button label="Advance one frame" onClick={() => inspection.attempt(() => timeTravel.advanceOneFrame())}>
        One frame
      </Button>
    </>
  );
}

export function TraceButtons({ inspection, travel }: { inspection: Inspection; travel: Travel }): JSX.Element {
  const chooser = useRef<HTMLInputElement>(null);

  function exportTrace(): string {
    const { file, name } = travel.exportTrace();
    download(file, name);
    return `Exported ${name}.`;
  }

  function onChosen({ currentTarget }: TargetedEvent<HTMLInputElement>): void {
    const file = currentTarget.files?.[0];
    // So that choosing the same file again counts as a change.
    currentTarget.value = '';
    if (file) inspection.attempt(() => travel.importTrace(file), `${cut(file.name)} was not imported. `);
  }

  return (
    <>
      <Button label="Export trace" onClick={() => inspection.attempt(exportTrace, 'Nothing was exported. ')}>
        Export
      </Button>
      <Button label="Import trace" onClick={() => chooser.current?.click()}>
        Import
      </Button>
      <input ref={chooser} type="file" accept=".json,application/json" hidden onChange={onChosen} />
    </>
  );
}
