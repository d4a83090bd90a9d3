import { add, scale, subtract, type Vector, ZERO } from '../../../src/game/world/vector.ts';
import { type Area, onPixel, type Screen } from '../screen.ts';

/** What must be in view, in the island's data. Turned, the ferry and the names need less at the ends and more at the sides. */
const BOUNDS = {
  sideways: { x: 0, y: 62, width: 1280, height: 530 },
  upright: { x: 0, y: 46, width: 1250, height: 574 },
};
/** Upright, the island is also made wider and shorter to fit its room, by as much as a coast can bear. */
const STRETCH = { least: 1.2, most: 1.6 };

/** A quarter turn that puts the west at the bottom. */
function turnFor({ width, height }: Area): DOMMatrix {
  const fitting = Math.sqrt((width / height) * (BOUNDS.upright.width / BOUNDS.upright.height));
  const stretch = Math.min(Math.max(fitting, STRETCH.least), STRETCH.most);
  return new DOMMatrix([0, -1 / stretch, stretch, 0, 0, 0]);
}

/**
 * How the island is fitted into a screen. Only its ground is turned: what stands on it stays the right way up.
 * "Shown" points are those of the island's data, after that turn.
 */
export class IslandCamera {
  readonly screen: Screen;
  readonly zoom: number;
  /** Where on the screen the origin of the shown points lies. */
  readonly offset: Vector;
  /** The whole screen, in shown points. */
  readonly area: Area;
  readonly matrix: DOMMatrix;

  constructor(screen: Screen, room: Area) {
    const { x, y, width, height } = screen.isUpright ? BOUNDS.upright : BOUNDS.sideways;
    this.screen = screen;
    this.matrix = screen.isUpright ? turnFor(room) : new DOMMatrix();

    const size = this.show({ x: width, y: height });
    const middle = this.show({ x: x + width / 2, y: y + height / 2 });
    this.zoom = Math.round(Math.min(room.width / size.x, room.height / Math.abs(size.y)) * 1000) / 1000;
    this.offset = onPixel(add({ x: room.x + room.width / 2, y: room.y + room.height / 2 }, middle, -this.zoom), screen);
    this.area = { ...this.shownAt(ZERO), width: screen.width / this.zoom, height: screen.height / this.zoom };
  }

  show(point: Vector): Vector {
    const { x, y } = this.matrix.transformPoint(point);
    return { x, y };
  }

  /** Of an SVG path in the island's data. */
  showPath(path: string): Path2D {
    const shown = new Path2D();
    shown.addPath(new Path2D(path), this.matrix);
    return shown;
  }

  shownAt(onScreen: Vector): Vector {
    return scale(subtract(onScreen, this.offset), 1 / this.zoom);
  }

  /** The direction in the island's data that looks like this one on the screen. */
  directionOf(onScreen: Vector): Vector {
    return this.screen.isUpright ? { x: -onScreen.y, y: onScreen.x } : onScreen;
  }
}
