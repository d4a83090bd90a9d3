import { type AnyActor, type AnyStateMachine, createActor } from 'xstate';
import { BRAINS } from '../../../machines/brains/index.ts';
import { pathOf } from '../../../machines/brains/state-table.ts';
import type { BattleFeed } from '../../game/world/battle-feed.ts';
import type { Enemy } from '../../game/world/world.ts';

/** The world ends each delay itself. */
const NO_CLOCK = { setTimeout: () => 0, clearTimeout: () => {} };

function actorFor(enemy: Enemy): AnyActor {
  const machine: AnyStateMachine = BRAINS[enemy.kind];
  const [phase = '', inner] = enemy.state.split('.');
  const snapshot = machine.resolveState({ value: inner === undefined ? phase : { [phase]: inner }, context: {} });
  const actor = createActor(machine, { id: `${enemy.kind} ${enemy.id}`, snapshot, clock: NO_CLOCK }).start();

  // An event from the inspector moves the real enemy too.
  actor.subscribe((next) => {
    if (pathOf(next) !== enemy.state) Object.assign(enemy, { state: pathOf(next), ticksInState: 0 });
  });
  return actor;
}

/** Keeps an actor in step with the brain of each enemy on screen, for the inspector. Returns a way to list them. */
export function watchBrains(battleFeed: BattleFeed): () => AnyActor[] {
  const actors = new Map<Enemy, AnyActor>();

  battleFeed.subscribe((world, events) => {
    for (const [enemy, actor] of actors) {
      const change = events.find((event) => event.type === 'brainChanged' && event.tankId === enemy.id);
      if (!world?.enemies.includes(enemy)) {
        actors.delete(enemy);
        actor.stop();
      } else if (change?.type === 'brainChanged') {
        actor.send({ type: change.eventType });
      }
    }
    for (const enemy of world?.enemies ?? []) if (!actors.has(enemy)) actors.set(enemy, actorFor(enemy));
  });
  return () => [...actors.values()];
}
