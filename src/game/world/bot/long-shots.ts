import { randomBetween } from '../../../../machines/random.ts';
import { isArmouredToward } from '../damage.ts';
import { switchesOf } from '../devices/devices.ts';
import { shielderOf } from '../enemies/shields.ts';
import { isVisibleFrom } from '../hiding.ts';
import { shotPath } from '../ray.ts';
import { hitsWithin } from '../shells.ts';
import { ticks } from '../time.ts';
import { nextShellOf } from '../upgrades/guns.ts';
import { foresee } from '../upgrades/shell-effects.ts';
import { distance, length, unit, type Vector } from '../vector.ts';
import type { Player, World } from '../world.ts';
import { isSafe } from './aim.ts';
import { endsOn } from './trick-shots.ts';

const TRIES = 4;
/** As far as the aim guide shows, and a little more. */
const FORESEES_TICKS = ticks(2);
/** In tiles: how wide of an enemy a shell that splits may pass. */
const SPLIT_SLACK = 1;

/** With shells that bounce again, split or hunt, it sweeps its aim about as a player would, and takes a path that looks good. */
export function chooseLongShot(world: World, player: Player, generator: { seed: number }): Vector | undefined {
  const { bounces, splits, homing } = world.abilities;
  if (bounces + splits + homing === 0) return undefined;

  const foes = world.enemies.filter((foe) => isVisibleFrom(world, foe, player.at) && !shielderOf(world, foe));
  const isHit = (at: Vector): boolean =>
    foes.some(
      (foe) =>
        distance(at, foe.at) < hitsWithin(foe.kind) + (splits > 0 ? SPLIT_SLACK : 0) && !isArmouredToward(foe, at),
    );

  for (let tries = 0; tries < TRIES && foes.length > 0; tries++) {
    const direction = unit({ x: randomBetween(generator, -1, 1), y: randomBetween(generator, -1, 1) });
    if (length(direction) === 0) continue;
    const path = shotPath(world.grid, { from: player.at, direction });
    if (switchesOf(world).some(({ parts }) => endsOn(world.grid, path, parts[0].at))) continue;
    if (
      foresee(world, nextShellOf(world, player, direction), FORESEES_TICKS).some(isHit) &&
      isSafe(world, player, path, Number.POSITIVE_INFINITY)
    )
      return direction;
  }
  return undefined;
}
