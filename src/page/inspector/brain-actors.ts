import type { InspectorOptions } from 'finite-front/inspector';
import { type AnyActor, type AnyStateMachine, createActor } from 'xstate';
import { BRAINS } from '../../../machines/brains/index.ts';
import type { OwnBrain } from '../../../machines/brains/own-brain.ts';
import { ownMachineOf } from '../../../machines/brains/own-chart.ts';
import { DEVICES } from '../../../machines/devices.ts';
import { pathOf } from '../../../machines/state-table.ts';
import type { BattleFeed, Showing } from '../../game/replay/battle-feed.ts';
import { deviceStateOf } from '../../game/world/devices/devices.ts';
import { brainStateOf } from '../../game/world/enemies/brain.ts';
import { ticks } from '../../game/world/time.ts';
import type { Device, Enemy, WorldEvent } from '../../game/world/world.ts';

/** The world ends each delay itself. */
const NO_CLOCK = { setTimeout: () => 0, clearTimeout: () => {} };

/** What has a chart of its own. */
type Thinker = Enemy | Device;

function changeOf({ id }: Thinker, events: readonly WorldEvent[]): string | undefined {
  const changes = events.flatMap((event) =>
    event.type === 'brainChanged' || event.type === 'deviceChanged' ? event : [],
  );
  return changes.find((event) => ('tankId' in event ? event.tankId : event.deviceId) === id)?.eventType;
}

const ownMachines = new WeakMap<OwnBrain, AnyStateMachine>();

function machineOf(thinker: Thinker): AnyStateMachine {
  if ('parts' in thinker) return DEVICES[thinker.kind];
  const { kind, brain } = thinker;
  if (!brain) return BRAINS[kind];

  const machine = ownMachines.get(brain) ?? ownMachineOf(brain);
  ownMachines.set(brain, machine);
  return machine;
}

function actorFor(thinker: Thinker, showing: Showing): AnyActor {
  const machine = machineOf(thinker);
  const [phase = '', inner] = thinker.state.split('.');
  const snapshot = machine.resolveState({ value: inner === undefined ? phase : { [phase]: inner }, context: {} });
  const actor = createActor(machine, { id: `${thinker.kind} ${thinker.id}`, snapshot, clock: NO_CLOCK }).start();

  // An event from the inspector moves the real enemy too.
  actor.subscribe((next) => pathOf(next) === thinker.state || showing.edit?.(thinker.id, pathOf(next)));
  return actor;
}

interface Brains extends Required<Pick<InspectorOptions, 'delayOf'>> {
  list(): AnyActor[];
  actorOf(thinker: Thinker): AnyActor | undefined;
}

/** Keeps an actor in step with the brain of each enemy on screen, and with each device, for the inspector. */
export function watchBrains(battleFeed: BattleFeed): Brains {
  const actors = new Map<Thinker, AnyActor>();

  function follow(showing: Showing | undefined, events: readonly WorldEvent[]): void {
    const present = new Set(showing ? [...showing.world.enemies, ...showing.world.devices] : []);
    for (const [thinker, actor] of actors) {
      const [type, isThere] = [changeOf(thinker, events), present.has(thinker)];
      if (isThere && type) actor.send({ type });

      // A seek in the viewer moves a brain with no event.
      if (isThere && pathOf(actor.getSnapshot()) === thinker.state) continue;
      actors.delete(thinker);
      actor.stop();
    }
    for (const thinker of present) if (showing && !actors.has(thinker)) actors.set(thinker, actorFor(thinker, showing));
  }

  battleFeed.subscribe(follow);
  follow(battleFeed.showing, []);

  return {
    list: () => [...actors.values()],
    actorOf: (thinker) => actors.get(thinker),
    delayOf(actor) {
      const [thinker] = [...actors].find(([, its]) => its === actor) ?? [];
      const delay = thinker && ('parts' in thinker ? deviceStateOf(thinker) : brainStateOf(thinker)).delay;
      if (!thinker || !delay) return undefined;
      return {
        event: { type: delay.eventType },
        ms: delay.ms,
        msLeft: Math.max(delay.ms - (1000 * thinker.ticksInState) / ticks(1), 0),
      };
    },
  };
}
