import type { OwnBrain } from '../../../machines/brains/own-brain.ts';
import type { Goal } from '../../../machines/level.ts';
import { isBoss } from '../world/tank-kinds.ts';
import type { Details, Plan, Thing } from './plan.ts';

/** Keeps the par within the time. Nobody can survive faster, and any other goal starts with half. */
export function withDetails(plan: Plan, changes: Partial<Details>): Plan {
  const { shells, brains, ...details } = { ...plan.details, ...changes };
  const wanted = changes.par ?? (plan.details.goal === 'survive' ? Math.ceil(details.seconds / 2) : details.par);
  const par = details.goal === 'survive' ? details.seconds : Math.min(wanted, details.seconds);
  return { ...plan, details: { ...details, par, ...(shells && { shells }), ...(brains?.length && { brains }) } };
}

function likelyGoalOf({ things }: Plan): Goal {
  const has = (name: Thing['name']): boolean => things.some((thing) => thing.name === name);
  const enemies = things.filter((thing) => thing.role === 'enemy');

  if (has('truck')) return 'escortTruck';
  if (has('base')) return 'defendBase';
  if (enemies.some(({ name }) => isBoss(name))) return 'beatBoss';
  if (has('exit')) return 'reachExit';
  if (enemies.length > 0) return 'destroyAll';
  return has('star') ? 'collectAll' : 'survive';
}

/** The goal follows what is on the map, until the maker chooses another. */
export function withGoalFollowing(before: Plan, after: Plan): Plan {
  const goal = likelyGoalOf(after);
  const follows = before.details.goal === likelyGoalOf(before) && goal !== before.details.goal;
  return follows ? withDetails(after, { goal }) : after;
}

/** Replaces a brain, or adds one after the last. Its enemies take its body. */
export function withBrain(plan: Plan, position: number, brain: OwnBrain): Plan {
  return {
    ...withDetails(plan, { brains: (plan.details.brains ?? []).toSpliced(position, 1, brain) }),
    things: plan.things.map((thing) =>
      thing.role === 'enemy' && thing.brain === position ? { ...thing, name: brain.body } : thing,
    ),
  };
}

/** Its enemies stay, and think as their kind does. */
export function withoutBrain(plan: Plan, position: number): Plan {
  return {
    ...withDetails(plan, { brains: plan.details.brains?.toSpliced(position, 1) }),
    things: plan.things.map((thing) => {
      if (thing.brain === undefined || thing.brain < position) return thing;
      return { ...thing, brain: thing.brain === position ? undefined : thing.brain - 1 };
    }),
  };
}
