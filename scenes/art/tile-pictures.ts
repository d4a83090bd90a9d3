import type { Meaning } from '../../src/game/levels/tileset.ts';
import { COLOURS } from './colours.ts';
import type { SpriteName } from './sprite-names.ts';
import { drawingOf } from './sprite-sheet.ts';

/** A sprite in a picture. `size` makes it fit a tile. */
interface Part {
  readonly name: SpriteName;
  readonly size?: number;
  readonly down?: number;
  readonly degrees?: number;
}

/** From the bottom up. Text is SVG. */
type Picture = readonly (Part | string)[];
type WithTurret<TName = SpriteName> = TName extends `${infer Kind}-turret` ? Kind : never;

const flat = (colour: string): string => `<path d="M0 0h48v48H0z" fill="${colour}"/>`;
const lines = (path: string, colour: string, width = 2): string =>
  `<path d="${path}" fill="none" stroke="${colour}" stroke-width="${width}" stroke-linecap="round"/>`;
const [GRASS, WATER] = [flat(COLOURS.grass), flat(COLOURS.water)];

function tank(name: WithTurret, size = 0.8): Picture {
  return [
    { name: `${name}-hull`, size },
    { name: `${name}-turret`, size },
  ];
}

/** How each tile of a map is shown to its maker, in Tiled and in the editor. */
export const TILE_PICTURES: Readonly<Record<Meaning['name'], Picture>> = {
  ground: [GRASS, lines('M12 18l-3-4m6 4v-7m3 7l3-4M32 36h5', COLOURS.grassBlade, 1.8)],
  wall: [
    flat(COLOURS.stoneFace),
    `<rect x="2" y="2" width="44" height="38" rx="5" fill="${COLOURS.stone}"/>`,
    lines('M8 6h32', COLOURS.stoneLight, 2.5),
  ],
  water: [WATER, lines('M8 14q4 4 8 0q4 4 8 0M24 32q4 4 8 0q4 4 8 0', COLOURS.foam)],
  crate: [GRASS, { name: 'crate' }],
  mud: [flat(COLOURS.earth), lines('M8 14q6-4 12 0M26 34q6-4 12 0', COLOURS.sandShade)],
  ice: [flat(COLOURS.foam), lines('M8 22L22 8M24 40L40 24', '#fff', 3)],
  thicket: [GRASS, { name: 'thicket', size: 0.75 }],

  player: tank('player'),
  player2: tank('player2'),
  player3: tank('player3'),
  player4: tank('player4'),
  exit: [
    { name: 'pad', size: 0.8 },
    { name: 'flag', size: 0.65, down: 4 },
  ],
  secretExit: [{ name: 'secret-key' }, { name: 'glint', size: 0.6, down: -14 }],
  base: [{ name: 'base-hull', size: 0.62 }],
  truck: [{ name: 'truck-hull', size: 0.8 }],
  star: [{ name: 'star' }],
  shield: [{ name: 'shield' }],
  rapid: [{ name: 'rapid' }],
  spread: [{ name: 'spread' }],
  freeze: [{ name: 'freeze' }],
  mine: [{ name: 'mine' }],

  chaser: [{ name: 'chaser-hull', size: 0.9 }],
  sentry: tank('sentry'),
  gunner: tank('gunner'),
  patroller: tank('patroller'),
  sniper: tank('sniper', 0.65),
  miner: [{ name: 'miner-hull', size: 0.9 }],
  mortar: tank('mortar'),
  bulwark: tank('bulwark'),
  lurker: tank('lurker'),
  target: [{ name: 'target-hull', size: 0.9 }],
  operator: tank('operator'),
  splitter: [{ name: 'splitter-hull', size: 0.85 }],
  mite: [{ name: 'mite-hull' }],
  shielder: tank('shielder'),
  rocketeer: tank('rocketeer'),
  harvester: [{ name: 'harvester-hull', size: 0.46 }],
  scarab: tank('scarab', 0.44),
  citadel: tank('citadel', 0.48),
  marshal: tank('marshal', 0.42),
  warden: tank('warden', 0.45),
  furnace: tank('furnace', 0.46),
  prism: tank('prism', 0.48),
  phantom: tank('phantom', 0.46),

  plate: [{ name: 'plate' }, { name: 'plate-cap' }],
  switch: [{ name: 'switch' }, { name: 'lever', size: 0.75, down: 4, degrees: -60 }],
  gate: [{ name: 'gate' }],
  openGate: [{ name: 'gate-slot' }],
  bridge: [WATER, { name: 'bridge-piles' }],
  openBridge: [WATER, { name: 'bridge' }],
  portal: [
    `<circle cx="24" cy="24" r="18" fill="${COLOURS.ink}" stroke="${COLOURS.amber}" stroke-width="10"/>`,
    { name: 'swirl' },
  ],
  barrel: [{ name: 'barrel' }],
  conveyorRight: [{ name: 'belt' }],
  conveyorDown: [{ name: 'belt', degrees: 90 }],
  conveyorLeft: [{ name: 'belt', degrees: 180 }],
  conveyorUp: [{ name: 'belt', degrees: 270 }],
  mirror: [{ name: 'mirror-stand' }, { name: 'mirror', degrees: -45 }],
  backMirror: [{ name: 'mirror-stand' }, { name: 'mirror', degrees: 45 }],
};

function svgOfPart({ name, size = 1, down = 0, degrees = 0 }: Part): string {
  const source = drawingOf(name);
  const [width = 0, height = 0] = (/viewBox="\S+ \S+ (\S+) (\S+)"/.exec(source) ?? []).slice(1).map(Number);
  return `<g transform="rotate(${degrees} 24 24) translate(24 ${24 + down}) scale(${size}) translate(${-width / 2} ${-height / 2})">${source}</g>`;
}

/** What goes inside an SVG element of 48 by 48. */
export function svgOfTile(name: Meaning['name']): string {
  return TILE_PICTURES[name].map((part) => (typeof part === 'string' ? part : svgOfPart(part))).join('');
}
