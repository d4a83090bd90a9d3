import type { Layout } from '../../../../machines/level.ts';
import { cast } from '../../../../src/game/world/ray.ts';
import { terrainAt, tileCentre } from '../../../../src/game/world/terrain.ts';
import { add, type Vector } from '../../../../src/game/world/vector.ts';
import { COLOURS } from '../../colours.ts';
import { disc, fill, from, glowAt, type Pen, stroke } from '../../painting.ts';
import type { Area } from '../../screen.ts';
import type { Darkness, Water } from '../../themes.ts';
import type { ArenaCamera } from '../arena-camera.ts';
import { TILE, tilesToPixels } from '../arena-space.ts';
import type { Daylight, Lamp } from './scenery.ts';

/** In tiles. */
const LAMP_REACH = 4.6;
const RAYS = 72;
/** Light is worked out on a canvas so many times smaller, which is quick, and softens the edges of its shadows. */
const COARSENESS = 6;

interface Lighting extends Darkness {
  readonly layout: Layout;
  readonly lamps: readonly Lamp[];
  readonly water: Water;
  /** Where the water is. */
  readonly wet: Path2D;
}

const LANTERN = new Path2D('M-6-7h12l2 14h-16z');
const GRILLE = new Path2D('M-11-6h22v12h-22z');
const SHARDS = new Path2D('M-4 9l-2-17 6-8 6 8-2 17zM-5 9l-10-9-1-9 8 3zM5 9l10-7 2-9-9 3z');

/** Each paints a lamp round the pen's origin. */
const FITTINGS: Readonly<Record<Darkness['lamp'], (pen: Pen, colour: string) => void>> = {
  lantern(pen) {
    stroke(pen, LANTERN, COLOURS.ink, 4);
    fill(pen, LANTERN, '#ffe9a0');
    disc(pen, { x: 0, y: 1 }, 3.5, '#fff');
    stroke(pen, new Path2D('M-7-8h14M0-8v-4M-8 8h16'), COLOURS.ink, 3.5);
  },
  grille(pen) {
    stroke(pen, GRILLE, COLOURS.ink, 4);
    fill(pen, GRILLE, '#ffd070');
    stroke(pen, new Path2D('M-5.5-6v12M0-6v12M5.5-6v12'), '#7c3b30', 1.8);
  },
  crystal(pen, colour) {
    stroke(pen, SHARDS, COLOURS.ink, 3.5);
    fill(pen, SHARDS, colour);
    fill(pen, new Path2D('M0-16l-6 8 2 17h3zM-16-9l1 9 5 4zM17-7l-9 3-1 6z'), '#ffffffb0');
  },
};

/** All that a lamp shines on, up to the walls and a little way on to them, in shown points. */
function poolOf(layout: Layout, { at, facing }: Lamp, camera: Pick<ArenaCamera, 'show'>): Path2D {
  const source = add(at, facing, 0.3);
  const pool = new Path2D();

  for (let ray = 0; ray < RAYS; ray++) {
    const angle = (2 * Math.PI * (ray + 0.5)) / RAYS;
    const direction = { x: Math.cos(angle), y: Math.sin(angle) };
    const wall = cast(
      layout,
      { from: source, direction },
      LAMP_REACH,
      (grid, point) => terrainAt(grid, point) === 'wall',
    );
    const { x, y } = camera.show(
      tilesToPixels(wall ? add(wall.at, direction, 0.5) : add(source, direction, LAMP_REACH)),
    );
    pool.lineTo(x, y);
  }
  return pool;
}

/** Multiplies the painting by the light that `paint` puts on it, or adds that. */
function withLight(
  pen: Pen,
  { x, y, width, height }: Area,
  blend: 'multiply' | 'lighter',
  paint: (light: Pen) => void,
): void {
  const canvas = Object.assign(document.createElement('canvas'), {
    width: Math.ceil(width / COARSENESS),
    height: Math.ceil(height / COARSENESS),
  });
  const light = canvas.getContext('2d');
  if (!light) return;

  light.scale(1 / COARSENESS, 1 / COARSENESS);
  light.translate(-x, -y);
  paint(light);

  pen.save();
  pen.globalCompositeOperation = blend;
  pen.drawImage(canvas, x, y, canvas.width * COARSENESS, canvas.height * COARSENESS);
  pen.restore();
}

/** Darkens all of an area, but for the pools round its lamps and beside water that glows. Walls cast shadows. */
export function paintLamplight(pen: Pen, lighting: Lighting, area: Area, camera: Pick<ArenaCamera, 'show'>): void {
  const { ambient, lights, layout, water, wet } = lighting;
  const shown = (at: Vector): Vector => camera.show(tilesToPixels(at));
  const lamps = lighting.lamps.map((lamp, index) => ({
    at: shown(add(lamp.at, lamp.facing, -0.26)),
    pool: poolOf(layout, lamp, camera),
    colour: lights[index % lights.length] ?? COLOURS.cream,
  }));

  withLight(pen, area, 'multiply', (light) => {
    light.fillStyle = ambient;
    light.fillRect(area.x, area.y, area.width + COARSENESS, area.height + COARSENESS);
    for (const { at, pool, colour } of lamps) {
      light.fillStyle = glowAt(light, at, LAMP_REACH * TILE, colour);
      light.fill(pool);
    }
    // Water keeps its own colour, or a lit pond would look like floor.
    fill(light, wet, '#dce0ff');
    light.globalCompositeOperation = 'lighter';
    light.globalAlpha = 0.35;
    for (const [index, terrain] of layout.tiles.entries()) {
      if (terrain !== 'water' || !water.glow) continue;
      const at = shown(tileCentre(layout, index));
      disc(light, at, 2 * TILE, glowAt(light, at, 2 * TILE, water.glow));
    }
  });

  // Multiplying can only darken, so each lamp adds some light of its own.
  withLight(pen, area, 'lighter', (light) => {
    light.globalAlpha = 0.32;
    for (const { at, pool, colour } of lamps) {
      light.fillStyle = glowAt(light, at, 0.75 * LAMP_REACH * TILE, colour);
      light.fill(pool);
    }
    light.globalAlpha = 1;
    fill(light, wet, '#000');
    light.globalAlpha = 0.4;
    for (const { at, colour } of lamps) disc(light, at, 32, glowAt(light, at, 32, colour));
  });
  for (const { at, colour } of lamps) from(pen, at, () => FITTINGS[lighting.lamp](pen, colour));
}

/** From the top left corner to the bottom right. */
const SKIES: Readonly<Partial<Record<Daylight, readonly [string, string]>>> = {
  morning: ['#fff6d080', '#3c6cdc70'],
  evening: ['#ffa02c80', '#a0406048'],
};

export function paintDaylight(pen: Pen, daylight: Daylight, { x, y, width, height }: Area): void {
  const colours = SKIES[daylight];
  if (!colours) return;

  const sky = pen.createLinearGradient(x, y, x + width, y + height);
  for (const [stop, colour] of colours.entries()) sky.addColorStop(stop, colour);
  pen.save();
  pen.globalCompositeOperation = 'soft-light';
  pen.fillStyle = sky;
  pen.fillRect(x, y, width, height);
  pen.restore();
}
