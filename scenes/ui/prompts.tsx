import type { JSX } from 'preact';
import type { Controls } from '../../src/game/input/controls.ts';
import { type Control, capsFor } from '../../src/game/input/key-caps.ts';

/** A control, and what it does here. */
export type Prompt = readonly [Control, string];

/** What controls do in a battle where that is not the usual. */
export type Meanings = Readonly<Partial<Record<Control, string>>>;

const BATTLE_PROMPTS: readonly Prompt[] = [
  ['move', 'Drive'],
  ['aim', 'Aim'],
  ['fire', 'Fire'],
  ['mine', 'Mine'],
  ['pause', 'Pause'],
];

/** Touch has no button to restart with, but the one in the pause menu. */
export function battlePrompts({ device }: Controls): readonly Prompt[] {
  return device === 'touch' ? BATTLE_PROMPTS : [...BATTLE_PROMPTS, ['restart', 'Restart']];
}

/** Key caps and their meanings, for the device in use. */
export function Prompts({ controls, prompts }: { controls: Controls; prompts: readonly Prompt[] }): JSX.Element | null {
  if (prompts.length === 0) return null;
  const caps = capsFor(controls);

  return (
    <ul class="prompts">
      {prompts.map(([control, meaning]) => (
        <li key={control}>
          {caps[control].map((cap) => (
            <kbd key={cap}>{cap}</kbd>
          ))}
          <span>{meaning}</span>
        </li>
      ))}
    </ul>
  );
}
