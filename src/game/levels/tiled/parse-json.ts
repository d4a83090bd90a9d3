import { LIMITS } from './limits.ts';
import { checkLimit, refuse, tidy } from './map-error.ts';

function lineAt(text: string, index: number): string {
  return `line ${text.slice(0, index).split('\n').length}`;
}

/** Holds the brackets to the limits before anything is built from them. Returns whether some are left open. */
function measure(text: string): { isOpen: boolean } {
  let [depth, parts, isInString] = [0, 0, false];

  for (let index = 0; index < text.length; index++) {
    const letter = text[index];
    if (letter === '"') isInString = !isInString;
    else if (isInString) index += Number(letter === '\\');
    else if (letter === '}' || letter === ']') depth -= 1;
    else if (letter === '{' || letter === '[') {
      if (++depth > LIMITS.nesting) checkLimit(depth, LIMITS.nesting, 'levels of nesting', lineAt(text, index));
      checkLimit(++parts, LIMITS.parts, 'JSON objects and lists');
    }
  }
  return { isOpen: depth > 0 };
}

export function parseJson(text: string): unknown {
  const { isOpen } = measure(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    const message = error instanceof Error ? error.message : '';
    const position = Number(
      /position (\d+)/.exec(message)?.[1] ?? (/\bend of\b/.test(message) ? text.length : Number.NaN),
    );

    const end = text.trimEnd().length;
    if (isOpen && position >= end) refuse(`the file is cut off at ${lineAt(text, end)}. Save it again from Tiled.`);
    return refuse(`the JSON is broken: ${tidy(message)}.`, Number.isNaN(position) ? undefined : lineAt(text, position));
  }
}
