import { type Arrow, type Diagram, type DiagramState, statesIn } from './diagram.ts';
import { LINE_HEIGHT, SIZES, shorten, widthOf, wrap } from './lettering.ts';

export const TITLE_HEIGHT = 28;
export const ROW_HEIGHT = 18;
export const INSET = 10;
/** The room before a title for the button that collapses the state. */
export const FOLD_WIDTH = 18;
const HISTORY_SIZE = 30;

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A line under a state's title: an invoked actor, or a transition that goes nowhere. */
interface Row {
  readonly text: string;
  readonly arrow?: Arrow;
}

/** A state as it is drawn. Its size is that of its title and rows alone. */
export interface Box extends Size {
  readonly state: DiagramState;
  readonly title: string;
  readonly rows: readonly Row[];
  readonly isCollapsed: boolean;
  readonly children: readonly Box[];
}

interface Label extends Size {
  /** Line by line. */
  readonly trigger: readonly string[];
  readonly condition: readonly string[];
}

export interface Link {
  readonly arrow: Arrow;
  readonly from: string;
  readonly to: string;
  /** Only the first link of an arrow with several targets has one. */
  readonly label: Label | undefined;
}

/** What is in view of a diagram, before it has been given places. */
export interface Outline {
  readonly boxes: readonly Box[];
  readonly links: readonly Link[];
  readonly isParallel: boolean;
}

function conditionOf({ condition }: Arrow): string | undefined {
  return condition && `[${shorten(condition)}]`;
}

function labelOf(arrow: Arrow): Label {
  const [trigger, condition] = [wrap(shorten(arrow.trigger)), arrow.condition ? wrap(conditionOf(arrow) ?? '') : []];
  const width = Math.max(
    ...trigger.map((line) => widthOf(line, SIZES.trigger, { isBold: true })),
    ...condition.map((line) => widthOf(line, SIZES.note)),
  );
  return { trigger, condition, width: width + 8, height: (trigger.length + condition.length) * LINE_HEIGHT + 5 };
}

export function outlineOf({ root, arrows }: Diagram, collapsed: ReadonlySet<string>): Outline {
  const standIns = new Map<string, string>();
  const inPlace = new Map<string, Arrow[]>();
  for (const arrow of arrows) {
    if (arrow.targets.length === 0) inPlace.set(arrow.source, [...(inPlace.get(arrow.source) ?? []), arrow]);
  }

  function boxOf(state: DiagramState, title = shorten(state.key)): Box {
    const isCollapsed = collapsed.has(state.id) && state.children.length > 0;
    if (isCollapsed) for (const { id } of statesIn(state)) standIns.set(id, state.id);

    const rows: Row[] = [
      ...state.invokes.map((name) => ({ text: `invoke ${shorten(name)}` })),
      ...(inPlace.get(state.id) ?? []).map((arrow) => ({
        arrow,
        text: [shorten(arrow.trigger), conditionOf(arrow) ?? []].flat().join(' '),
      })),
    ];
    const titleWidth = widthOf(title, SIZES.state, { isBold: true }) + (state.children.length > 0 ? FOLD_WIDTH : 0);
    const width = Math.max(titleWidth, ...rows.map(({ text }) => widthOf(text, SIZES.note))) + 2 * INSET;
    const height = TITLE_HEIGHT + (rows.length > 0 ? rows.length * ROW_HEIGHT + 4 : 0);

    const size = state.type === 'history' ? { width: HISTORY_SIZE, height: HISTORY_SIZE } : { width, height };
    const children = isCollapsed ? [] : state.children.map((child) => boxOf(child));
    return { state, title, rows, isCollapsed, children, ...size };
  }

  // The root is the page. It gets a box of its own only to hold what it does itself.
  const hasOwnBox =
    root.children.length === 0 ||
    root.invokes.length > 0 ||
    arrows.some(({ source, targets }) => source === root.id || targets.includes(root.id));
  const own = hasOwnBox ? [boxOf({ ...root, children: [] }, 'any state')] : [];
  const regions = root.children.map((state) => boxOf(state));

  const links = arrows.flatMap((arrow) => {
    const from = standIns.get(arrow.source) ?? arrow.source;
    const ends = arrow.targets.flatMap((target) => {
      const to = standIns.get(target) ?? target;
      return from === to && from !== arrow.source ? [] : to;
    });
    return [...new Set(ends)].map((to, index) => ({
      arrow,
      from,
      to,
      label: index === 0 ? labelOf(arrow) : undefined,
    }));
  });

  return { boxes: [...regions, ...own], links, isParallel: root.type === 'parallel' };
}
