import { disc, fill, type PaintRandom, type Pen, stroke } from '../../painting.ts';
import type { Wall } from '../../themes.ts';
import { TILE } from '../arena-space.ts';
import type { ShownTile } from './tile-shapes.ts';

/** One tile of a wall, with the pen at its top left corner. Below `height` is its front. */
interface Block {
  readonly pen: Pen;
  readonly random: PaintRandom;
  readonly tile: ShownTile;
  readonly height: number;
  readonly wall: Wall;
}

const CONTAINER_COLOURS = ['#3f93a3', '#b8584e', '#46679f', '#5b9470'];
const GLYPHS = [
  'm-8 7v-14h16v14h-10v-8h5',
  'm-10 0q10-11 20 0q-10 11-20 0m10 0h.1',
  'm-10 6h5v-6h5v-6h5v6h5',
  'm-9-4l5-3 4 3 5-3 4 3m-18 9l5-3 4 3 5-3 4 3',
];
const LEAVES = 'h.1m6 3h.1m-4 5h.1m9-9h.1m-13 7h.1';

/** A stone with a lit upper edge. */
function paintStone({ pen, wall }: Block, [x = 0, y = 0, width = 0, height = 0]: readonly number[], radius = 5): void {
  const stone = new Path2D();
  stone.roundRect(x + 1.5, y + 1.5, width - 3, height - 3, radius);
  fill(pen, stone, wall.top);
  stroke(pen, new Path2D(`M${x + radius + 2} ${y + 4.5}h${width - 2 * radius - 4}`), wall.light, 2.2);
}

/** Ivy or moss, on about that share of the tiles. */
function paintGrowth({ pen, random, height }: Block, share: number, [dark, light]: readonly [string, string]): void {
  if (random.frac() > share) return;
  const [x, y] = [random.between(8, 30), random.pick([4, height - 9])];
  stroke(pen, new Path2D(`M${x} ${y + 1.5}${LEAVES}`), dark, 9);
  stroke(pen, new Path2D(`M${x} ${y}${LEAVES}`), light, 5.5);
}

function blocks(block: Block): void {
  const { pen, random, height, wall } = block;
  paintStone(block, [0, 0, TILE, height]);
  const blemish = random.pick(['l5 4l-2 5m2-5l6 1', 'h7', 'h.1m6 4h.1m-9 3h.1', '']);
  stroke(pen, new Path2D(`M${random.between(10, 28)} ${random.between(11, 19)}${blemish}`), wall.joint, 1.8);
  paintGrowth(block, 0.16, ['#4f8f45', '#7cb956']);
}

function adobe(block: Block): void {
  const course = block.height / 2;
  for (const [row, split] of [block.random.pick([17, 20]), block.random.pick([28, 32])].entries()) {
    paintStone(block, [0, row * course, split, course], 3);
    paintStone(block, [split, row * course, TILE - split, course], 3);
  }
}

function snowy(block: Block): void {
  const { pen, random, tile, height, wall } = block;
  paintStone(block, [0, 0, TILE, height]);
  const dip = (): number => random.between(4, 11);
  if (tile.endsAt(0, -1) && tile.beyond === 0)
    fill(pen, new Path2D(`M0 0v12q8 ${dip()} 16 1q8 ${dip()} 17 0q8 ${dip()} 16-1V0z`), wall.light);
  else stroke(pen, new Path2D(`M${random.between(10, 24)} ${random.between(14, 24)}h9m-5 4h9`), '#dbe7f7', 5);
  if (height < TILE)
    fill(pen, new Path2D(`M${random.between(3, 20)} ${height}l3 ${dip()}l3 -5l3 7L44 ${height}z`), '#cfe8fa');
}

function cobbles(block: Block): void {
  const { random, height } = block;
  const course = height / 2 + random.between(-3, 3);
  for (const [y, tall] of [
    [0, course],
    [course, height - course],
  ] as const) {
    const split = random.between(19, 29);
    paintStone(block, [0, y, split, tall], 7);
    paintStone(block, [split, y, TILE - split, tall], 7);
  }
  paintGrowth(block, 0.25, ['#37785c', '#5ca872']);
}

