import type { Block } from './blocks.ts';

// These run tens of thousands of times for one chart, so they make no objects.

/** Beside the head of a container, for its lines to leave by. */
const BESIDE_HEAD = 3;

function thicknessOf(stack: readonly Block[], isInRows: boolean): number {
  let most = 0;
  for (const block of stack) most = Math.max(most, isInRows ? block.height : block.width);
  return most;
}

function lengthOf(stack: readonly Block[], isInRows: boolean, gap: number): number {
  let sum = -gap;
  for (const block of stack) sum += gap + (isInRows ? block.width : block.height);
  return sum;
}

/** From a container's corner to its children. */
function leftOf({ arrangement, headWidth, gap, margin }: Block): number {
  return arrangement.isBesideHead ? headWidth + gap : margin;
}

function topOf({ arrangement, headHeight, margin, box }: Block): number {
  // A head ends in a blank step, which a line can do without unless rows lie above it.
  return arrangement.isBesideHead ? margin : headHeight + margin - (box?.rows.length === 0 ? 1 : 0);
}

/** Sets a block's size from those of its children. */
export function resize(block: Block): void {
  const {
    arrangement: { stacks, isInRows },
    headWidth,
    headHeight,
    gap,
    margin,
  } = block;
  block.width = headWidth;
  block.height = headHeight;
  if (stacks.length === 0) return;

  let thickness = -gap;
  let length = 0;
  for (const stack of stacks) {
    thickness += gap + thicknessOf(stack, isInRows);
    length = Math.max(length, lengthOf(stack, isInRows, gap));
  }
  block.width = Math.max(headWidth + BESIDE_HEAD, leftOf(block) + (isInRows ? length : thickness) + margin);
  block.height = Math.max(headHeight + margin, topOf(block) + (isInRows ? thickness : length) + margin);
}

/** Sets the places of all inside a block. Each stack is spread over its container's length. */
export function place(block: Block): void {
  const {
    arrangement: { stacks, isInRows },
    gap,
    margin,
  } = block;
  const left = leftOf(block);
  const top = topOf(block);
  const room = (isInRows ? block.width - left : block.height - top) - margin;

  let across = 0;
  for (const stack of stacks) {
    const thickness = thicknessOf(stack, isInRows);
    const spare = Math.min(Math.floor((room - lengthOf(stack, isInRows, gap)) / stack.length), gap);
    let along = (room - lengthOf(stack, isInRows, gap + spare)) >> 1;

    for (const child of stack) {
      // Titles line up in a row, and middles in a column.
      child.x = block.x + left + (isInRows ? along : across + ((thickness - child.width) >> 1));
      child.y = block.y + top + (isInRows ? across : along);
      along += gap + spare + (isInRows ? child.width : child.height);
      if (child.children.length > 0) place(child);
    }
    across += thickness + gap;
  }
}

export function placeAll(page: Block): void {
  for (const block of page.all.reverse()) resize(block);
  place(page);
}
