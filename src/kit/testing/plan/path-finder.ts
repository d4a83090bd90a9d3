import type { Edge, Situation } from '../search/graph.ts';

/** A situation, with room for a search's notes. A plan takes thousands of searches, and maps would slow each. */
interface Stop {
  readonly situation: Situation;
  onward: readonly { readonly edge: Edge; readonly to: Stop }[];
  /** Those of its edges that were wanted when it was last looked at. */
  wanted: readonly Edge[];
  seenIn: number;
  cameBy: Edge | undefined;
}

/** Finds ways to wanted edges. An edge that is no longer wanted must never be again. */
export class PathFinder {
  readonly #stops: ReadonlyMap<Situation, Stop>;
  readonly #isWanted: (edge: Edge) => boolean;
  #search = 0;

  constructor(situations: readonly Situation[], isWanted: (edge: Edge) => boolean) {
    this.#isWanted = isWanted;
    this.#stops = new Map(
      situations.map((situation) => [
        situation,
        { situation, onward: [], wanted: situation.edges, seenIn: 0, cameBy: undefined },
      ]),
    );
    for (const stop of this.#stops.values())
      stop.onward = stop.situation.edges.map((edge) => ({ edge, to: this.#stopAt(edge.to) }));
  }

  /** The shortest way on that ends in a wanted edge, if it has no more than so many steps. */
  findOnward(from: Situation, mostSteps: number): Edge[] | undefined {
    const search = ++this.#search;
    let frontier: Stop[] = [Object.assign(this.#stopAt(from), { seenIn: search, cameBy: undefined })];

    for (let steps = 1; steps <= mostSteps && frontier.length > 0; steps++) {
      const last = this.#bestAmong(frontier);
      if (last) return this.#wayTo(last);

      const next: Stop[] = [];
      for (const { onward } of frontier) {
        for (const { edge, to } of onward) {
          if (to.seenIn === search) continue;
          to.seenIn = search;
          to.cameBy = edge;
          next.push(to);
        }
      }
      frontier = next;
    }
    return undefined;
  }

  #stopAt(situation: Situation): Stop {
    const stop = this.#stops.get(situation);
    if (!stop) throw new Error('An edge leads out of the graph.');
    return stop;
  }

  /** One that stays put comes first, or the walk would have to come back for it. */
  #bestAmong(stops: readonly Stop[]): Edge | undefined {
    const wanted: Edge[] = [];
    for (const stop of stops) {
      if (stop.wanted.length === 0) continue;
      stop.wanted = stop.wanted.filter(this.#isWanted);
      wanted.push(...stop.wanted);
    }
    return wanted.find((edge) => edge.to === edge.from) ?? wanted[0];
  }

  #wayTo(last: Edge): Edge[] {
    const way: Edge[] = [];
    for (let edge: Edge | undefined = last; edge; edge = this.#stopAt(edge.from).cameBy) way.push(edge);
    return way.reverse();
  }
}
