import type { OwnBrain } from '../../../machines/brains/own-brain.ts';
import { type Way, waysOf } from '../../../machines/brains/ways.ts';

// States stand in one column, in the brain's order, so an edit moves nothing above it and shuffles nothing. Each way out
// is a row of its state's card. Its arrow runs down the right of the column, or back up the left.

/** In em. */
export const CHART = { row: 1.35, gap: 1.15, edge: 0.5 };
const LANE = { first: 1.1, apart: 0.6, fromEdge: 0.3 };
const CORNER = 0.35;
const HEAD = 0.42;

/** In em: a card's width, its height without its ways, and the room for arrows on each side of it. */
export interface ChartSize {
  readonly card: number;
  readonly heading: number;
  readonly margin: number;
}

interface Card {
  readonly top: number;
  readonly height: number;
  readonly ways: readonly Way[];
}

interface Arrow {
  readonly way: Way;
  /** As SVG paths. */
  readonly line: string;
  readonly head: string;
}

interface ChartLayout {
  readonly width: number;
  readonly height: number;
  readonly cards: readonly Card[];
  readonly arrows: readonly Arrow[];
  /** To the first state, from a dot. */
  readonly start: Omit<Arrow, 'way'>;
}

/** For ways on one side, the lane by which each target is reached. Those to one target share it, and short ones go inside. */
function lanesOf({ margin }: ChartSize, ways: readonly Way[]): Map<number, number> {
  const spans = [...new Set(ways.map(({ to }) => to))].map((to) => {
    const ends = [to, ...ways.flatMap((way) => (way.to === to ? way.from : []))];
    return { to, low: Math.min(...ends), high: Math.max(...ends), lane: -1 };
  });
  for (const span of spans.toSorted((a, b) => a.high - a.low - (b.high - b.low))) {
    const taken = spans.filter(({ low, high }) => low <= span.high && high >= span.low).map(({ lane }) => lane);
    span.lane = spans.findIndex((_span, lane) => !taken.includes(lane));
  }
  const apart = Math.min(
    LANE.apart,
    (margin - LANE.fromEdge - LANE.first) / Math.max(...spans.map(({ lane }) => lane), 1),
  );
  return new Map(spans.map(({ to, lane }) => [to, LANE.first + lane * apart]));
}

function downward({ margin, card }: ChartSize, from: number, to: number): Omit<Arrow, 'way'> {
  const x = margin + card / 2;
  return { line: `M${x} ${from}V${to - HEAD}`, head: `M${x} ${to}l${-HEAD} ${-1.3 * HEAD}h${2 * HEAD}z` };
}

/** `side` is 1 on the right, where it leads down, and -1 on the left, where it leads up. */
function roundTheSide(
  { margin, card }: ChartSize,
  from: number,
  to: number,
  side: number,
  reach: number,
): Omit<Arrow, 'way'> {
  const x = margin + (side > 0 ? card : 0);
  const [lane, turn] = [x + side * reach, side * CORNER];
  return {
    line: `M${x} ${from}H${lane - turn}q${turn} 0 ${turn} ${turn}V${to - turn}q0 ${turn} ${-turn} ${turn}H${x + side * HEAD}`,
    head: `M${x} ${to}l${side * 1.3 * HEAD} ${-HEAD}v${2 * HEAD}z`,
  };
}

export function layOutChart(brain: OwnBrain, size: ChartSize): ChartLayout {
  const { heading } = size;
  const ways = waysOf(brain);
  const cards: Card[] = [];
  let top = CHART.edge + CHART.gap;
  for (const index of brain.states.keys()) {
    const own = ways.filter(({ from }) => from === index);
    cards.push({ top, height: heading + own.length * CHART.row, ways: own });
    top += heading + own.length * CHART.row + CHART.gap;
  }

  const dropsStraight = (way: Way): boolean => way.to === way.from + 1 && cards[way.from]?.ways.at(-1) === way;
  const right = lanesOf(
    size,
    ways.filter((way) => way.to > way.from && !dropsStraight(way)),
  );
  const left = lanesOf(
    size,
    ways.filter((way) => way.to <= way.from),
  );

  const arrows = cards.flatMap((card) =>
    card.ways.map((way, row): Arrow => {
      const targetTop = cards[way.to]?.top ?? 0;
      if (dropsStraight(way)) return { way, ...downward(size, card.top + card.height, targetTop) };

      const [side, lanes] = way.to > way.from ? [1, right] : [-1, left];
      const from = card.top + heading + (row + 0.5) * CHART.row;
      return { way, ...roundTheSide(size, from, targetTop + heading / 2, side, lanes.get(way.to) ?? LANE.first) };
    }),
  );
  return {
    width: size.card + 2 * size.margin,
    height: top - CHART.gap + CHART.edge,
    cards,
    arrows,
    start: downward(size, CHART.edge, CHART.edge + CHART.gap),
  };
}
