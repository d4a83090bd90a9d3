import type { Vector } from '../../../src/game/world/vector.ts';

/** A step aside counts as so many ahead. */
const COST_OF_STRAYING = 4;
/** In CSS pixels. Controls in one row may overlap by so much. */
const SLACK = 4;

/** The control that lies next in a direction, as a player would see it. */
export function nearestControl(from: DOMRect, way: Vector, controls: readonly HTMLElement[]): HTMLElement | undefined {
  const [start, end, low, high] =
    way.x === 0 ? (['top', 'bottom', 'left', 'right'] as const) : (['left', 'right', 'top', 'bottom'] as const);

  function costOf(control: HTMLElement): number {
    const box = control.getBoundingClientRect();
    const ahead = way.x + way.y > 0 ? box[start] - from[end] : from[start] - box[end];
    const aside = Math.max(box[low] - from[high], from[low] - box[high], 0);
    const askew = Math.abs(box[low] + box[high] - from[low] - from[high]) / 100;
    return ahead < -SLACK ? Number.POSITIVE_INFINITY : ahead + COST_OF_STRAYING * aside + askew;
  }

  return controls
    .map((control) => ({ control, cost: costOf(control) }))
    .filter(({ cost }) => Number.isFinite(cost))
    .sort((a, b) => a.cost - b.cost)[0]?.control;
}
