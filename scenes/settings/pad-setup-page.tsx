import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { isPadButton } from '../../src/game/input/gamepad.ts';
import { PadSetup, SETUP_STEPS } from '../../src/game/input/pad-setup.ts';
import { MOST_PADS } from '../../src/game/save/settings.ts';
import type { GameRun } from '../game-run.ts';
import { UNCHANGED } from './sheet.tsx';

const TITLE = 'Set up a gamepad';

/** Asks for each part of a pad in turn. `onEnd` is given words on how that went. */
export function PadSetupPage({ run, onEnd }: { run: GameRun; onEnd(words: string): void }): JSX.Element {
  const { controls, saveStore } = run.data;
  const [setup] = useState(() => new PadSetup());
  const cancel = (): void => onEnd(UNCHANGED);

  // Until it is set up, nobody knows what the pad's buttons mean.
  useLayoutEffect(
    () =>
      controls.capture((button) => {
        const actions = isPadButton(button) ? [] : controls.actionsOf(button);
        if (actions.includes('back')) cancel();
        if (actions.includes('confirm')) setup.skip();
      }),
    [],
  );

  // It is drawn on every frame.
  useLayoutEffect(() => {
    setup.look(controls.pads.states);
    const { result } = setup;
    if (!result) return;

    const { pad } = result;
    const others = saveStore.settings.pads.filter(({ id }) => id !== pad?.id);
    if (pad) saveStore.saveSettings({ pads: [pad, ...others].slice(0, MOST_PADS) });
    onEnd(pad ? 'The gamepad is set up.' : UNCHANGED);
  });

  const [, request] = SETUP_STEPS[setup.step] ?? [];
  const isConnected = controls.pads.states.length > 0;

  return (
    <div class="sheet question" role="dialog" aria-label={TITLE}>
      <div>
        <h2>{TITLE}</h2>
        <p class="request" aria-live="polite">
          {isConnected ? `${request}, and let go.` : 'Connect a gamepad, and press any of its buttons.'}
        </p>
        <p>
          Step {Math.min(setup.step + 1, SETUP_STEPS.length)} of {SETUP_STEPS.length}. A D-pad will do for a stick.
        </p>
        <button type="button" class="slab" onClick={() => setup.skip()}>
          Skip this one
        </button>
        <button type="button" class="slab" onClick={cancel}>
          Cancel
        </button>
      </div>
    </div>
  );
}
