import Phaser from 'phaser';
import { islandOf } from '../../machines/campaign-data.ts';
import type { GameContext } from '../../machines/context.ts';
import { LEAST_SCREEN } from '../../src/game/screen-size.ts';
import { add, type Vector, ZERO } from '../../src/game/world/vector.ts';
import { COLOURS } from '../art/colours.ts';
import { geographyOf } from '../art/island/geographies.ts';
import { paintIsland, paintSea } from '../art/island/paint-island.ts';
import { type Paint, PaintRandom, stroke } from '../art/painting.ts';
import type { Screen } from '../art/screen.ts';

/** From the middle of the screen: the corners of the earlier and the later island, and the route's two bends. */
const PLANS = {
  sideways: {
    size: 0.5,
    corners: [
      { x: -590, y: 40 },
      { x: -10, y: -305 },
    ],
    bends: [
      { x: -600, y: -190 },
      { x: -220, y: -30 },
    ],
  },
  upright: {
    size: 0.54,
    corners: [
      { x: -330, y: 170 },
      { x: -335, y: -480 },
    ],
    bends: [
      { x: 260, y: -60 },
      { x: -330, y: 30 },
    ],
  },
} as const;

/** An island as it lies in its own data. */
const UNTURNED = {
  matrix: new DOMMatrix(),
  show: (at: Vector): Vector => at,
  showPath: (path: string): Path2D => new Path2D(path),
};

export interface SeaChart {
  readonly paint: Paint;
  /** A point of the route, from 0 where the ferry set out to 1 where it lands. */
  along(fraction: number): Vector;
}

/** The two islands of a crossing, small, with the ferry's route between them. They lie the same on the way back. */
export function seaChartOf(context: GameContext, screen: Screen): SeaChart {
  const { campaign, cameFrom, place } = context;
  const [origin, goal] = [islandOf(campaign, cameFrom), islandOf(campaign, place)];
  const isOutward = campaign.islands.indexOf(origin) < campaign.islands.indexOf(goal);
  const { size, corners, bends } = screen.isUpright ? PLANS.upright : PLANS.sideways;
  const middle = { x: screen.width / 2, y: screen.height / 2 };

  const near = { island: isOutward ? origin : goal, corner: add(middle, corners[0]) };
  const far = { island: isOutward ? goal : origin, corner: add(middle, corners[1]) };
  const berthOf = ({ island, corner }: typeof near): Vector => add(corner, geographyOf(island).ferry, size);
  const points = [berthOf(near), add(middle, bends[0]), add(middle, bends[1]), berthOf(far)];
  const route = (fraction: number, axis: 'x' | 'y'): number =>
    Phaser.Math.Interpolation.Bezier(
      points.map((point) => point[axis]),
      isOutward ? fraction : 1 - fraction,
    );

  return {
    along: (fraction) => ({ x: route(fraction, 'x'), y: route(fraction, 'y') }),
    paint(pen, random) {
      paintSea(pen, random);
      for (const { island, corner } of [near, far]) {
        pen.save();
        pen.transform(size, 0, 0, size, corner.x, corner.y);
        paintIsland(pen, new PaintRandom({ ...ZERO, ...LEAST_SCREEN }), {
          island,
          progress: context,
          camera: UNTURNED,
        });
        pen.restore();
      }

      const [start, ...rest] = points.map(({ x, y }) => `${x} ${y}`);
      pen.setLineDash([10, 16]);
      stroke(pen, new Path2D(`M${start}C${rest.join(' ')}`), COLOURS.cream, 5);
    },
  };
}
