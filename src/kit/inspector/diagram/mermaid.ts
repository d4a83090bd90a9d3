import { type Detail, includes } from './detail.ts';
import { type Arrow, type Diagram, type DiagramState, statesIn } from './diagram.ts';

/** Mermaid reads `#58;` as a character. Left as they are, such signs would be its syntax, or markup. */
function escaped(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .replace(/[^\p{L}\p{M}\p{N} .,/?!]|(?<=direction) |(?<=end) (?=note)/giu, (sign) => `#${sign.codePointAt(0)};`);
}

function labelOf({ trigger, condition, actions }: Arrow, detail: Detail): string {
  const guard = condition && includes(detail, 'Guards') ? ` [${escaped(condition)}]` : '';
  const effects = actions.length > 0 && includes(detail, 'Actions') ? ` / ${escaped(actions.join(', '))}` : '';
  return `${escaped(trigger)}${guard}${effects}`;
}

function notesOn(
  { id, description, tags, entry, exit, invokes }: DiagramState,
  arrows: readonly Arrow[],
  detail: Detail,
): string[] {
  const listed = (preface: string, names: readonly string[]): string[] =>
    names.length > 0 ? [`${preface} ${escaped(names.join(', '))}`] : [];
  const inPlace = arrows.filter(({ source, targets }) => source === id && targets.length === 0);
  return [
    ...(description && includes(detail, 'Everything') ? [escaped(description)] : []),
    ...(includes(detail, 'Actions')
      ? [...listed('tags', tags), ...listed('entry /', entry), ...listed('exit /', exit)]
      : []),
    ...(includes(detail, 'Guards')
      ? [...listed('invoke', invokes), ...inPlace.map((arrow) => labelOf(arrow, detail))]
      : []),
  ];
}

/** The whole machine as a Mermaid state diagram. */
export function mermaidOf({ root, arrows }: Diagram, detail: Detail): string {
  // A state's own id may be one of Mermaid's words, or hold any sign.
  const ids = new Map(statesIn(root).map(({ id, key }, index) => [id, `s${index}_${key.replace(/\W/g, '')}`]));
  const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

  function inside({ type, children }: DiagramState): string[] {
    return children.flatMap((child, index) => [
      ...(type === 'parallel' && index > 0 ? ['--'] : []),
      ...declared(child),
      ...(child.isInitial ? [`[*] --> ${ids.get(child.id)}`] : []),
      ...(child.type === 'final' ? [`${ids.get(child.id)} --> [*]`] : []),
    ]);
  }

  function declared(state: DiagramState, name = state.key): string[] {
    const [id, notes] = [ids.get(state.id), notesOn(state, arrows, detail)];
    const sign = state.type === 'history' ? `${state.isDeepHistory ? 'H*' : 'H'} ` : '';
    const heading = `state "${escaped(sign + name) || '#32;'}" as ${id}`;
    if (state.children.length === 0) return [heading, ...notes.map((note) => `${id} : ${note}`)];

    // Mermaid lets a composite state have no lines of its own.
    const note = notes.length > 0 ? [`note left of ${id}`, ...indented(notes), 'end note'] : [];
    return [`${heading} {`, ...indented(inside(state)), '}', ...note];
  }

  const hasOwnBox =
    root.children.length === 0 ||
    notesOn(root, arrows, detail).length > 0 ||
    arrows.some(({ source, targets }) => targets.length > 0 && [source, ...targets].includes(root.id));
  const states =
    root.type === 'parallel'
      ? declared(root)
      : [...inside(root), ...(hasOwnBox ? declared({ ...root, children: [] }, 'any state') : [])];
  // At the top, because naming a state inside a composite one would move it there.
  const transitions = arrows.flatMap((arrow) =>
    arrow.targets.map((target) => `${ids.get(arrow.source)} --> ${ids.get(target)} : ${labelOf(arrow, detail)}`),
  );
  return `${['stateDiagram-v2', ...indented([...states, ...transitions])].join('\n')}\n`;
}
