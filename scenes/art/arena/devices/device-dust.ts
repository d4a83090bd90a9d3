import type { World, WorldEvent } from '../../../../src/game/world/world.ts';
import { tilesToPixels } from '../arena-space.ts';
import type { Counts, Effects } from '../effects.ts';

/** By a device's kind, and the state that it enters. */
const PUFFS: Readonly<Record<string, Counts>> = {
  'switch turningOn': { spark: 9 },
  'switch turningOff': { spark: 4, smoke: 3 },
  'gate opening': { smoke: 3 },
  'gate closed': { smoke: 6 },
  'bridge open': { smoke: 2 },
  'bridge closed': { smoke: 3 },
  'mirror turned': { spark: 3 },
  'mirror resting': { spark: 3 },
  'portal open': { spark: 8 },
  'portal shut': { smoke: 5 },
  'barrel burning': { flame: 4, spark: 5 },
  'barrel standing': { smoke: 7 },
};

/** On every tile of a device that has changed. */
export function raiseDust(effects: Effects, { devices }: World, event: WorldEvent): void {
  if (event.type !== 'deviceChanged') return;
  const counts = PUFFS[`${event.kind} ${event.to}`];
  const parts = devices.find(({ id }) => id === event.deviceId)?.parts ?? [];
  if (counts) for (const { at } of parts) effects.burst(tilesToPixels(at), counts);
}
