import type { Arrow, DiagramState, Remarks } from './diagram.ts';
import { linesOf, type Measure, type Phrase, type Style, shorten } from './lettering.ts';

/** How much the chart says. Each level adds to the one before. */
export const DETAILS = ['Events', 'Guards', 'Actions', 'Everything'] as const;
export type Detail = (typeof DETAILS)[number];

export function includes(detail: Detail, least: Detail): boolean {
  return DETAILS.indexOf(detail) >= DETAILS.indexOf(least);
}

function prose(texts: readonly string[], style: Style, measure: Measure): Phrase[][] {
  return texts.flatMap((text) => linesOf({ text, style }, measure).map((line) => [line]));
}

function remarksOn({ description, meta }: Remarks, detail: Detail, measure: Measure): Phrase[][] {
  if (!includes(detail, 'Everything')) return [];
  return [...prose(description ? [description] : [], 'description', measure), ...prose(meta, 'note', measure)];
}

/** Such as `entry / playSound, assign lives`. */
function actionsAfter(preface: string, names: readonly string[]): Phrase[] {
  return names.map((name, index) => ({
    text: `${index === 0 ? preface : ''}${shorten(name)}${index < names.length - 1 ? ',' : ''}`,
    style: 'action',
  }));
}

/** The paragraphs under a state's title. */
export function notesOn(state: DiagramState, detail: Detail, measure: Measure): Phrase[][] {
  const { invokes, fallback, tags, entry, exit } = state;
  const note = (text: string): Phrase[] => [{ text, style: 'note' }];
  const tagged = tags.map((tag): Phrase => ({ text: `#${shorten(tag)}`, style: 'tag' }));

  return [
    ...remarksOn(state, detail, measure),
    ...(includes(detail, 'Actions') ? [tagged, actionsAfter('entry / ', entry), actionsAfter('exit / ', exit)] : []),
    ...(includes(detail, 'Guards') ? invokes.map((name) => note(`invoke ${shorten(name)}`)) : []),
    ...(includes(detail, 'Guards') && fallback ? [note(`at first ${shorten(fallback)}`)] : []),
  ];
}

/** The paragraphs of a transition's label. */
export function labelOf(arrow: Arrow, detail: Detail, measure: Measure): Phrase[][] {
  const { trigger, condition, actions } = arrow;
  const heading: Phrase[] = [{ text: shorten(trigger), style: 'trigger' }];
  if (condition && includes(detail, 'Guards')) heading.push({ text: `[${shorten(condition)}]`, style: 'guard' });

  return [
    [...heading, ...(includes(detail, 'Actions') ? actionsAfter('/ ', actions) : [])],
    ...remarksOn(arrow, detail, measure),
  ];
}
