import { randomFrom } from '../../chart/random.ts';
import type { Size } from '../diagram/geometry.ts';
import type { Arrangement, Block, Wire } from './blocks.ts';
import { costOf } from './cost.ts';
import { place, resize } from './placement.ts';

const TRIES_FOR_A_STATE = 700;
/** Tries, times states and lines. A chart that gets fewer tries keeps more of its first arrangement. */
const MOST_WORK = 5_000_000;
/** In steps of the grid: how much worse an arrangement may be and still be taken, at first and at last. */
const HEAT = { first: 5, last: 0.03 };

type Pick = (count: number) => number;

/** The children in their order, winding up and down or to and fro in stacks of so many. */
function winding({ children }: Block, length: number, isInRows: boolean): Arrangement {
  const stacks = Array.from({ length: Math.ceil(children.length / length) }, (_, index) => {
    const stack = children.slice(index * length, (index + 1) * length);
    return index % 2 === 0 ? stack : stack.reverse();
  });
  return { stacks, isInRows, isBesideHead: false };
}

function begin(block: Block, frame: Size): void {
  let best = { arrangement: block.arrangement, shrink: Number.POSITIVE_INFINITY };
  for (let length = 1; length <= block.children.length; length++) {
    for (const isInRows of [false, true]) {
      block.arrangement = winding(block, length, isInRows);
      resize(block);
      const shrink = Math.max(block.width / frame.width, block.height / frame.height);
      if (shrink < best.shrink) best = { arrangement: block.arrangement, shrink };
    }
  }
  block.arrangement = best.arrangement;
  resize(block);
}

function withMoved(stacks: Arrangement['stacks'], child: Block, pick: Pick): Arrangement['stacks'] {
  const rest = stacks.map((stack) => stack.filter((other) => other !== child)).filter(({ length }) => length > 0);
  const index = pick(rest.length);
  const stack = rest[index];
  return stack && pick(5) > 0
    ? rest.with(index, stack.toSpliced(pick(stack.length + 1), 0, child))
    : rest.toSpliced(pick(rest.length + 1), 0, [child]);
}

/** Its parent's arrangement with one thing changed. */
function varied(child: Block, { arrangement, children, box }: Block, pick: Pick): Arrangement {
  const { stacks, isInRows, isBesideHead } = arrangement;
  const change = pick(20);
  if (change === 0) return { ...arrangement, isBesideHead: !isBesideHead && Boolean(box?.rows.length) };
  if (change === 1) return { ...arrangement, isInRows: !isInRows };
  if (change === 2) return { ...arrangement, stacks: stacks.toReversed() };
  if (change === 3)
    return { ...arrangement, stacks: stacks.map((stack) => (stack.includes(child) ? stack.toReversed() : stack)) };
  if (change < 12) return { ...arrangement, stacks: withMoved(stacks, child, pick) };

  const other = children[pick(children.length)] ?? child;
  return {
    ...arrangement,
    stacks: stacks.map((stack) => stack.map((one) => (one === child ? other : one === other ? child : one))),
  };
}

function rearrange(container: Block, arrangement: Arrangement): void {
  container.arrangement = arrangement;
  for (let block: Block | undefined = container; block; block = block.parent) resize(block);
}

/** Arranges every container by simulated annealing, the same way every time. It yields often. */
export function* arrange(page: Block, wires: readonly Wire[], frame: Size): Generator<void, void> {
  const blocks = page.all;
  for (const block of blocks.toReversed()) begin(block, frame);
  place(page);

  const [judge, random] = [costOf(page, wires, frame), randomFrom(1)];
  const pick: Pick = (count) => Math.floor(random() * count);
  const wanted = TRIES_FOR_A_STATE * (blocks.length - 1);
  const tries = Math.min(wanted, MOST_WORK / (blocks.length + wires.length));
  const firstHeat = Math.max(HEAT.first * (tries / wanted) ** 2, HEAT.last);
  let cost = judge();
  let best = { cost, arrangements: blocks.map(({ arrangement }) => arrangement) };

  for (let done = 0; done < tries; done++) {
    const child = blocks[1 + pick(blocks.length - 1)];
    if (!child?.parent) continue;

    const before = child.parent.arrangement;
    rearrange(child.parent, varied(child, child.parent, pick));
    place(page);
    const [next, heat] = [judge(), firstHeat * (HEAT.last / firstHeat) ** (done / tries)];
    if (next - cost <= -heat * Math.log(random())) cost = next;
    else rearrange(child.parent, before);

    if (cost < best.cost) best = { cost, arrangements: blocks.map(({ arrangement }) => arrangement) };
    if (done % 100 === 0) yield;
  }
  for (const [index, block] of blocks.entries()) block.arrangement = best.arrangements[index] ?? block.arrangement;
}
