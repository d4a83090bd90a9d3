import { covers, deviceStateOf, isActive, switchesOf } from '../devices/devices.ts';
import { isPassage } from '../devices/parts.ts';
import { strikesTile } from '../ray.ts';
import { isBoss } from '../tank-kinds.ts';
import { ticks } from '../time.ts';
import { add, distance, type Vector } from '../vector.ts';
import { type Device, livingTargets, type Player, type World } from '../world.ts';

/** From the shot to the closing, roughly. */
const CLOSES_IN_TICKS = ticks(0.8);
/** In tiles. */
const LONGEST_RANGE = 7;
const CLEAR_BY = 1.2;

/** One in plain sight that would close a gate or a bridge on an enemy, where the goal is to destroy them all. */
export function switchToSpring(world: World, { at }: Player): Vector | undefined {
  const { level, grid, devices, enemies } = world;
  if (level.goal !== 'destroyAll' && level.goal !== 'defendBase') return undefined;

  const wouldCatch = (passage: Device): boolean =>
    enemies.some(
      (enemy) => !isBoss(enemy.kind) && covers(grid, passage, add(enemy.at, enemy.velocity, CLOSES_IN_TICKS)),
    ) && livingTargets(world).every((tank) => passage.parts.every((part) => distance(part.at, tank.at) > CLEAR_BY));
  const isOpen = (device: Device): boolean =>
    isPassage(device.kind) && isActive(device) && !deviceStateOf(device).stance.isChanging;

  return switchesOf(world).find(
    ({ id, parts: [part] }) =>
      distance(at, part.at) < LONGEST_RANGE &&
      strikesTile(grid, at, part.at) &&
      devices.some((device) => device.sources.includes(id) && isOpen(device) && wouldCatch(device)),
  )?.parts[0].at;
}
