import type { GamePage } from './game-page.ts';
import { holds, overlap } from './overlaps.ts';

/** In CSS pixels. */
const LEAST_SIZE = 12;

/** Each line of words in the top layer's HTML, and in the battle's display beside it. */
function linesOf({ page }: GamePage) {
  return page.evaluate(() => {
    for (const animation of document.getAnimations()) animation.finish();
    const layers = [...document.querySelectorAll('.layer:not([inert])')];

    return layers.flatMap((layer) =>
      [...layer.querySelectorAll<HTMLElement>('*:not(svg *)')].flatMap((element) => {
        if (!element.checkVisibility({ visibilityProperty: true })) return [];
        const size = Number.parseFloat(getComputedStyle(element).fontSize);
        const frame = element.closest('.slab, .card, .bar, h2')?.getBoundingClientRect().toJSON();

        const scrolls = element.closest('.sheet, .drafts, .panel > .body') !== null;
        // A maker's own words may be of any length, and end in an ellipsis. The strip of pieces scrolls sideways.
        const limit = element.closest('.drafts .level-name, .strip > div')?.getBoundingClientRect().right ?? Infinity;

        return [...element.childNodes].flatMap((node) => {
          const range = document.createRange();
          range.selectNodeContents(node);
          const text = node instanceof Text ? node.data.trim() : '';
          // A line's box is taller than its letters.
          return (text ? [...range.getClientRects()].filter(({ x }) => x < limit) : []).map(
            ({ x, y, width, height }) => {
              return {
                text,
                size,
                frame,
                scrolls,
                x,
                y: y + height / 4,
                width: Math.min(width, limit - x),
                height: height / 2,
              };
            },
          );
        });
      }),
    );
  });
}

/** Words that are too small, cut off, or on top of other words. */
export async function faultsOfLayout(game: GamePage) {
  const view = { x: 0, y: 0, ...game.page.viewportSize()! };
  const labels = (await game.labels()).map((label) => ({
    ...label,
    y: label.y + label.height / 4,
    height: label.height / 2,
  }));
  // What floats up from a battle is gone in a moment.
  const lasting = (await game.screen()) === 'map' ? labels : [];
  const lines = [...(await linesOf(game)), ...lasting.map((label) => ({ ...label, frame: undefined, scrolls: false }))];

  return [
    ...[...lines, ...labels].filter(({ size }) => size < LEAST_SIZE).map(({ text, size }) => `"${text}" is ${size} px`),
    ...lines.flatMap((line, index) => [
      ...(holds(line.scrolls ? { ...view, y: line.y, height: line.height } : view, line)
        ? []
        : [`"${line.text}" leaves the window`]),
      ...(!line.frame || holds(line.frame, line) ? [] : [`"${line.text}" leaves its box`]),
      ...lines
        .slice(index + 1)
        .filter((other) => !line.scrolls && !other.scrolls && overlap(line, other))
        .map((other) => `"${line.text}" is under "${other.text}"`),
    ]),
  ];
}
