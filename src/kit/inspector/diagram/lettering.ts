/** As CSS's `font` begins. The sizes are in pixels of the chart. */
export const FONTS = {
  title: 'bold 15px',
  trigger: 'bold 13px',
  guard: '13px',
  action: '13px',
  note: '13px',
  tag: '13px',
  description: 'italic 13px',
} as const;

/** The drawing takes its fonts from the table that texts are measured by, so the two cannot differ. */
export const FONT_RULES: readonly string[] = Object.entries(FONTS).map(
  ([style, font]) => `.drawing text.${style} { font: ${font} var(--font); }`,
);

export type Style = keyof typeof FONTS;

/** The width of a text in the font that is really drawn. */
export type Measure = (text: string, style: Style) => number;

export interface Phrase {
  readonly text: string;
  readonly style: Style;
}

/** A phrase with its place in a block of text. */
export interface Words extends Phrase {
  readonly x: number;
  readonly line: number;
  readonly width: number;
}

/** In pixels. */
const WIDEST_PROSE = 220;
const SPACE = 4;
const LONGEST_NAME = 40;
const LONGEST_PROSE = 240;

const letters = new Intl.Segmenter();

function lettersOf(text: string): string[] {
  return Array.from(letters.segment(text), ({ segment }) => segment);
}

/** The whole is in the tooltip. */
export function shorten(text: string, longest = LONGEST_NAME): string {
  const oneLine = text.replace(/\s+/g, ' ');
  const all = oneLine.length > longest ? lettersOf(oneLine.slice(0, 10 * longest)) : [];
  return all.length > longest ? `${all.slice(0, longest - 1).join('')}…` : oneLine;
}

/** Breaks prose into lines: between words, or inside one that is longer than a line. */
export function linesOf({ text, style }: Phrase, measure: Measure): Phrase[] {
  const fits = (line: string): boolean => measure(line.trimEnd(), style) <= WIDEST_PROSE;
  const pieces = shorten(text, LONGEST_PROSE)
    .split(/(?<= )/)
    .flatMap((word) => (fits(word) ? word : word.split(/(?<=[a-z._/-])(?=[A-Z])/)))
    .flatMap((word) => (fits(word) ? word : lettersOf(word)));

  const lines = [''];
  for (const piece of pieces) {
    if (fits(lines.at(-1) + piece)) lines[lines.length - 1] += piece;
    else lines.push(piece);
  }
  return lines.map((line) => ({ text: line.trim(), style }));
}

/** Each paragraph begins a line, and its phrases share one while they fit. A phrase is never broken. */
export function typeset(paragraphs: readonly (readonly Phrase[])[], measure: Measure, widest: number): Words[] {
  const set: Words[] = [];
  for (const paragraph of paragraphs) {
    for (const [index, phrase] of paragraph.entries()) {
      const [last, width] = [set.at(-1), Math.ceil(measure(phrase.text, phrase.style))];
      const x = last ? last.x + last.width + SPACE : 0;
      const goesOn = last && index > 0 && x + width <= widest;
      set.push({ ...phrase, width, ...(goesOn ? { x, line: last.line } : { x: 0, line: (last?.line ?? -1) + 1 }) });
    }
  }
  return set;
}

export function lineCountOf(words: readonly Words[]): number {
  return (words.at(-1)?.line ?? -1) + 1;
}

export function widthOf(words: readonly Words[]): number {
  return Math.max(0, ...words.map(({ x, width }) => x + width));
}
