import type { Level } from '../../../../machines/level.ts';
import { stanceOf } from '../../../../src/game/world/enemies/brain.ts';
import { starsAmong } from '../../../../src/game/world/goals.ts';
import { isConcealed } from '../../../../src/game/world/hiding.ts';
import { distanceUntilNear } from '../../../../src/game/world/ray.ts';
import { signalledPaths } from '../../../../src/game/world/signals.ts';
import { isBoss } from '../../../../src/game/world/tank-kinds.ts';
import { distance, type Vector } from '../../../../src/game/world/vector.ts';
import { type Enemy, livingPlayers, livingTargets, type World } from '../../../../src/game/world/world.ts';
import type { SpriteName } from '../../sprite-names.ts';

/** Something that a player should know the way to. */
export interface Sight {
  readonly at: Vector;
  readonly icon: SpriteName;
  readonly role: 'goal' | 'ally' | 'threat';
}

type IsUnseen = (point: Vector) => boolean;

/** In tiles: a signalled strike that passes so near to a player or an ally is meant for them. */
const THREATENS_WITHIN = 2;
/** Pointers of each sort. */
const MOST = { threats: 3, stars: 2, enemies: 3 };
const HAS_FLAG: readonly Level['goal'][] = ['reachExit', 'escortTruck'];

export function exitsShown({ goal, layout }: Level): readonly Vector[] {
  return HAS_FLAG.includes(goal) ? layout.exits : [];
}

function isAboutToStrike(world: World, enemy: Enemy): boolean {
  const { signal } = stanceOf(enemy);
  if (signal === 'flash') return true;
  return signalledPaths(world, enemy).some((path) =>
    livingTargets(world).some(({ at }) => Number.isFinite(distanceUntilNear(path, at, THREATENS_WITHIN))),
  );
}

/** What is out of sight and matters, the most pressing first. It gives away no hidden enemy, and no secret. */
export function sightsIn(world: World, isUnseen: IsUnseen): Sight[] {
  const { level, ally, shells, pickups } = world;
  const { goal } = level;
  const players = livingPlayers(world);
  const reach = ({ at }: { at: Vector }): number => Math.min(...players.map((player) => distance(player.at, at)));
  const nearest = (sights: readonly Sight[], count: number): Sight[] =>
    (count > 0 ? sights : [])
      .filter(({ at }) => isUnseen(at))
      .map((sight) => ({ sight, away: reach(sight) }))
      .sort((a, b) => a.away - b.away)
      .slice(0, count)
      .map(({ sight }) => sight);
  const asSights = (enemies: readonly Enemy[], role: Sight['role']): Sight[] =>
    enemies.map(({ at, kind }) => ({ at, icon: `${kind}-hull`, role }));

  const enemies = world.enemies.filter((enemy) => !isConcealed(world, enemy));
  const striking = enemies.filter((enemy) => isUnseen(enemy.at) && isAboutToStrike(world, enemy));
  const others = enemies.filter((enemy) => !striking.includes(enemy));
  const rockets = shells.flatMap(({ at, follows }): Sight[] =>
    follows === undefined ? [] : [{ at, icon: 'rocket', role: 'threat' }],
  );
  const stars = starsAmong(pickups).map(({ at }): Sight => ({ at, icon: 'star', role: 'goal' }));
  const exits = exitsShown(level).map((at): Sight => ({ at, icon: 'goal-flag', role: 'goal' }));
  const isHunt =
    goal === 'defendBase' ||
    (goal === 'destroyAll' && (enemies.length <= MOST.enemies || enemies.every(({ at }) => isUnseen(at))));

  return [
    ...nearest(ally ? [{ at: ally.at, icon: `${ally.kind}-hull`, role: 'ally' }] : [], 1),
    ...nearest([...rockets, ...asSights(striking, 'threat')], MOST.threats),
    ...nearest(
      asSights(
        others.filter(({ kind }) => isBoss(kind)),
        'goal',
      ),
      MOST.enemies,
    ),
    ...nearest(exits, Number(exits.every(({ at }) => isUnseen(at)))),
    ...nearest(
      isHunt
        ? asSights(
            others.filter(({ kind }) => !isBoss(kind)),
            'goal',
          )
        : [],
      MOST.enemies,
    ),
    ...nearest(stars, goal === 'collectAll' ? MOST.stars : Number(stars.every(({ at }) => isUnseen(at)))),
  ];
}
