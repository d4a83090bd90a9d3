import { expect, test } from 'vitest';
import { layCables } from '../../../scenes/art/arena/devices/cables.ts';
import { swingOf, timeLeftOf } from '../../../scenes/art/arena/devices/progress.ts';
import { waymarksOf } from '../../../scenes/art/arena/truck-route.ts';
import { LEVELS } from '../../../src/game/levels/built-in.ts';
import { createDevices } from '../../../src/game/world/devices/devices.ts';
import { terrainAt } from '../../../src/game/world/terrain.ts';
import { distance } from '../../../src/game/world/vector.ts';
import { RIGHT, scenario } from '../../support/scenario.ts';

test('a cable goes round a wall where it can, and branches to all that its source works', () => {
  const { world } = scenario('P....... Y.###..G ........ .......G');
  const [cable, ...others] = layCables(world.level.layout, world.devices);

  expect(others).toEqual([]);
  expect(cable!.ends.map(({ y }) => y).sort()).toEqual([1.5, 3.5]);
  expect(cable!.runs.flat().map((at) => terrainAt(world.level.layout, at))).not.toContain('wall');
});

test('in every level, each wire is an unbroken cable from its source to its device', () => {
  for (const { id, layout } of LEVELS) {
    const devices = createDevices(layout, 0);
    for (const { sourceId, runs, ends } of layCables(layout, devices)) {
      const reached = [devices[sourceId]!.parts[0].at];
      for (const run of runs) {
        expect(reached, id).toContainEqual(run[0]);
        expect(
          run.slice(1).every((at, index) => distance(at, run[index]!) === 1),
          id,
        ).toBe(true);
        reached.push(...run);
      }
      const wired = devices.filter(({ parts }) => parts.some(({ at }) => ends.some((end) => distance(end, at) === 0)));
      expect(wired, id).toEqual(devices.filter(({ sources }) => sources.includes(sourceId)));
    }
  }
});

test('a plate shows its time once it is left, and its mirror turns smoothly there and back', () => {
  const { world, run } = scenario('P=.... ...../');
  const [plate, mirror] = [world.devices[0]!, world.devices[1]!];
  const swings = [0];
  const times: number[] = [];
  for (let tick = 0; tick < 360; tick++) {
    run(1 / 60, { move: RIGHT });
    swings.push(swingOf(mirror, 0));
    times.push(...[timeLeftOf(plate, 0) ?? []].flat());
  }

  expect([Math.max(...swings), swings.at(-1)]).toEqual([1, 0]);
  expect(Math.max(...swings.slice(1).map((swing, tick) => Math.abs(swing - swings[tick]!)))).toBeLessThan(0.1);
  expect([times.length, times[0], times.at(-1)]).toEqual([240, expect.closeTo(1, 1), 0]);
});

test.each([
  ['round a wall', 'P.......... ....#...... T...#.....E ...........'],
  ['through a portal', 'P....#...... .....#...... T...@#@....E'],
])('the arrows lie where the truck drives, %s', (_way, drawing) => {
  const { world, run } = scenario(drawing, { goal: 'escortTruck' });
  const marks = waymarksOf(world.level.layout);
  const track = [world.ally!.at];
  while (world.outcome === 'undecided' && world.tick < 1500) {
    world.players[0]!.at = { x: world.ally!.at.x, y: 0.45 };
    run(1 / 60);
    track.push(world.ally!.at);
  }

  expect([world.outcome, marks.length > 5]).toEqual(['won', true]);
  for (const mark of marks) expect(Math.min(...track.map((at) => distance(at, mark.at)))).toBeLessThan(0.6);
});
