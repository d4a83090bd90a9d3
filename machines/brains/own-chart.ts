import type { AnyStateMachine } from 'xstate';
import type { StateTable, TableRow } from '../state-table.ts';
import type { OwnBrain } from './own-brain.ts';
import { brain as brainSetup, type Percept, type Stance } from './percepts-and-stances.ts';

const LOOKALIKES: Readonly<Record<string, string>> = { '.': '·', '#': '♯', '\\': '∖', '*': '∗' };

/** A name with nothing in it that XState takes for a path, an id or a wildcard, or that every object has already. */
function keyOf(name: string): string {
  const key = [...name.trim()].map((letter) => LOOKALIKES[letter] ?? letter).join('') || 'state';
  return key in Object.prototype ? `${key}′` : key;
}

/** What a world calls each state: its name, as near as may be while no two are alike. */
export function stateKeysOf({ states }: OwnBrain): string[] {
  const keys: string[] = [];
  for (const { name } of states) {
    let key = keyOf(name);
    while (keys.includes(key)) key += '′';
    keys.push(key);
  }
  return keys;
}

/** The table that the world follows. It needs no machine, since the brain is flat already. */
export function ownTableOf(brain: OwnBrain): StateTable<Percept, Stance> {
  const keys = stateKeysOf(brain);
  const keyAt = (index: number): string => keys[index] ?? '';
  const rows = brain.states.map(({ stance, on, after }, index): [string, TableRow<Percept, Stance>] => [
    keyAt(index),
    {
      stance,
      percepts: on.map(({ percept, to }) => [percept, keyAt(to)]),
      delay: after && {
        ms: after.ms,
        eventType: `xstate.after.${after.ms}.${keyOf(brain.name)}.${keyAt(index)}`,
        next: keyAt(after.to),
      },
    },
  ]);
  return { initial: keyAt(0), states: new Map(rows) };
}

/** The same brain as a machine, for the inspector. */
export function ownMachineOf(brain: OwnBrain): AnyStateMachine {
  const { initial, states } = ownTableOf(brain);
  const configs = [...states].map(([key, { stance, percepts, delay }]) => [
    key,
    { meta: stance, on: Object.fromEntries(percepts.toReversed()), after: delay ? { [delay.ms]: delay.next } : {} },
  ]);
  return brainSetup.createMachine({ id: keyOf(brain.name), initial, states: Object.fromEntries(configs) });
}
