import type { SVGAttributes } from 'preact';
import type { Arrow, DiagramState } from '../diagram/diagram.ts';
import type { Row } from '../diagram/outline.ts';
import type { Layout } from '../layout/layout.ts';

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

/** While it is given, the rest of the chart is dimmed. */
export interface Spotlight {
  readonly states: ReadonlySet<string>;
  readonly rows: ReadonlySet<Row>;
}

export type Pointed = DiagramState | Row | undefined;

export interface Handlers {
  onArrow(arrow: Arrow): void;
  onPick(state: DiagramState): void;
  onFold(state: DiagramState): void;
  onPoint(pointed: Pointed): void;
}

export interface Props {
  readonly marks?: Marks;
  readonly spotlight?: Spotlight;
  readonly on?: Handlers;
}

/** A state with every transition into or out of it, or one transition, and the states at their ends. */
export function spotlightOn(pointed: DiagramState | Row, { boxes }: Layout): Spotlight {
  const [states, rows] = [new Set('id' in pointed ? [pointed.id] : []), new Set<Row>()];
  for (const { box } of boxes) {
    for (const row of box.rows) {
      const ends = [box.state.id, ...row.targets];
      if ('id' in pointed ? !ends.includes(pointed.id) : row !== pointed) continue;
      rows.add(row);
      for (const id of ends) states.add(id);
    }
  }
  return { states, rows };
}

/** The one that a click on the row means. */
export function arrowOf({ arrows }: Row, marks: Marks | undefined): Arrow {
  return (
    arrows.find(({ id }) => marks?.open.has(id)) ?? arrows.find(({ source }) => marks?.active.has(source)) ?? arrows[0]
  );
}

export function moodOf(row: Row, { marks, spotlight }: Props): Record<string, unknown> {
  const isIn = (ids: ReadonlySet<string> | undefined): boolean => row.arrows.some(({ id }) => ids?.has(id));
  return {
    [row.arrows[0].kind]: true,
    [row.role]: true,
    last: isIn(marks?.last),
    open: isIn(marks?.open),
    uncovered: isIn(marks?.uncovered),
    [spotlight?.rows.has(row) ? 'lit' : 'dimmed']: spotlight,
  };
}

/** Makes an SVG group work as a button. Tab skips it: the panels offer all that it does. */
export function clickable(label: string, onClick: (() => void) | undefined): SVGAttributes<SVGGElement> {
  return onClick ? { role: 'button', 'aria-label': label, onClick } : {};
}

export function pointable(pointed: Pointed, on: Handlers | undefined): SVGAttributes<SVGGElement> {
  return on ? { onPointerEnter: () => on.onPoint(pointed), onPointerLeave: () => on.onPoint(undefined) } : {};
}
