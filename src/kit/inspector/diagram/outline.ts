import { type Detail, includes, labelOf, notesOn } from './detail.ts';
import { type Arrow, ancestriesIn, type Diagram, type DiagramState } from './diagram.ts';
import { flowOf, type Role } from './flow.ts';
import type { Size } from './geometry.ts';
import { headOf, type Placed, SIGN_WIDTH } from './head.ts';
import { type Measure, type Phrase, shorten, type Words, widthOf } from './lettering.ts';

interface Label {
  /** Several, where they would look the same and lead to the same place. */
  readonly arrows: readonly [Arrow, ...Arrow[]];
  readonly paragraphs: readonly (readonly Phrase[])[];
  /** The ids of the other boxes that it leads to. */
  readonly targets: readonly string[];
  readonly isLoop: boolean;
  readonly role: Role;
}

/** A transition's label is a row of the state that it leaves, with a place in that box. Its lines start at its edge. */
export type Row = Placed<Label>;

/** A state as it is drawn. Its size is that of its head: title, notes and rows. */
export interface Box extends Size {
  readonly state: DiagramState;
  readonly title: Words;
  readonly notes: readonly Words[];
  readonly rows: readonly Row[];
  readonly isCollapsed: boolean;
  readonly isOnMainFlow: boolean;
  /** As a reader comes to them. */
  readonly children: readonly Box[];
}

/** What is in view of a diagram, before it has been given places. */
export interface Outline {
  readonly boxes: readonly Box[];
  readonly isParallel: boolean;
}

export interface OutlineOptions {
  readonly collapsed: ReadonlySet<string>;
  readonly detail: Detail;
  readonly measure: Measure;
}

const ROLES: readonly Role[] = ['main', 'forward', 'other'];

function merged(rows: readonly Label[]): Label[] {
  const alike = new Map<string, Label>();
  for (const row of rows) {
    const key = JSON.stringify([row.paragraphs, row.targets, row.isLoop]);
    const first = alike.get(key);
    const role = ROLES.find((one) => one === row.role || one === first?.role) ?? row.role;
    alike.set(key, first ? { ...first, role, arrows: [...first.arrows, ...row.arrows] } : row);
  }
  return [...alike.values()];
}

export function outlineOf(diagram: Diagram, { collapsed, detail, measure }: OutlineOptions): Outline {
  const { root, arrows, mainFlow } = diagram;
  const { order, roleOf } = flowOf(diagram);
  const ancestries = ancestriesIn(root);
  const standInFor = (id: string): string =>
    ancestries
      .get(id)
      ?.slice(1)
      .find((above) => collapsed.has(above)) ?? id;

  const rowsBySource = new Map<string, Label[]>();
  for (const arrow of arrows) {
    const from = standInFor(arrow.source);
    const targets = [...new Set(arrow.targets.map(standInFor))].filter((to) => to !== from);
    const isLoop = targets.length === 0 && arrow.targets.includes(arrow.source);
    const isShownInPlace = isLoop || (arrow.targets.length === 0 && includes(detail, 'Guards'));
    if (targets.length === 0 && !(from === arrow.source && isShownInPlace)) continue;

    const paragraphs = labelOf(arrow, detail, measure);
    const row: Label = { arrows: [arrow], paragraphs, targets, isLoop, role: roleOf(arrow) };
    rowsBySource.set(from, [...(rowsBySource.get(from) ?? []), row]);
  }

  function boxOf(state: DiagramState, name = shorten(state.key)): Box {
    const canFold = state.children.length > 0;
    const isCollapsed = canFold && collapsed.has(state.id);
    const signs = Number(state.isInitial) + Number(state.type === 'history');
    const title: Words = {
      text: name,
      style: 'title',
      x: signs * SIGN_WIDTH,
      line: 0,
      width: Math.ceil(measure(name, 'title')),
    };
    const contents = {
      titleWidth: widthOf([title]) + (canFold ? SIGN_WIDTH : 0),
      notes: notesOn(state, detail, measure),
      labels: merged(rowsBySource.get(state.id) ?? []),
    };

    return {
      ...headOf(contents, measure),
      state,
      title,
      isCollapsed,
      isOnMainFlow: mainFlow.includes(state.id),
      children: isCollapsed ? [] : boxesOf(state.children),
    };
  }

  function boxesOf(states: readonly DiagramState[]): Box[] {
    return states.toSorted((a, b) => order.indexOf(a.id) - order.indexOf(b.id)).map((state) => boxOf(state));
  }

  // The root is the page. It gets a box of its own only to hold what it does itself.
  const own = boxOf({ ...root, children: [] }, root.children.length > 0 ? 'any state' : shorten(root.key));
  const isTarget = arrows.some(({ targets }) => targets.includes(root.id));
  const hasOwnBox = root.children.length === 0 || own.notes.length + own.rows.length > 0 || isTarget;
  return { boxes: [...boxesOf(root.children), ...(hasOwnBox ? [own] : [])], isParallel: root.type === 'parallel' };
}
