import type { Point, Rect, Size } from '../diagram/geometry.ts';

/** A point of the chart is drawn at `scale` times its place, plus `x` and `y`. */
export interface Camera extends Point {
  readonly scale: number;
}

/** At `legible`, the smallest letters are 10 pixels high. At `overview` they are 8, and the titles 9. */
const SCALES = { least: 0.02, mostWhenFitting: 1.25, most: 4, legible: 0.77, overview: 0.62 };
/** In pixels of the screen. */
const MARGIN = 24;

function centredOn({ x, y, width, height }: Rect, scale: number, frame: Size): Camera {
  return { scale, x: frame.width / 2 - (x + width / 2) * scale, y: frame.height / 2 - (y + height / 2) * scale };
}

/** Of a state that is larger than the frame, the corner that has its name. */
function partInView({ x, y, width, height }: Rect, scale: number, frame: Size): Rect {
  const most = (length: number): number => Math.max(length - 2 * MARGIN, 0) / scale;
  return { x, y, width: Math.min(width, most(frame.width)), height: Math.min(height, most(frame.height)) };
}

export function fitting(chart: Size, frame: Size): Camera {
  const scale = Math.min(frame.width / chart.width, frame.height / chart.height, SCALES.mostWhenFitting);
  return centredOn({ x: 0, y: 0, width: chart.width, height: chart.height }, scale, frame);
}

/** The whole chart if it can be read like that, and otherwise the part round the focus. */
export function opening(chart: Size, frame: Size, focus: Rect | undefined): Camera | 'fit' {
  const isLegible = fitting(chart, frame).scale >= SCALES.overview;
  if (isLegible || !focus) return 'fit';

  // As near to the middle as leaves no room unused.
  const { x, y, scale } = centredOn(partInView(focus, SCALES.legible, frame), SCALES.legible, frame);
  const filling = (at: number, spare: number): number => (spare > 0 ? spare / 2 : Math.min(Math.max(at, spare), 0));
  return {
    scale,
    x: filling(x, frame.width - chart.width * scale),
    y: filling(y, frame.height - chart.height * scale),
  };
}

/** Keeps the point of the frame at `about` where it is. */
export function zoomed({ x, y, scale }: Camera, factor: number, about: Point): Camera {
  const change = Math.min(Math.max(scale * factor, Math.min(SCALES.least, scale)), SCALES.most) / scale;
  return { scale: scale * change, x: about.x - (about.x - x) * change, y: about.y - (about.y - y) * change };
}

export function panned(camera: Camera, by: Point): Camera {
  return { ...camera, x: camera.x + by.x, y: camera.y + by.y };
}

/** The same camera, if the focus is in view already. */
export function showing(camera: Camera, focus: Rect, frame: Size): Camera {
  const { x, y, scale } = camera;
  const isInView =
    x + focus.x * scale >= MARGIN &&
    y + focus.y * scale >= MARGIN &&
    x + (focus.x + focus.width) * scale <= frame.width - MARGIN &&
    y + (focus.y + focus.height) * scale <= frame.height - MARGIN;
  return isInView ? camera : centredOn(partInView(focus, scale, frame), scale, frame);
}
