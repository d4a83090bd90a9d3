import type { Layout } from '../../../../machines/level.ts';
import { isActive } from '../../../../src/game/world/devices/devices.ts';
import { blocksTanks } from '../../../../src/game/world/terrain.ts';
import { add, type Vector } from '../../../../src/game/world/vector.ts';
import type { Device } from '../../../../src/game/world/world.ts';
import { tilesToPixels } from '../arena-space.ts';
import type { DeviceView } from './device-view.ts';
import { swingOf } from './progress.ts';

/** On the screen, in the arena's pixels. */
const SINKS = { x: 0, y: 7 };
/** One that is closing stays this far open until it is shut, since a tank can still get by. */
const AJAR = 0.5;

function opennessOf(device: Device, blend: number): number {
  const swing = swingOf(device, blend);
  return isActive(device) ? AJAR + (1 - AJAR) * swing : swing;
}

/** A striped block, which sinks into a slot. */
export const gateView: DeviceView = ({ parts }, { sprite }) => {
  const slots = parts.map(({ at }) => sprite('gate-slot', at));
  // So that no block's shadow falls on the next.
  const blocks = parts
    .toSorted((a, b) => a.at.y - b.at.y || a.at.x - b.at.x)
    .map(({ at }) => ({ block: sprite('gate', at), middle: tilesToPixels(at) }));

  return (device, { camera, blend }) => {
    const open = opennessOf(device, blend);
    for (const slot of slots) slot.setVisible(open > 0).setRotation(camera.upright);
    for (const { block, middle } of blocks)
      block
        .moveTo(add(middle, camera.directionOf(SINKS), open))
        .magnify(1 - 0.25 * open)
        .setAlpha(Math.min(1.3 * (1 - open), 1))
        .setRotation(camera.upright);
  };
};

function runsAcross(layout: Layout, { parts }: Device): boolean {
  const banks = (way: Vector): number =>
    parts.flatMap(({ at }) => [add(at, way), add(at, way, -1)]).filter((at) => !blocksTanks(layout, at)).length;
  return banks({ x: 1, y: 0 }) >= banks({ x: 0, y: 1 });
}

/** Planks that spread out over piles. */
export const bridgeView: DeviceView = (first, { sprite, layout }) => {
  const rotation = runsAcross(layout, first) ? 0 : Math.PI / 2;
  for (const { at } of first.parts) sprite('bridge-piles', at).setRotation(rotation);
  const decks = first.parts.map(({ at }) => sprite('bridge', at).setRotation(rotation));

  return (device, { blend }) => {
    const open = opennessOf(device, blend);
    for (const deck of decks) deck.magnify(1).setVisible(open > 0).scaleX *= open;
  };
};
