import { isActive } from '../../../../src/game/world/devices/devices.ts';
import { add, subtract, type Vector } from '../../../../src/game/world/vector.ts';
import type { Device } from '../../../../src/game/world/world.ts';
import { tilesToPixels } from '../arena-space.ts';
import { type Graphics, INK, strokeDial, strokeLine } from '../pen.ts';
import type { Cable } from './cables.ts';
import type { DeviceFrame } from './device-view.ts';
import { timeLeftOf } from './progress.ts';

/** Lit and unlit. None is red, which is kept for warnings. */
const CIRCUIT_COLOURS = [
  [0x4df0ff, 0x3f9bb5],
  [0xffe94d, 0xab9438],
  [0x7dff6b, 0x4a9e55],
  [0xe0a3ff, 0x9668c4],
  [0xffffff, 0x8a93ab],
] as const;
/** In the arena's pixels from a tile's middle, so that cables which share a tile lie side by side. */
const LANES = [15, -15, 8, -8, 0];
const TICKS_PER_TILE = 20;

export function coloursOf({ circuit }: Pick<Cable, 'circuit'>): readonly [lit: number, unlit: number] {
  return CIRCUIT_COLOURS[circuit % CIRCUIT_COLOURS.length] ?? CIRCUIT_COLOURS[0];
}

function isBend(_point: Vector, index: number, run: readonly Vector[]): boolean {
  const [before, after] = [run[index - 1], run[index + 1]];
  return !before || !after || (before.x !== after.x && before.y !== after.y);
}

/** A cable, with a lamp on each device that it works. While it is live, beads run along it. */
export class CableView {
  readonly cable: Cable;
  readonly #runs: readonly { points: Vector[]; bends: Vector[] }[];
  readonly #ends: readonly Vector[];

  constructor(cable: Cable, index: number) {
    const lane = LANES[index % LANES.length] ?? 0;
    const place = (at: Vector): Vector => add(tilesToPixels(at), { x: lane, y: lane });
    this.cable = cable;
    this.#runs = cable.runs.map((run) => ({ points: run.map(place), bends: run.filter(isBend).map(place) }));
    this.#ends = cable.ends.map(place);
  }

  /** `under` lies beneath the devices. */
  draw(source: Device, under: Graphics, { pen, blend, camera, isCalm }: DeviceFrame): void {
    const [[lit, unlit], isOn] = [coloursOf(this.cable), isActive(source)];
    const colour = isOn ? lit : unlit;
    const along = isCalm ? 0.5 : ((source.ticksInState + blend) / TICKS_PER_TILE) % 1;

    for (const { bends } of this.#runs) strokeLine(under.lineStyle(isOn ? 7 : 5.5, INK, isOn ? 0.9 : 0.6), bends);
    for (const { bends } of this.#runs) strokeLine(under.lineStyle(isOn ? 3.5 : 2.5, colour), bends);
    for (const { points } of this.#runs) {
      for (const [index, to] of points.entries()) {
        const from = points[index - 1];
        if (!from) continue;
        const { x, y } = add(from, subtract(to, from), isOn ? along : 0.5);
        under.fillStyle(INK, isOn ? 0.85 : 0.6).fillRect(x - 3.5, y - 3.5, 7, 7);
        if (isOn) under.fillStyle(0xffffff).fillRect(x - 2.5, y - 2.5, 5, 5);
      }
    }

    // A plate's time is shown at the far end too, which is where the player is looking.
    const share = timeLeftOf(source, blend);
    for (const at of this.#ends) {
      pen.fillStyle(INK).fillCircle(at.x, at.y, share === undefined ? 7.5 : 11);
      if (share === undefined) pen.fillStyle(colour).fillCircle(at.x, at.y, 5);
      else strokeDial(pen.lineStyle(6, lit), at, { radius: 6, share, upright: camera.upright });
      if (isOn) pen.fillStyle(0xffffff).fillCircle(at.x, at.y, 2.2);
    }
  }
}
