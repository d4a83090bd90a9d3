// Text is measured by rule of thumb and not by the browser, so a chart is laid out alike everywhere.
// The widths suit Arial and the faces that share its measures.

/** In pixels of the chart. */
export const SIZES = { state: 16, trigger: 14, note: 13 } as const;
export const LINE_HEIGHT = 15;

const LONGEST_LABEL = 40;
/** In ems. Labels stand side by side, so their width decides how large a chart can be drawn. */
const WIDEST_LINE = 6.6;

/** In ems, for the first pattern that a letter fits. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[ijl'|]/, 0.24],
  [/[ftrI .,:;!()[\]/-]/, 0.32],
  [/[mwMW@%]/, 0.88],
  [/[A-Z&]/, 0.7],
  [/[ -ɏ]/, 0.56],
];
const WIDE = 1.15;
const BOLD = 1.09;

export function widthOf(text: string, size: number, { isBold = false } = {}): number {
  const ems = [...text].reduce(
    (sum, letter) => sum + (WIDTHS.find(([pattern]) => pattern.test(letter))?.[1] ?? WIDE),
    0,
  );
  return Math.ceil(ems * size * (isBold ? BOLD : 1));
}

/** The whole name is in the tooltip. */
export function shorten(text: string): string {
  const letters = [...text];
  return letters.length > LONGEST_LABEL ? `${letters.slice(0, LONGEST_LABEL - 1).join('')}…` : text;
}

/** One line, or two of about equal length, broken between words. Joined, they are the text again. */
export function wrap(text: string): string[] {
  if (widthOf(text, 100) <= WIDEST_LINE * 100) return [text];

  const between = text.includes(' ') ? /(?<= )/g : /(?<=[a-z])(?=[A-Z])|(?<=[_.-])/g;
  const breaks = [...text.matchAll(between)].map(({ index }) => index);
  const [best] = breaks.sort((a, b) => Math.abs(a - text.length / 2) - Math.abs(b - text.length / 2));
  return best ? [text.slice(0, best), text.slice(best)] : [text];
}
