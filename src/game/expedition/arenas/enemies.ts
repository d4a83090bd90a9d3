import type { Road } from '../../../../machines/expedition/roads.ts';
import type { EnemyKind, Goal, Spawn, Vector } from '../../../../machines/level.ts';
import { shuffled } from '../../../../machines/random.ts';
import { type Dice, markAt, placesOf, twinsAmong } from './drawing.ts';
import { OPEN_GROUND } from './marks.ts';
import { nearestFirst, type Site } from './site.ts';
import { allowsMortars, squadsFor } from './squads.ts';

interface Assault {
  /** Each wave's second, and its budget at a threat of 1. */
  readonly waves: readonly (readonly [seconds: number, budget: number])[];
  /** The seconds after which an enemy is back, if it is. */
  readonly returns?: number;
}

// biome-ignore format: a row for each goal
const ASSAULTS: Readonly<Record<Goal, Assault>> = {
  destroyAll: { waves: [[0, 4], [8, 4], [16, 4.5], [24, 4.5]] },
  defendBase: { waves: [[0, 3.5], [8, 3], [16, 3.5], [24, 3.5]] },
  escortTruck: { waves: [[0, 2.3], [6, 2], [12, 2], [18, 1.8]] },
  survive: { waves: [[0, 2], [7, 3], [16, 3]], returns: 5 },
  collectAll: { waves: [[0, 4], [7, 3]], returns: 7 },
  reachExit: { waves: [[0, 5], [7, 3.5]], returns: 8 },
  beatBoss: { waves: [[8, 0.9], [17, 1.2], [27, 1.3]], returns: 11 },
};
/** With these, no wave outgrows the arena or the limit on enemies. */
const MOST = { threat: 10, enemies: 96, sentries: 6, haste: 0.25 };
/** From this threat on, waves also come faster. */
const HASTENS_FROM = 6;
/** These reach a start round corners, so none is there at first. */
const INDIRECT: readonly EnemyKind[] = ['mortar', 'sniper', 'rocketeer'];
const FIRST_INDIRECT_SECONDS = 5;

/** Crowds grow slowly. It is veterans that keep up with upgrades. */
function threatOf({ number, danger, rank }: Road): number {
  return (1.15 + 0.13 * number + 0.017 * number * number) * (1 + 0.06 * (danger - 1)) * (1 + 0.15 * (rank - 1));
}

function postsOf(dice: Dice, { drawing, isSafe }: Site, road: Road, threat: number): Spawn[] {
  const most = road.goal === 'reachExit' ? 2 * MOST.sentries : Math.min(Math.floor(3 * threat), MOST.sentries);
  const pits = shuffled(dice, placesOf(drawing, 'o').filter(isSafe));
  const mortars = pits.slice(0, allowsMortars(road) ? Math.floor(threat) : 0);
  const sentries = [...pits.slice(mortars.length), ...shuffled(dice, twinsAmong(placesOf(drawing, 's'))).flat()];
  return [
    ...mortars.map((at, index): Spawn => ({ kind: 'mortar', at, arriveSeconds: FIRST_INDIRECT_SECONDS + 9 * index })),
    ...sentries
      .filter(isSafe)
      .slice(0, most)
      .map((at): Spawn => ({ kind: 'sentry', at })),
  ];
}

/** Those at their posts, and then the waves, each squad by the next gateway. */
export function enemiesFor(dice: Dice, site: Site, road: Road): Spawn[] {
  const { drawing, route, hidden } = site;
  const { waves, returns } = ASSAULTS[road.goal];
  const threat = Math.min(threatOf(road), MOST.threat);
  const haste = Math.max(Math.min(HASTENS_FROM / threatOf(road), 1), MOST.haste);
  const { boss } = road;
  const enemies: Spawn[] = [
    ...(boss ? placesOf(drawing, 'Z').map((at) => ({ kind: boss, at })) : []),
    ...postsOf(dice, site, road, threat),
  ];

  const ground = site.ground.filter((at) => OPEN_GROUND.includes(markAt(drawing, at)));
  const approaches = shuffled(dice, twinsAmong(site.gateways))
    .flat()
    .map((gateway) => nearestFirst(ground, gateway));
  const lastArrivals = new Map<Vector, number>();
  let turn = 0;

  function send(kinds: readonly EnemyKind[], seconds: number): void {
    const places = (approaches[turn++ % approaches.length] ?? [])
      .filter((at) => (lastArrivals.get(at) ?? -1) < seconds && (seconds > 0 || hidden.has(at)))
      .slice(0, kinds.length)
      .sort((a, b) => route.stepsFrom(a) - route.stepsFrom(b));

    for (const [index, kind] of kinds.entries()) {
      const at = places[index];
      if (!at) return;
      const arriveSeconds = Math.max(seconds, INDIRECT.includes(kind) ? FIRST_INDIRECT_SECONDS : 0);
      lastArrivals.set(at, arriveSeconds);
      enemies.push({
        kind,
        at,
        ...(arriveSeconds > 0 && { arriveSeconds }),
        ...(returns && { returnSeconds: Math.ceil(returns * haste) }),
      });
    }
  }

  // These come for a tank that stands still, wherever it is.
  if (road.goal === 'survive') for (const kind of ['chaser', 'chaser'] as const) send([kind], 0);
  for (const [seconds, budget] of waves) {
    for (const kinds of squadsFor(dice, road, budget * threat)) send(kinds, Math.ceil(seconds * haste));
  }
  return enemies.slice(0, MOST.enemies);
}
