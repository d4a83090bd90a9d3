import { writeFileSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { COLOURS } from '../scenes/art/colours.ts';
import type { SpriteName } from '../scenes/art/sprite-names.ts';
import { drawingOf } from '../scenes/art/sprite-sheet.ts';
import { type Meaning, TILES, TILESET_NAME } from '../src/game/levels/tileset.ts';
import { ensureChromium } from '../tools/chromium.ts';

// Writes the tileset that Tiled shows, from the game's own table and sprites.

const SIZE = 48;
const COLUMNS = 8;
const ROWS = Math.ceil((Math.max(...TILES.keys()) + 1) / COLUMNS);

const GRASS = `<path d="M0 0h48v48H0z" fill="${COLOURS.grass}"/>`;
const WATER = `<path d="M0 0h48v48H0z" fill="${COLOURS.water}"/>`;

function turned(degrees: number, picture: string): string {
  return `<g transform="rotate(${degrees} 24 24)">${picture}</g>`;
}

function sprite(name: SpriteName, scale = 1, y = 0): string {
  const source = drawingOf(name);
  const [width, height] = (/viewBox="\S+ \S+ (\S+) (\S+)"/.exec(source) ?? []).slice(1).map(Number);
  return `<g transform="translate(24 ${24 + y}) scale(${scale}) translate(${-Number(width) / 2} ${-Number(height) / 2})">${source}</g>`;
}

type WithTurret<TName = SpriteName> = TName extends `${infer Kind}-turret` ? Kind : never;

function tank(name: WithTurret, scale = 0.8): string {
  return sprite(`${name}-hull`, scale) + sprite(`${name}-turret`, scale);
}

const PICTURES: Readonly<Record<Meaning['name'], () => string>> = {
  ground: () =>
    `${GRASS}<path d="M12 18l-3-4m6 4v-7m3 7l3-4M32 36h5" fill="none" stroke="${COLOURS.grassBlade}" stroke-width="1.8" stroke-linecap="round"/>`,
  wall: () =>
    `<path d="M0 0h48v48H0z" fill="${COLOURS.stoneFace}"/><rect x="2" y="2" width="44" height="38" rx="5" fill="${COLOURS.stone}"/>` +
    `<path d="M7 6h34" stroke="${COLOURS.stoneLight}" stroke-width="2.5"/>`,
  water: () =>
    `${WATER}<path d="M8 14q4 4 8 0q4 4 8 0M24 32q4 4 8 0q4 4 8 0" fill="none" stroke="${COLOURS.foam}" stroke-width="2"/>`,
  crate: () => GRASS + sprite('crate'),
  player: () => tank('player'),
  player2: () => tank('player2'),
  player3: () => tank('player3'),
  player4: () => tank('player4'),
  exit: () => sprite('pad', 0.8) + sprite('flag', 0.65, 4),
  star: () => sprite('star'),
  chaser: () => sprite('chaser-hull', 0.9),
  sentry: () => tank('sentry'),
  gunner: () => tank('gunner'),
  mud: () =>
    `<path d="M0 0h48v48H0z" fill="${COLOURS.earth}"/><path d="M8 14q6-4 12 0M26 34q6-4 12 0" fill="none" stroke="${COLOURS.sandShade}" stroke-width="2"/>`,
  ice: () =>
    `<path d="M0 0h48v48H0z" fill="${COLOURS.foam}"/><path d="M8 22L22 8M24 40L40 24" stroke="#fff" stroke-width="3"/>`,
  thicket: () => GRASS + sprite('thicket', 0.75),
  shield: () => sprite('shield'),
  rapid: () => sprite('rapid'),
  spread: () => sprite('spread'),
  freeze: () => sprite('freeze'),
  mine: () => sprite('mine'),
  patroller: () => tank('patroller'),
  sniper: () => tank('sniper', 0.65),
  miner: () => sprite('miner-hull', 0.9),
  mortar: () => tank('mortar'),
  bulwark: () => tank('bulwark'),
  lurker: () => tank('lurker'),
  harvester: () => sprite('harvester-hull', 0.46),
  scarab: () => tank('scarab', 0.44),
  citadel: () => tank('citadel', 0.48),
  marshal: () => tank('marshal', 0.42),
  target: () => sprite('target-hull', 0.9),
  operator: () => tank('operator'),
  splitter: () => sprite('splitter-hull', 0.85),
  mite: () => sprite('mite-hull'),
  shielder: () => tank('shielder'),
  rocketeer: () => tank('rocketeer'),
  warden: () => tank('warden', 0.45),
  furnace: () => tank('furnace', 0.46),
  prism: () => tank('prism', 0.48),
  phantom: () => tank('phantom', 0.46),
  base: () => sprite('base-hull', 0.62),
  truck: () => sprite('truck-hull', 0.8),
  secretExit: () => sprite('secret-key') + sprite('glint', 0.6, -14),
  plate: () => sprite('plate') + sprite('plate-cap'),
  switch: () => sprite('switch') + turned(-60, sprite('lever', 0.75, 4)),
  gate: () => sprite('gate'),
  openGate: () => sprite('gate-slot'),
  bridge: () => WATER + sprite('bridge-piles'),
  openBridge: () => WATER + sprite('bridge'),
  portal: () =>
    `<circle cx="24" cy="24" r="18" fill="${COLOURS.ink}" stroke="${COLOURS.amber}" stroke-width="10"/>${sprite('swirl')}`,
  barrel: () => sprite('barrel'),
  conveyorRight: () => sprite('belt'),
  conveyorDown: () => turned(90, sprite('belt')),
  conveyorLeft: () => turned(180, sprite('belt')),
  conveyorUp: () => turned(270, sprite('belt')),
  mirror: () => sprite('mirror-stand') + turned(-45, sprite('mirror')),
  backMirror: () => sprite('mirror-stand') + turned(45, sprite('mirror')),
};

const cells = [...TILES].map(
  ([id, { name }]) =>
    `<svg x="${(id % COLUMNS) * SIZE}" y="${Math.floor(id / COLUMNS) * SIZE}" width="${SIZE}" height="${SIZE}">${PICTURES[name]()}</svg>`,
);
const [width, height] = [COLUMNS * SIZE, ROWS * SIZE];

const browser = await chromium.launch({ executablePath: ensureChromium() });
const page = await browser.newPage({ viewport: { width, height } });
await page.setContent(
  `<body style="margin: 0"><svg display="block" width="${width}" height="${height}">${cells.join('')}</svg>`,
);
await page.screenshot({ path: `levels/${TILESET_NAME}.png`, omitBackground: true });
await browser.close();

const lines = [
  '<?xml version="1.0" encoding="UTF-8"?>',
  `<tileset version="1.8" name="${TILESET_NAME}" tilewidth="${SIZE}" tileheight="${SIZE}" tilecount="${COLUMNS * ROWS}" columns="${COLUMNS}">`,
  ` <image source="${TILESET_NAME}.png" width="${width}" height="${height}"/>`,
  ...[...TILES].map(([id, { name }]) => ` <tile id="${id}" type="${name}"/>`),
  '</tileset>\n',
];
writeFileSync(`levels/${TILESET_NAME}.tsx`, lines.join('\n'));
