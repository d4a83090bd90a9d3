import type { InspectorOptions } from 'finite-front/inspector';
import { type AnyActor, type AnyStateMachine, createActor } from 'xstate';
import { BRAINS } from '../../../machines/brains/index.ts';
import { pathOf } from '../../../machines/brains/state-table.ts';
import type { BattleFeed, Showing } from '../../game/replay/battle-feed.ts';
import { brainStateOf } from '../../game/world/enemies/brain.ts';
import { ticks } from '../../game/world/time.ts';
import type { Enemy, WorldEvent } from '../../game/world/world.ts';

/** The world ends each delay itself. */
const NO_CLOCK = { setTimeout: () => 0, clearTimeout: () => {} };

function actorFor(enemy: Enemy, showing: Showing): AnyActor {
  const machine: AnyStateMachine = BRAINS[enemy.kind];
  const [phase = '', inner] = enemy.state.split('.');
  const snapshot = machine.resolveState({ value: inner === undefined ? phase : { [phase]: inner }, context: {} });
  const actor = createActor(machine, { id: `${enemy.kind} ${enemy.id}`, snapshot, clock: NO_CLOCK }).start();

  // An event from the inspector moves the real enemy too.
  actor.subscribe((next) => pathOf(next) === enemy.state || showing.edit?.(enemy.id, pathOf(next)));
  return actor;
}

interface Brains extends Required<Pick<InspectorOptions, 'delayOf'>> {
  list(): AnyActor[];
  actorOf(enemy: Enemy): AnyActor | undefined;
}

/** Keeps an actor in step with the brain of each enemy on screen, for the inspector. */
export function watchBrains(battleFeed: BattleFeed): Brains {
  const actors = new Map<Enemy, AnyActor>();

  function follow(showing: Showing | undefined, events: readonly WorldEvent[]): void {
    for (const [enemy, actor] of actors) {
      const change = events.find((event) => event.type === 'brainChanged' && event.tankId === enemy.id);
      const isThere = showing?.world.enemies.includes(enemy);
      if (isThere && change?.type === 'brainChanged') actor.send({ type: change.eventType });

      // A seek in the viewer moves a brain with no event.
      if (isThere && pathOf(actor.getSnapshot()) === enemy.state) continue;
      actors.delete(enemy);
      actor.stop();
    }
    for (const enemy of showing?.world.enemies ?? [])
      if (showing && !actors.has(enemy)) actors.set(enemy, actorFor(enemy, showing));
  }

  battleFeed.subscribe(follow);
  follow(battleFeed.showing, []);

  return {
    list: () => [...actors.values()],
    actorOf: (enemy) => actors.get(enemy),
    delayOf(actor) {
      const [enemy] = [...actors].find(([, its]) => its === actor) ?? [];
      const delay = enemy && brainStateOf(enemy).delay;
      if (!enemy || !delay) return undefined;
      return {
        event: { type: delay.eventType },
        ms: delay.ms,
        msLeft: Math.max(delay.ms - (1000 * enemy.ticksInState) / ticks(1), 0),
      };
    },
  };
}
