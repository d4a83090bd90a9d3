import { SOLO } from '../machines/battle.ts';
import type { Layout } from '../machines/level.ts';
import { levelWith } from '../src/game/levels/sketch.ts';
import { createWorld } from '../src/game/world/create-world.ts';
import { shoot } from '../src/game/world/gun.ts';
import { stepWorld } from '../src/game/world/step-world.ts';
import { add, turn, type Vector } from '../src/game/world/vector.ts';
import { NO_ORDERS, type World } from '../src/game/world/world.ts';
import { busiest, type Crowd } from './busiest.ts';
import { type Comparison, FRAME_MS, median, sideBySide } from './comparison.ts';

const TICKS = 1800;

/** So many copies of a layout across and down, with no wall between them. Every enemy is there from the start. */
function repeated(layout: Layout, across: number, down: number): Layout {
  const { width, height, tiles } = layout;
  const corners = Array.from({ length: across * down }, (_, copy) => ({
    x: (copy % across) * width,
    y: Math.floor(copy / across) * height,
  }));
  const everywhere = <T extends { at: Vector }>(things: readonly T[]): T[] =>
    corners.flatMap((corner) => things.map((thing) => ({ ...thing, at: add(thing.at, corner) })));

  return {
    ...layout,
    width: width * across,
    height: height * down,
    tiles: Array.from({ length: tiles.length * across * down }, (_, index) => {
      const [column, row] = [index % (width * across), Math.floor(index / (width * across))];
      return tiles[(row % height) * width + (column % width)] ?? 'wall';
    }),
    enemies: everywhere(layout.enemies.map(({ kind, at }) => ({ kind, at }))),
    pickups: everywhere(layout.pickups),
    mines: everywhere(layout.mines.map((at) => ({ at }))).map(({ at }) => at),
  };
}

/** Enemies far from the player would hold their fire, so shells are added until there are enough. */
function topUp(world: World, shells: number): void {
  while (world.shells.length < shells) {
    const id = world.nextId;
    const tank = world.enemies[id % world.enemies.length];
    if (!tank) return;
    const direction = turn(id % 2 === 0 ? tank.turret : tank.hull, (id % 7) - 3);
    shoot(world, { ...tank, kind: 'gunner' }, direction);
  }
}

/** In microseconds a step. Nobody can be destroyed, so the crowd stays the same. */
function costOf({ level, shells }: Crowd, across: number, down: number): number {
  const world = createWorld({ ...SOLO, level: levelWith({ layout: repeated(level.layout, across, down) }), seed: 1 });
  const count = world.enemies.length;
  for (const tank of [...world.players, ...world.enemies]) tank.safeUntil = Number.POSITIVE_INFINITY;

  let ms = 0;
  for (let tick = 0; tick < TICKS; tick++) {
    topUp(world, shells * across * down);
    const move = { x: Math.floor(tick / 200) % 2 === 0 ? 1 : -1, y: Math.floor(tick / 130) % 2 === 0 ? 1 : -1 };
    const began = performance.now();
    stepWorld(world, [{ ...NO_ORDERS, move, fire: true }]);
    ms += performance.now() - began;
  }
  if (world.enemies.length < count) throw new Error('The crowd has thinned, and the figure would be too good.');
  return (1000 * ms) / TICKS;
}

export async function worldStep(): Promise<Comparison[]> {
  const crowd = busiest();
  const { id, layout } = crowd.level;
  // Gates would pen the enemies in one copy and not in the others, and those that close destroy some.
  const bare = { ...crowd, level: { ...crowd.level, layout: { ...layout, devices: [] } } };
  const costs = await sideBySide(5, { ours: () => costOf(bare, 5, 2), beside: () => costOf(bare, 1, 1) });
  const whole = median([1, 2, 3, 4, 5].map(() => costOf(crowd, 1, 1)));

  return [
    {
      what: `World step: ten times / ${id}, ${layout.enemies.length + 1} tanks and ${crowd.shells} shells`,
      unit: 'µs',
      ...costs,
      atMost: 12,
    },
    {
      what: `World step of ${id} / a 60 Hz frame`,
      unit: 'µs',
      ours: whole,
      beside: 1000 * FRAME_MS,
      atMost: 0.03,
    },
  ];
}
