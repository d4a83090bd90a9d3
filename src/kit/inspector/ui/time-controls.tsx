import type { JSX, TargetedEvent } from 'preact';
import { useRef } from 'preact/hooks';
import type { Inspection } from '../live/inspection.ts';
import type { TimeTravel } from '../live/log/time-travel.ts';
import { cut } from '../values/describe.ts';
import { Button } from './button.tsx';

/** Long enough for a download to have begun. */
const DOWNLOAD_MS = 60_000;

interface Props {
  readonly inspection: Inspection;
  readonly timeTravel: TimeTravel;
}

export function TimeButtons({ inspection, timeTravel }: Props): JSX.Element {
  return (
    <div class="toolbar time">
      <Button
        isIdle={timeTravel.positionOf('back') === -1}
        onClick={() => inspection.attempt(() => timeTravel.step('back'))}
      >
        Step back
      </Button>
      <Button
        isIdle={timeTravel.positionOf('forward') === -1}
        onClick={() => inspection.attempt(() => timeTravel.step('forward'))}
      >
        Step forward
      </Button>
      <span class="gap" />
      <Button
        hint="Stop the game clock"
        isPressed={timeTravel.isFrozen}
        onClick={() => inspection.attempt(() => timeTravel.toggleFreeze())}
      >
        Freeze
      </Button>
      <Button onClick={() => inspection.attempt(() => timeTravel.advanceOneFrame())}>Advance one frame</Button>
    </div>
  );
}

export function TraceButtons({ inspection, timeTravel }: Props): JSX.Element {
  const chooser = useRef<HTMLInputElement>(null);

  function download(): string {
    const { file, name } = timeTravel.exportTrace();
    const href = URL.createObjectURL(file);
    Object.assign(document.createElement('a'), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
    return `Exported ${name}.`;
  }

  function onChosen({ currentTarget }: TargetedEvent<HTMLInputElement>): void {
    const file = currentTarget.files?.[0];
    // So that choosing the same file again counts as a change.
    currentTarget.value = '';
    if (file) inspection.attempt(() => timeTravel.importTrace(file), `${cut(file.name)} was not imported. `);
  }

  return (
    <>
      <Button label="Export trace" onClick={() => inspection.attempt(download, 'Nothing was exported. ')}>
        Export
      </Button>
      <Button label="Import trace" onClick={() => chooser.current?.click()}>
        Import
      </Button>
      <input ref={chooser} type="file" accept=".json,application/json" hidden onChange={onChosen} />
    </>
  );
}
