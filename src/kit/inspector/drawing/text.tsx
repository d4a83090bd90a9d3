import type { JSX } from 'preact';
import { INSET, LINE_HEIGHT } from '../diagram/head.ts';
import type { Words } from '../diagram/lettering.ts';

/** From the top of a line to its baseline. */
const BASELINE = 13.5;

/** Each text is held to the width that was measured, so a saved chart fits in whatever font it is opened with. */
export function Text({ words, top }: { words: readonly Words[]; top: number }): JSX.Element {
  return (
    <>
      {words.map(({ text, style, x, line, width }, index) => (
        <text
          key={index}
          class={style}
          x={INSET + x}
          y={top + line * LINE_HEIGHT + BASELINE}
          textLength={width}
          lengthAdjust="spacingAndGlyphs"
        >
          {text}
        </text>
      ))}
    </>
  );
}
