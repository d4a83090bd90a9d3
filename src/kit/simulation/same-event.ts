import type { AnyEventObject, AnyMachineSnapshot } from 'xstate';
import { eventFromSameChild } from '../chart/family.ts';
import { Fingerprints } from './fingerprints.ts';

type Sampler = (snapshot: AnyMachineSnapshot) => AnyEventObject[];

const origins = new WeakMap<AnyEventObject, { sampler: Sampler; index: number }>();

/** Makes the events for a snapshot, and remembers how, so that each can be made again for another. */
export function sampleAt(snapshot: AnyMachineSnapshot, sampler: Sampler): AnyEventObject[] {
  const events = sampler(snapshot);
  for (const [index, event] of events.entries()) origins.set(event, { sampler, index });
  return events;
}

function resampled(event: AnyEventObject, from: AnyMachineSnapshot, to: AnyMachineSnapshot): AnyEventObject {
  const { sampler, index = 0 } = origins.get(event) ?? {};
  if (!sampler) return event;

  // One that gives something new each time would not give the same sample, but another.
  const prints = new Fingerprints();
  return prints.of(sampler(from)[index]) === prints.of(event) ? (sampleAt(to, sampler)[index] ?? event) : event;
}

/** An event for one snapshot, as it would be for another of the same situation, where items and children have other ids. */
export function sameEventAt(event: AnyEventObject, from: AnyMachineSnapshot, to: AnyMachineSnapshot): AnyEventObject {
  return from === to ? event : eventFromSameChild(resampled(event, from, to), from, to);
}
