import { stanceOf } from '../../../src/game/world/enemies/brain.ts';
import { shielderOf } from '../../../src/game/world/enemies/shields.ts';
import { isConcealed } from '../../../src/game/world/hiding.ts';
import { across, add, directionTo, distance, subtract } from '../../../src/game/world/vector.ts';
import type { World } from '../../../src/game/world/world.ts';
import { blendedPosition } from './arena-space.ts';
import { type Graphics, strokeLine } from './pen.ts';

/** In the arena's pixels. */
const WAVE = { height: 4, length: 32, step: 6 };

/** From each shielder to those that it shields. They ripple, so as not to be taken for a shot's warning. */
export function drawBeams(pen: Graphics, world: World, { blend, isCalm }: { blend: number; isCalm: boolean }): void {
  if (!world.enemies.some((enemy) => stanceOf(enemy).shields)) return;

  for (const enemy of world.enemies) {
    const shielder = shielderOf(world, enemy);
    if (!shielder || isConcealed(world, enemy)) continue;

    const [from, to] = [blendedPosition(shielder, blend), blendedPosition(enemy, blend)];
    const [steps, sideways] = [Math.ceil(distance(from, to) / WAVE.step) || 1, across(directionTo(from, to))];
    const drift = isCalm ? 0 : (world.tick + blend) / 4;
    const points = Array.from({ length: steps + 1 }, (_, step) =>
      add(
        add(from, subtract(to, from), step / steps),
        sideways,
        WAVE.height * Math.sin((2 * Math.PI * step * WAVE.step) / WAVE.length - drift),
      ),
    );
    strokeLine(pen.lineStyle(6, 0xc040d0, 0.6), points);
    strokeLine(pen.lineStyle(2, 0xffe6fa), points);
  }
}
