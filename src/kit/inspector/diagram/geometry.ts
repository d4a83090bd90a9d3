/** In pixels of the chart. Boxes begin and end on a grid of this pitch, and lines run along it. */
export const GRID = 9;

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Rect extends Point, Size {}
