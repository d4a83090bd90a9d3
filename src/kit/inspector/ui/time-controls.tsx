import type { JSX, TargetedEvent } from 'preact';
import { useRef } from 'preact/hooks';
import type { Inspection } from '../live/inspection.ts';
import type { Timeline } from '../live/timeline.ts';
import { cut } from '../values/describe.ts';
import { Button } from './button.tsx';

/** Long enough for a download to have begun. */
const DOWNLOAD_MS = 60_000;

interface Props {
  readonly inspection: Inspection;
  readonly timeline: Timeline;
}

export function TimeButtons({ inspection, timeline }: Props): JSX.Element {
  const { journal } = inspection;

  return (
    <div class="toolbar time">
      <Button isIdle={journal.back === -1} onClick={() => inspection.attempt(() => timeline.step('back'))}>
        Step back
      </Button>
      <Button isIdle={journal.forward === -1} onClick={() => inspection.attempt(() => timeline.step('forward'))}>
        Step forward
      </Button>
      <span class="gap" />
      <Button
        hint="Stop the game clock"
        isPressed={timeline.isFrozen}
        onClick={() => inspection.attempt(() => timeline.toggleFreeze())}
      >
        Freeze
      </Button>
      <Button onClick={() => inspection.attempt(() => timeline.advanceOneFrame())}>Advance one frame</Button>
    </div>
  );
}

export function TraceButtons({ inspection, timeline }: Props): JSX.Element {
  const chooser = useRef<HTMLInputElement>(null);

  function download(): string {
    const { file, name } = timeline.exportTrace();
    const href = URL.createObjectURL(file);
    Object.assign(document.createElement('a'), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
    return `Exported ${name}.`;
  }

  function onChosen({ currentTarget }: TargetedEvent<HTMLInputElement>): void {
    const file = currentTarget.files?.[0];
    // So that choosing the same file again counts as a change.
    currentTarget.value = '';
    if (file) inspection.attempt(() => timeline.importTrace(file), `${cut(file.name)} was not imported. `);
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
