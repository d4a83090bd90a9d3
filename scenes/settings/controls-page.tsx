import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { DEFAULT_BINDINGS, entriesOf, type Rebindable } from '../../src/game/input/bindings.ts';
import { isPadButton } from '../../src/game/input/gamepad.ts';
import { buttonOf, rebind, type Slot } from '../../src/game/input/rebind.ts';
import type { GameRun } from '../game-run.ts';
import { focusedHelp } from '../ui/focus.ts';
import { Item } from '../ui/menu.tsx';
import { PadSetupPage } from './pad-setup-page.tsx';
import { Switch } from './rows.tsx';
import { Sheet, UNCHANGED } from './sheet.tsx';

const NAMES: Readonly<Record<Rebindable, string>> = {
  driveUp: 'Drive up',
  driveLeft: 'Drive left',
  driveDown: 'Drive down',
  driveRight: 'Drive right',
  aimUp: 'Aim up',
  aimLeft: 'Aim left',
  aimDown: 'Aim down',
  aimRight: 'Aim right',
  fire: 'Fire',
  mine: 'Lay a mine',
  pause: 'Pause',
  restart: 'Restart',
  mute: 'Mute',
};
const CANCELS = /^(Escape|Enter|PadB|Touch.*|.*Pointer)$/;
/** The keys to drive and aim come first in the bindings. */
const FIRST_COLUMN = 8;

function nameOf({ device, action }: Slot): string {
  return device === 'secondKeys' ? `Second player: ${NAMES[action].toLowerCase()}` : NAMES[action];
}

/** Gives a slot the button that was pressed, and says how that went. */
function bind(
  { data: { saveStore, controls } }: GameRun,
  slot: Slot,
  button: string,
): { words: string; isDone: boolean } {
  if (CANCELS.test(button)) return { words: UNCHANGED, isDone: true };
  if (isPadButton(button) !== (slot.device === 'pad'))
    return {
      words: `That needs a ${slot.device === 'pad' ? "gamepad's button" : 'key'}. ${UNCHANGED}`,
      isDone: true,
    };

  const result = rebind(controls.bindings, slot, button);
  if (!result) return { words: `${controls.labelOf(button)} cannot be used for that. Press another.`, isDone: false };

  const { bindings, displaced } = result;
  const labelOf = (of: Slot): string => controls.labelOf(buttonOf(bindings, of));
  const swap = displaced ? ` "${nameOf(displaced)}" had that, and is now ${labelOf(displaced)}.` : '';
  saveStore.saveSettings({ bindings });
  return { words: `"${nameOf(slot)}" is now ${labelOf(slot)}.${swap}`, isDone: true };
}

export function ControlsPage({ run }: { run: GameRun }): JSX.Element {
  const { saveStore, controls } = run.data;
  const [waiting, setWaiting] = useState<Slot>();
  const [news, setNews] = useState('');
  const [isSettingUp, setSettingUp] = useState(false);

  useLayoutEffect(() => {
    if (!waiting) return undefined;
    const stop = controls.capture((button) => {
      const { words, isDone } = bind(run, waiting, button);
      setNews(words);
      if (!isDone) return;
      stop();
      setWaiting(undefined);
    });
    return stop;
  }, [waiting]);

  // What a phone can use comes first. Rows stay where they are if another device is then picked up.
  const [isForTouch] = useState(controls.device === 'touch');

  function rowsOf(device: Slot['device']): JSX.Element[] {
    return entriesOf(controls.bindings[device]).map(([action, button]) => {
      const isWaiting = waiting?.device === device && waiting.action === action;
      const thing = device === 'pad' ? 'button' : 'key';
      const stopWaiting = (): void => {
        setWaiting(undefined);
        setNews('');
      };
      const wait = (): void => {
        const cancel = controls.device === 'touch' ? 'A tap' : device === 'pad' ? 'B' : 'Esc or Enter';
        setWaiting({ device, action });
        setNews(`Press the new ${thing} for "${nameOf({ device, action })}". ${cancel} cancels.`);
      };

      return (
        <button
          key={action}
          type="button"
          class="slab row"
          aria-label={
            device === 'secondKeys' ? `${nameOf({ device, action })}, ${controls.labelOf(button)}` : undefined
          }
          data-help={`Choose this to change the ${thing}. One that is taken swaps places.`}
          onClick={isWaiting ? stopWaiting : wait}
          onBlur={stopWaiting}
        >
          {NAMES[action]} <span class="cap">{isWaiting ? '…' : controls.labelOf(button)}</span>
        </button>
      );
    });
  }

  function reset(): void {
    saveStore.saveSettings({ bindings: DEFAULT_BINDINGS, swapSticks: false, pads: [] });
    setNews('Every key and button is back as it was at first.');
  }

  function endSetup(words: string): void {
    setSettingUp(false);
    setNews(words);
  }
  if (isSettingUp) return <PadSetupPage run={run} onEnd={endSetup} />;

  const keys = rowsOf('keys');
  const sticks = (
    <>
      <h3>Gamepad and touch</h3>
      <Switch
        label="Swap the sticks"
        help="The right stick drives, and the left aims."
        value={saveStore.settings.swapSticks}
        onChange={(swapSticks) => saveStore.saveSettings({ swapSticks })}
      />
      <Switch
        label="Rumble"
        help="A gamepad or a phone shakes at a hit, if it can."
        value={saveStore.settings.rumble}
        onChange={(rumble) => saveStore.saveSettings({ rumble })}
      />
    </>
  );
  return (
    <Sheet run={run} isWide title="Controls" help={news || focusedHelp()}>
      <div>
        {isForTouch && sticks}
        <h3>Keys to drive and aim</h3>
        {keys.slice(0, FIRST_COLUMN)}
      </div>
      <div>
        <h3>Other keys</h3>
        {keys.slice(FIRST_COLUMN)}
      </div>
      <div>
        <h3>Second player's keys</h3>
        {rowsOf('secondKeys')}
      </div>
      <div>
        <h3>Gamepad</h3>
        {rowsOf('pad')}
        <Item run={run} item={{ label: 'Set up a gamepad', act: () => setSettingUp(true), opensPage: true }} />
        {!isForTouch && sticks}
        <h3>All</h3>
        <Item run={run} item={{ label: 'Reset', act: reset }} />
      </div>
    </Sheet>
  );
}
