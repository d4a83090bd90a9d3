import { type AnyActor, type AnyStateMachine, createActor } from 'xstate';
import { BRAINS } from '../../machines/brains/index.ts';
import { pathOf } from '../../machines/brains/reflexes.ts';
import type { Enemy, Happening, World } from '../../src/game/world/world.ts';
import { battleWatchers } from '../views/battle-watchers.ts';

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
export function watchBrains(): () => AnyActor[] {
  const actors = new Map<Enemy, AnyActor>();

  battleWatchers.add((world: World | undefined, happenings: readonly Happening[]) => {
    for (const [enemy, actor] of actors) {
      const thought = happenings.find((happening) => happening.type === 'thought' && happening.tankId === enemy.id);
      if (!world?.enemies.includes(enemy)) {
        actors.delete(enemy);
        actor.stop();
      } else if (thought?.type === 'thought') {
        actor.send({ type: thought.eventType });
      }
    }
    for (const enemy of world?.enemies ?? []) if (!actors.has(enemy)) actors.set(enemy, actorFor(enemy));
  });
  return () => [...actors.values()];
}
