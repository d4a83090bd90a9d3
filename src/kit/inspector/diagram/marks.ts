import type { SVGAttributes } from 'preact';
import type { Arrow, DiagramState } from './diagram.ts';

/** What stands out, by the ids of states and arrows. */
export interface Marks {
  readonly active: ReadonlySet<string>;
  readonly last: ReadonlySet<string>;
  /** Arrows that would be taken now. */
  readonly open: ReadonlySet<string>;
  /** Arrows to show as not yet taken. */
  readonly uncovered: ReadonlySet<string>;
  readonly picked: string | undefined;
}

export interface Handlers {
  onArrow(arrow: Arrow): void;
  onPick(state: DiagramState): void;
  onFold(state: DiagramState): void;
}

export interface Props {
  readonly marks?: Marks;
  readonly on?: Handlers;
}

export function moodOf({ id, kind }: Arrow, marks: Marks | undefined): Record<string, unknown> {
  return { [kind]: true, last: marks?.last.has(id), open: marks?.open.has(id), uncovered: marks?.uncovered.has(id) };
}

/** Makes an SVG group work as a button. Tab skips it: the panels offer all that it does. */
export function clickable(label: string, onClick: (() => void) | undefined): SVGAttributes<SVGGElement> {
  return onClick ? { role: 'button', 'aria-label': label, onClick } : {};
}
