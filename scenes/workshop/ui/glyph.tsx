import type { JSX } from 'preact';

/** Strokes in a box of 24 by 24. */
const GLYPHS = {
  draw: 'M4 20l1-5L16 4l4 4L9 19zM13 7l4 4',
  rectangle: 'M4 6h16v12H4z',
  fill: 'M3 12l8-8 7 7-8 8zM4 12h13M7 3l4 4M20 16q2 4 0 4t0-4',
  erase: 'M8 19l-4-4L14 5l6 6-8 8zM9 10l6 6M8 19h12',
  move: 'M12 3v18M3 12h18M9 6l3-3 3 3M9 18l3 3 3-3M6 9l-3 3 3 3M18 9l3 3-3 3',
  wire: 'M3 16h4v4H3zM17 4h4v4h-4zM7 18c8 0 2-12 10-12',
  off: 'M12 3v3m0 4v4m0 4v3M8 7L3 17h5z',
  across: 'M12 3v3m0 4v4m0 4v3M8 7L3 17h5zM16 7l5 10h-5z',
  down: 'M3 12h3m4 0h4m4 0h3M7 8l10-5v5zM7 16l10 5v-5z',
  both: 'M9 3L3 9h6zM15 3l6 6h-6zM9 21l-6-6h6zM15 21l6-6h-6z',
  undo: 'M8 5L4 9l4 4M4 9h10a5 5 0 010 10h-4',
  redo: 'M16 5l4 4-4 4M20 9H10a5 5 0 000 10h4',
  nearer: 'M10 4a6 6 0 100 12 6 6 0 000-12M15 15l5 5M8 10h4M10 8v4',
  further: 'M10 4a6 6 0 100 12 6 6 0 000-12M15 15l5 5M8 10h4',
  back: 'M15 5l-7 7 7 7',
  pieces: 'M4 4h6v6H4zM14 4h6v6h-6zM4 14h6v6H4zM17 14v6M14 17h6',
  details: 'M4 7h16M4 17h16M9 4v6M15 14v6',
  brain: 'M3 4h8v6H3zM13 14h8v6h-8zM11 7h6v7M13 17H7v-7',
  bot: 'M5 8h14v11H5zM12 4v4M9 12v2M15 12v2',
  share: 'M12 15V4M8 8l4-4 4 4M5 13v7h14v-7',
  test: 'M7 4l13 8-13 8z',
  duplicate: 'M9 9h11v11H9zM5 15H4V4h11v1',
  delete: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13M10 11v5M14 11v5',
} as const;

export type GlyphName = keyof typeof GLYPHS;

export function Glyph({ name }: { name: GlyphName }): JSX.Element {
  return (
    <svg class="glyph" viewBox="0 0 24 24" aria-hidden="true">
      <path d={GLYPHS[name]} />
    </svg>
  );
}
