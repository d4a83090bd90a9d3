import { repaint } from './liveries.ts';
import type { Area } from './screen.ts';
import { SPRITES, type SpriteName } from './sprite-names.ts';

const DRAWINGS = import.meta.glob<string>('../../assets/sprites/*.svg', {
  eager: true,
  query: '?raw',
  import: 'default',
});
/** In pixels. No side of a picture may pass 4096 on some phones. */
const SHEET_WIDTH = 4000;

export interface Sheet {
  readonly svg: string;
  readonly cells: ReadonlyMap<SpriteName, Area>;
}

/** As SVG. */
export function drawingOf(name: SpriteName): string {
  const [player] = /^player\d/.exec(name) ?? [];
  const drawing = DRAWINGS[`../../assets/sprites/${player ? name.replace(player, 'player') : name}.svg`] ?? '';
  return player ? repaint(drawing, player) : drawing;
}

/** All the drawings as one, in rows. A browser takes far longer over many small ones. */
export function layOutSheet(scaleOf: (name: SpriteName) => number): Sheet {
  const parts = SPRITES.map((name) => {
    const source = drawingOf(name);
    const [size, width, height] = /width="(\d+)" height="(\d+)"/.exec(source) ?? [];
    if (!size) throw new Error(`The drawing ${name}.svg is missing, or has no size.`);
    return {
      name,
      source,
      size,
      width: Math.round(Number(width) * scaleOf(name)),
      height: Math.round(Number(height) * scaleOf(name)),
    };
  }).sort((a, b) => b.height - a.height);

  const cells = new Map<SpriteName, Area>();
  let [x, y, bottom] = [0, 0, 0];

  const placed = parts.map(({ name, source, size, width, height }) => {
    if (x + width > SHEET_WIDTH) [x, y] = [0, bottom];
    const place = `x="${x}" y="${y}" width="${width}" height="${height}"`;
    cells.set(name, { x, y, width, height });
    x += width;
    bottom = Math.max(bottom, y + height);
    return source.replace(size, place);
  });
  return {
    cells,
    svg: `<svg xmlns="http://www.w3.org/2000/svg" width="${SHEET_WIDTH}" height="${bottom}">${placed.join('')}</svg>`,
  };
}
