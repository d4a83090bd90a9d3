import type { OwnState } from '../../../../machines/brains/own-brain.ts';
import { nameOfState } from '../../../../machines/brains/words.ts';
import type { DeviceKind } from '../../../../machines/devices.ts';
import type { Level } from '../../../../machines/level.ts';
import { PARTS } from '../../world/devices/parts.ts';
import { quote } from '../tiled/map-error.ts';
import type { Fault } from './fault.ts';

interface Need {
  readonly words: string;
  /** Any one will do. */
  readonly devices: readonly DeviceKind[];
  isOf(state: OwnState): boolean;
}

const NEEDS: readonly Need[] = [
  {
    words: 'a switch',
    devices: ['switch'],
    isOf: ({ stance: { move, aim, deed } }) =>
      move === 'toSwitch' || aim === 'switch' || deed === 'flipSwitches' || deed === 'resetSwitches',
  },
  { words: 'a pair of portals', devices: ['portal'], isOf: ({ stance }) => stance.deed === 'jump' },
  { words: 'a barrel', devices: ['barrel'], isOf: ({ on }) => on.some(({ percept }) => percept === 'isStaggered') },
  {
    words: 'a mirror or a portal, by which to be hit',
    devices: ['mirror', 'portal'],
    isOf: ({ stance }) => stance.armour === 'straight',
  },
];

/** The devices that a maker's brain counts on, and that its level lacks. */
export function* unmetBrainNeeds({ brains = [], layout: { enemies, devices = [] } }: Level): Generator<Fault> {
  const present = new Set(devices.map(({ name }) => PARTS[name].kind));

  for (const [index, brain] of brains.entries()) {
    const at = enemies.find((enemy) => enemy.brain === index)?.at;
    for (const { words, devices: kinds, isOf } of NEEDS) {
      const state = brain.states.findIndex(isOf);
      if (!at || state < 0 || kinds.some((kind) => present.has(kind))) continue;
      const names = `${quote(brain.name)}, ${quote(nameOfState(brain, state))}`;
      yield { message: `In the brain ${names} needs ${words}, and the map has none.`, at };
    }
  }
}
