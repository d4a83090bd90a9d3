import { writeFileSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { svgOfTile } from '../scenes/art/tile-pictures.ts';
import { TILE_PIXELS, TILES, TILESET_NAME } from '../src/game/levels/tileset.ts';
import { ensureChromium } from '../tools/chromium.ts';

// Writes the tileset that Tiled shows, from the game's own table and sprites, and each tile's picture for
// the maps that the Workshop exports.

const SIZE = TILE_PIXELS;
const COLUMNS = 8;
const ROWS = Math.ceil((Math.max(...TILES.keys()) + 1) / COLUMNS);

const cells = [...TILES].map(
  ([id, { name }]) =>
    `<svg x="${(id % COLUMNS) * SIZE}" y="${Math.floor(id / COLUMNS) * SIZE}" width="${SIZE}" height="${SIZE}">${svgOfTile(name)}</svg>`,
);
const [width, height] = [COLUMNS * SIZE, ROWS * SIZE];

const browser = await chromium.launch({ executablePath: ensureChromium() });
const page = await browser.newPage({ viewport: { width, height } });
await page.setContent(
  `<body style="margin: 0"><svg display="block" width="${width}" height="${height}">${cells.join('')}</svg>`,
);
await page.screenshot({ path: `levels/${TILESET_NAME}.png`, omitBackground: true });

const pictures: Record<string, string> = {};
for (const [id, { name }] of TILES) {
  const clip = { x: (id % COLUMNS) * SIZE, y: Math.floor(id / COLUMNS) * SIZE, width: SIZE, height: SIZE };
  pictures[name] = (await page.screenshot({ clip, omitBackground: true })).toString('base64');
}
writeFileSync('src/game/levels/tiled/tile-pictures.json', `${JSON.stringify(pictures, null, 2)}\n`);
await browser.close();

const lines = [
  '<?xml version="1.0" encoding="UTF-8"?>',
  `<tileset version="1.8" name="${TILESET_NAME}" tilewidth="${SIZE}" tileheight="${SIZE}" tilecount="${COLUMNS * ROWS}" columns="${COLUMNS}">`,
  ` <image source="${TILESET_NAME}.png" width="${width}" height="${height}"/>`,
  ...[...TILES].map(([id, { name }]) => ` <tile id="${id}" type="${name}"/>`),
  '</tileset>\n',
];
writeFileSync(`levels/${TILESET_NAME}.tsx`, lines.join('\n'));
