import type { ElkNode, ElkPoint, LayoutOptions } from 'elkjs/lib/elk-api.js';
import { againstTheFlow, countOf, type Order } from './flow.ts';
import type { Box, Link, Outline, Size } from './outline.ts';

/** ELK, on whichever thread. */
export interface Engine {
  layout(graph: ElkNode): Promise<ElkNode>;
}

export interface Rect extends Size, ElkPoint {}

/** An outline with a place for everything. Parents come before their children. */
export interface Layout extends Size {
  readonly boxes: readonly (Rect & { readonly box: Box; readonly isRegion: boolean; readonly depth: number })[];
  readonly links: readonly {
    readonly link: Link;
    readonly points: readonly ElkPoint[];
    readonly at: Rect | undefined;
  }[];
}

/** The left is wider, to hold the mark of the initial state. */
const PADDING = { left: 26, other: 12 };
/** A chart with more states and arrows is laid out once, and by a quicker method. */
const MOST_PARTS_OF_A_SMALL_CHART = 150;
/** A layout that can be drawn at this scale is kept, and no other is tried. */
const LARGE_ENOUGH = 0.75;

interface Plan {
  readonly direction: 'RIGHT' | 'DOWN';
  readonly order: Order;
  readonly placement: 'NETWORK_SIMPLEX' | 'BRANDES_KOEPF';
}

const QUICK: Plan = { direction: 'DOWN', order: 'written', placement: 'BRANDES_KOEPF' };
const THOROUGH: readonly Plan[] = [
  { direction: 'DOWN', order: 'largestLast', placement: 'NETWORK_SIMPLEX' },
  { direction: 'DOWN', order: 'written', placement: 'NETWORK_SIMPLEX' },
  { direction: 'RIGHT', order: 'written', placement: 'NETWORK_SIMPLEX' },
  { direction: 'RIGHT', order: 'largestLast', placement: 'NETWORK_SIMPLEX' },
];

/** ELK reads spacings from each container, and inherits none. */
const SPACINGS: LayoutOptions = {
  'elk.spacing.nodeNode': '22',
  'elk.spacing.edgeNode': '11',
  'elk.spacing.edgeEdge': '8',
  'elk.spacing.edgeLabel': '0',
  'elk.spacing.nodeSelfLoop': '16',
  'elk.layered.spacing.nodeNodeBetweenLayers': '14',
  'elk.layered.spacing.edgeNodeBetweenLayers': '10',
  'elk.layered.spacing.edgeEdgeBetweenLayers': '7',
  'elk.layered.edgeLabels.centerLabelPlacementStrategy': 'TAIL_LAYER',
};

function paddingUnder(top: number): string {
  return `[top=${top}, left=${PADDING.left}, bottom=${PADDING.other}, right=${PADDING.other}]`;
}

function graphOf(outline: Outline, { direction, order, placement }: Plan): ElkNode {
  const common = { ...SPACINGS, 'elk.layered.nodePlacement.strategy': placement };
  const isTurned = againstTheFlow(outline, order);

  function nodeOf({ state, width, height, children }: Box): ElkNode {
    if (children.length === 0) return { id: `state ${state.id}`, width, height };

    // ELK turns a container's least size round with the direction.
    const least = direction === 'RIGHT' ? [width, height] : [height, width];
    return {
      id: `state ${state.id}`,
      children: children.map(nodeOf),
      layoutOptions: {
        ...common,
        'elk.padding': paddingUnder(height + 4),
        'elk.nodeSize.constraints': 'MINIMUM_SIZE',
        'elk.nodeSize.minimum': `(${least})`,
      },
    };
  }

  return {
    id: 'root',
    children: outline.boxes.map(nodeOf),
    edges: outline.links.map((link, index) => ({
      id: `link ${index}`,
      sources: [`state ${isTurned(link) ? link.to : link.from}`],
      targets: [`state ${isTurned(link) ? link.from : link.to}`],
      labels: link.label && [
        {
          text: 'label',
          width: link.label.width,
          height: link.label.height,
          layoutOptions: { 'elk.edgeLabels.inline': 'true' },
        },
      ],
    })),
    layoutOptions: {
      ...common,
      'elk.algorithm': 'layered',
      'elk.direction': direction,
      'elk.hierarchyHandling': 'INCLUDE_CHILDREN',
      'elk.padding': paddingUnder(PADDING.other),
      'elk.json.shapeCoords': 'ROOT',
      'elk.json.edgeCoords': 'ROOT',
    },
  };
}

function rectOf({ x = 0, y = 0, width = 0, height = 0 }: Partial<Rect>): Rect {
  return { x: Math.round(x), y: Math.round(y), width: Math.round(width), height: Math.round(height) };
}

function read(outline: Outline, graph: ElkNode, { order }: Plan): Layout {
  const isTurned = againstTheFlow(outline, order);

  function place(boxes: readonly Box[], nodes: readonly ElkNode[], isRegion: boolean, depth: number): Layout['boxes'] {
    return boxes.flatMap((box, index) => [
      { box, isRegion, depth, ...rectOf(nodes[index] ?? {}) },
      ...place(box.children, nodes[index]?.children ?? [], box.state.type === 'parallel', depth + 1),
    ]);
  }

  const links = outline.links.map((link, index) => {
    const { sections = [], labels = [] } = graph.edges?.[index] ?? {};
    const corners = sections.flatMap(({ startPoint, bendPoints = [], endPoint }) => [
      startPoint,
      ...bendPoints,
      endPoint,
    ]);
    const points = corners.map(({ x, y }) => ({ x: Math.round(x), y: Math.round(y) }));
    return { link, points: isTurned(link) ? points.reverse() : points, at: labels[0] && rectOf(labels[0]) };
  });

  const { width, height } = rectOf(graph);
  return { width, height, boxes: place(outline.boxes, graph.children ?? [], outline.isParallel, 0), links };
}

/** Lays an outline out in a direction that lets it be drawn large in a frame. */
export async function layOut(elk: Engine, outline: Outline, frame: Size): Promise<Layout> {
  const plans = outline.links.length + countOf(outline.boxes) > MOST_PARTS_OF_A_SMALL_CHART ? [QUICK] : THOROUGH;
  const scaleOf = ({ width, height }: Layout): number => Math.min(frame.width / width, frame.height / height);
  const attempt = async (plan: Plan): Promise<Layout> => read(outline, await elk.layout(graphOf(outline, plan)), plan);

  let best = await attempt(plans[0] ?? QUICK);
  for (const plan of plans.slice(1)) {
    if (scaleOf(best) >= LARGE_ENOUGH) break;
    const layout = await attempt(plan);
    if (scaleOf(layout) > scaleOf(best)) best = layout;
  }
  return best;
}
