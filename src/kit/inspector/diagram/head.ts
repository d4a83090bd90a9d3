import { GRID, type Rect, type Size } from './geometry.ts';
import { lineCountOf, type Measure, type Phrase, typeset, type Words, widthOf } from './lettering.ts';

export const LINE_HEIGHT = 2 * GRID;
/** Where the first line under a title begins. Its middle lies on the grid, so an arrow can leave from there. */
export const TITLE_HEIGHT = 3 * GRID;
export const INSET = 9;
/** The room for each sign beside a text: initial, history, collapse and loop. */
export const SIGN_WIDTH = 20;

/** The widths of line that are tried, in pixels. */
const LINE_WIDTHS = [150, 190, 230, 280, 350, 440];
/** Labels with more lines stand in two columns. More than two would leave some with no edge for their arrows. */
const MOST_LINES_IN_A_COLUMN = 16;
/** What a head takes up counts the gap round it too. */
const GAP = 5 * GRID;
/** A label reads better on one line, so height counts for more than width. */
const HEIGHT_WEIGHT = 1.6;

type Paragraphs = readonly (readonly Phrase[])[];

export interface Contents<TLabel> {
  readonly titleWidth: number;
  readonly notes: Paragraphs;
  readonly labels: readonly TLabel[];
}

export type Placed<TLabel> = TLabel & Rect & { readonly words: readonly Words[] };

/** The top of a state's box: its title, notes and labels. */
export interface Head<TLabel> extends Size {
  readonly notes: readonly Words[];
  readonly rows: readonly Placed<TLabel>[];
}

interface Label {
  readonly paragraphs: Paragraphs;
  readonly isLoop: boolean;
}

function headWith<TLabel extends Label>(contents: Contents<TLabel>, measure: Measure, widest: number): Head<TLabel> {
  const notes = typeset(contents.notes, measure, widest);
  const labels = contents.labels.map((label) => ({ ...label, words: typeset(label.paragraphs, measure, widest) }));
  const lineCount = labels.reduce((sum, { words }) => sum + lineCountOf(words), 0);
  const columns = lineCount > MOST_LINES_IN_A_COLUMN && labels.length > 1 ? 2 : 1;

  const needed = Math.max(
    (Math.max(contents.titleWidth, widthOf(notes), 2 * GRID) + 2 * INSET) / columns,
    ...labels.map(({ words, isLoop }) => widthOf(words) + (isLoop ? SIGN_WIDTH : 0) + 2 * INSET),
  );
  const width = Math.ceil(needed / GRID) * GRID;
  const top = TITLE_HEIGHT + lineCountOf(notes) * LINE_HEIGHT;

  let [x, y] = [0, top];
  const rows = labels.map((label) => {
    if (x === 0 && y - top >= (lineCount * LINE_HEIGHT) / columns) [x, y] = [width, top];
    const height = lineCountOf(label.words) * LINE_HEIGHT;
    y += height;
    return { ...label, x, y: y - height, width, height };
  });
  return {
    notes,
    rows,
    width: columns * width,
    height: Math.max(top, ...rows.map((row) => row.y + row.height)) + GRID,
  };
}

/** Set with the width of line that takes up the least room. */
export function headOf<TLabel extends Label>(contents: Contents<TLabel>, measure: Measure): Head<TLabel> {
  const roomOf = ({ width, height }: Size): number => (width + GAP) * (height + GAP) ** HEIGHT_WEIGHT;
  return LINE_WIDTHS.map((widest) => headWith(contents, measure, widest)).reduce((best, head) =>
    roomOf(head) <= roomOf(best) ? head : best,
  );
}
