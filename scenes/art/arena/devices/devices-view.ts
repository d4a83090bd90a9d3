import type Phaser from 'phaser';
import type { DeviceKind } from '../../../../machines/devices.ts';
import type { Layout } from '../../../../machines/level.ts';
import type { World } from '../../../../src/game/world/world.ts';
import { drawCopy } from '../../canvas/copies.ts';
import { drawOnCanvasBy } from '../../canvas/quick-canvas.ts';
import { Sprite } from '../../sprites.ts';
import { tilesToPixels } from '../arena-space.ts';
import type { Graphics } from '../pen.ts';
import { barrelView } from './barrel-view.ts';
import { CableView, coloursOf } from './cable-view.ts';
import { type Cable, layCables } from './cables.ts';
import { conveyorView } from './conveyor-view.ts';
import type { DeviceFrame, DeviceView, DrawDevice } from './device-view.ts';
import { mirrorView } from './mirror-view.ts';
import { bridgeView, gateView } from './passage-views.ts';
import { portalView } from './portal-view.ts';
import { plateView, switchView } from './source-views.ts';

const VIEWS: Readonly<Record<DeviceKind, DeviceView>> = {
  plate: plateView,
  switch: switchView,
  gate: gateView,
  bridge: bridgeView,
  conveyor: conveyorView,
  mirror: mirrorView,
  portal: portalView,
  barrel: barrelView,
};

/** A restart or a seek draws the same layout again. */
const laid = new WeakMap<Layout, Cable[]>();

/** A battle's devices and their wiring, under all else on the floor. */
export class DevicesView {
  readonly #under: Graphics;
  readonly #pen: Graphics;
  readonly #cables: ReadonlyMap<number, CableView>;
  readonly #draws: readonly DrawDevice[];

  constructor(scene: Phaser.Scene, floor: Phaser.GameObjects.Container, { level: { layout }, devices }: World) {
    const layers = { low: scene.add.container(), high: scene.add.container() };
    this.#under = scene.add.graphics();
    this.#pen = scene.add.graphics();
    floor.addAt(scene.add.container(0, 0, [this.#under, layers.low, this.#pen, layers.high]), 0);

    const cables = laid.get(layout) ?? layCables(layout, devices);
    laid.set(layout, cables);
    this.#cables = new Map(cables.map((cable, index) => [cable.sourceId, new CableView(cable, index)]));

    this.#draws = devices.map((device) =>
      VIEWS[device.kind](device, {
        layout,
        ordinal: devices.filter(({ kind }) => kind === device.kind).indexOf(device),
        colours: coloursOf(this.#cables.get(device.id)?.cable ?? { circuit: 0 }),
        sprite(name, at, height = 'low') {
          const sprite = drawOnCanvasBy(new Sprite(scene, name, tilesToPixels(at)), drawCopy);
          layers[height].add(sprite);
          return sprite;
        },
        shape(at) {
          const shape = scene.add.graphics(tilesToPixels(at));
          layers.low.add(shape);
          return shape;
        },
      }),
    );
  }

  draw({ devices, tick, stillUntil, outcome }: World, moment: Omit<DeviceFrame, 'pen'>): void {
    // Devices stand still with the world, and would shiver if they were drawn between its ticks.
    const blend = tick < stillUntil || outcome !== 'undecided' ? 1 : moment.blend;
    const frame = { ...moment, blend, pen: this.#pen.clear() };
    this.#under.clear();

    for (const [index, device] of devices.entries()) {
      this.#draws[index]?.(device, frame);
      this.#cables.get(device.id)?.draw(device, this.#under, frame);
    }
  }
}