/** Two tiles to a container, where the wall allows. */
function containers({ pen, tile, height, wall }: Block): void {
  const [column, row] = [tile.x / TILE, tile.y / TILE];
  const isUpright = tile.endsAt(-1, 0) && tile.endsAt(1, 0);
  const [along, across] = isUpright ? [row, column] : [column + row, row];
  const colour =
    CONTAINER_COLOURS[(Math.floor(along / 2) + 2 * across + Math.floor(across / 2)) % CONTAINER_COLOURS.length];
  pen.fillStyle = colour ?? wall.top;
  pen.fillRect(0, 0, TILE + 1, TILE + 1);

  const rib = (at: number): string => (isUpright ? `M7 ${at}h34` : `M${at} 7V${height - 6}`);
  const ribs = (offset: number): Path2D =>
    new Path2D(
      [7, 15, 23, 31, 39]
        .filter((at) => !isUpright || at < height - 4)
        .map((at) => rib(at + offset))
        .join(''),
    );
  stroke(pen, ribs(2), wall.faceJoint, 2.5);
  stroke(pen, ribs(0), wall.light, 1.5);

  const [end, side] = isUpright ? ['M0 0h48', ''] : ['M0 0v48', 'M0 0h48'];
  stroke(pen, new Path2D(side + (along % 2 === 0 ? end : '')), wall.joint, 3);
  pen.fillStyle = wall.face;
  pen.fillRect(0, height, TILE, TILE - height);
}

function machines(block: Block): void {
  const { pen, random, tile, height, wall } = block;
  paintStone(block, [0, 0, TILE, height], 3);
  stroke(pen, new Path2D(`M7 10h.1m34 0h.1M7 ${height - 7}h.1m34 0h.1`), wall.light, 3);

  // A pipe runs along any wall that is one tile thick. The rest have dials and louvres.
  const [isFlat, isUpright] = [tile.endsAt(0, -1) && tile.endsAt(0, 1), tile.endsAt(-1, 0) && tile.endsAt(1, 0)];
  const middle = { x: TILE / 2, y: 19 };
  if (isFlat !== isUpright) {
    const ends = isFlat ? [tile.endsAt(-1, 0), tile.endsAt(1, 0)] : [tile.endsAt(0, -1), tile.endsAt(0, 1)];
    const [start, end] = [ends[0] ? 16 : -3, ends[1] ? (isFlat ? 32 : 22) : 51];
    const pipe = (aside: number): Path2D =>
      new Path2D(isFlat ? `M${start} ${19 + aside}H${end}` : `M${24 + aside} ${start}V${end}`);
    pen.lineCap = 'butt';
    stroke(pen, pipe(2), wall.joint, 16);
    stroke(pen, pipe(0), '#c07a48', 13);
    stroke(pen, pipe(-3), '#eeb07a', 3);
    const collars = ends.flatMap((isEnd, index) => (isEnd ? (index ? end : start) : index ? [] : 22));
    stroke(pen, new Path2D(collars.map((at) => (isFlat ? `M${at} 10v18` : `M15 ${at}h18`)).join('')), '#8f5636', 5);
  } else if (random.frac() < 0.4) {
    disc(pen, middle, 10, wall.joint);
    disc(pen, middle, 7.5, '#c9c4bc');
    stroke(pen, new Path2D(`M24 19l${random.between(-5, 5)}-4`), wall.face, 2);
  } else stroke(pen, new Path2D('M14 13h20m-20 6h20m-20 6h20'), wall.joint, 3);
}

function crystals({ pen, random, height, wall }: Block): void {
  const [x, y] = [random.between(14, 34), random.between(12, height - 12)];
  const facets = [
    ['0 0H49', wall.light],
    [`0 0V${height}`, '#6652ac'],
    [`49 0V${height}`, wall.top],
  ] as const;
  for (const [edge, colour] of facets) fill(pen, new Path2D(`M${x} ${y}L${edge}z`), colour);
  if (random.frac() < 0.3) {
    fill(pen, new Path2D(`M${x} ${y - 8}l6 8-6 8-6-8z`), '#b878e0');
    fill(pen, new Path2D(`M${x} ${y - 8}v8h-6z`), '#f0d0ff');
  }
}

function carved(block: Block): void {
  const { pen, random, height, wall } = block;
  paintStone(block, [0, 0, TILE, height], 3);
  const glyph = random.pick([...GLYPHS, 'm-6-8l5 6-3 5 6 4m-3-9l8-2', '']);
  stroke(pen, new Path2D(`M24 ${height / 2 + 3}${glyph}`), wall.light, 2.4);
  stroke(pen, new Path2D(`M24 ${height / 2 + 1.5}${glyph}`), wall.joint, 2.4);
  paintGrowth(block, 0.28, ['#3f7a4c', '#6aa85c']);
}

/** Each paints the top of one tile. */
export const WALL_STYLES: Readonly<Record<Wall['style'], (block: Block) => void>> = {
  blocks,
  adobe,
  snowy,
  cobbles,
  containers,
  machines,
  crystals,
  carved,
};
