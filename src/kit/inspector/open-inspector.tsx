import type { Inspector, InspectorOptions } from './inspector.ts';
import type { Inspected } from './live/actors/inspected.ts';
import { Inspection } from './live/inspection.ts';
import { PopOut } from './pop-out/pop-out.ts';
import { Dock } from './ui/dock.tsx';
import { createShell } from './ui/shell.ts';

export const DESTROYED = 'This inspector has been destroyed.';

/** Puts an inspector on the page. */
export function openInspector(inspected: Inspected, options: InspectorOptions): Inspector {
  const inspection = new Inspection(inspected, options);
  const popOut =
    options.viewerUrl === undefined ? undefined : new PopOut(inspection, new URL(options.viewerUrl, document.baseURI));
  const onPopOut = popOut && (() => inspection.attempt(() => popOut.open()));
  const shell = createShell();
  let phase: 'open' | 'closed' | 'destroyed' = 'open';

  function checkAlive(): void {
    if (phase === 'destroyed') throw new Error(DESTROYED);
  }

  function setOpen(isOpen: boolean): void {
    checkAlive();
    phase = isOpen ? 'open' : 'closed';
    if (isOpen) inspection.open();
    else inspection.release();
    shell.draw(
      <Dock
        inspection={inspection}
        isOpen={isOpen}
        beside={options.beside}
        switches={options.switches ?? {}}
        onPopOut={onPopOut}
        onClose={() => setOpen(false)}
      />,
    );
  }

  setOpen(true);
  return {
    get isOpen() {
      return phase === 'open';
    },
    set isOpen(isOpen) {
      setOpen(Boolean(isOpen));
    },
    show(actor) {
      checkAlive();
      inspection.show(actor);
    },
    destroy() {
      if (phase === 'destroyed') return;
      phase = 'destroyed';
      popOut?.close();
      shell.destroy();
      inspection.destroy();
    },
  };
}
