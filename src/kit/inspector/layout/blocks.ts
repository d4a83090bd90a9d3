import { GRID } from '../diagram/geometry.ts';
import type { Box, Outline, Row } from '../diagram/outline.ts';

/** Between states that no line begins or ends at, in steps of the grid. */
export const LEAST_GAP = 2;

/** How a container holds its children. */
export interface Arrangement {
  /** Columns from left to right, or rows from top to bottom. */
  readonly stacks: readonly (readonly Block[])[];
  readonly isInRows: boolean;
  /** Whether the children stand to the right of the head, and not under it. */
  readonly isBesideHead: boolean;
}

/** A box while it is being placed, or the page. All lengths are in steps of the grid. */
export class Block {
  readonly box: Box | undefined;
  readonly parent: Block | undefined;
  readonly children: readonly Block[];
  readonly headWidth: number;
  readonly headHeight: number;
  arrangement: Arrangement = { stacks: [], isInRows: false, isBesideHead: false };
  /** The room for lines between its children, and round them. */
  gap = LEAST_GAP;
  margin = 2;
  x = 0;
  y = 0;
  width = 0;
  height = 0;

  constructor(box: Box | undefined, inside: readonly Box[], parent?: Block) {
    this.box = box;
    this.parent = parent;
    this.headWidth = (box?.width ?? 0) / GRID;
    this.headHeight = (box?.height ?? 0) / GRID;
    this.children = inside.map((child) => new Block(child, child.children, this));
  }

  /** It and all inside it, parents first. */
  get all(): Block[] {
    return [this, ...this.children.flatMap(({ all }) => all)];
  }

  /** From its parent up to the page. */
  get ancestors(): Block[] {
    return this.parent ? [this.parent, ...this.parent.ancestors] : [];
  }
}

/** A line to be drawn. */
export interface Wire {
  readonly row: Row;
  readonly from: Block;
  readonly to: Block;
}

export function blocksOf({ boxes }: Outline): { page: Block; wires: Wire[] } {
  const page = new Block(undefined, boxes);
  const byId = new Map(page.all.map((block) => [block.box?.state.id, block]));
  const wires = page.all.flatMap((from) =>
    (from.box?.rows ?? []).flatMap((row) =>
      row.targets.flatMap((id) => byId.get(id) ?? []).map((to) => ({ row, from, to })),
    ),
  );

  for (const container of page.all) {
    // Lines to one state merge, so it is their targets that take up room.
    const targets = new Set(
      wires.flatMap(({ from, to }) => (from.parent === container || to.parent === container ? to : [])),
    );
    if (targets.size > 0) Object.assign(container, { margin: 3, gap: 4 + Math.min(Math.floor(targets.size / 4), 2) });
  }
  return { page, wires };
}
