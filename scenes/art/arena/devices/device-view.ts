import type Phaser from 'phaser';
import type { Layout } from '../../../../machines/level.ts';
import type { Vector } from '../../../../src/game/world/vector.ts';
import type { Device } from '../../../../src/game/world/world.ts';
import type { SpriteName } from '../../sprite-names.ts';
import type { Sprite } from '../../sprites.ts';
import type { ArenaCamera } from '../arena-camera.ts';
import type { Graphics } from '../pen.ts';

export interface DeviceFrame {
  readonly camera: ArenaCamera;
  /** Draws over the sprites that are `low`, and under those that are `high`. It is cleared for each frame. */
  readonly pen: Graphics;
  readonly blend: number;
  /** Nothing moves just for show. */
  readonly isCalm: boolean;
}

/** What a device's view is built with. */
interface DeviceKit {
  readonly layout: Layout;
  /** Its place among the devices of its kind. */
  readonly ordinal: number;
  /** Of its cable, if it has one. */
  readonly colours: readonly [lit: number, unlit: number];
  /** Adds a sprite at a point of the world. */
  sprite(name: SpriteName, at: Vector, height?: 'low' | 'high'): Sprite;
  /** Adds a shape to draw once, among the low sprites. */
  shape(at: Vector): Phaser.GameObjects.Graphics;
}

/** Draws a device from its state and the ticks that it has spent there, and remembers nothing. */
export type DrawDevice = (device: Device, frame: DeviceFrame) => void;

export type DeviceView = (device: Device, kit: DeviceKit) => DrawDevice;
