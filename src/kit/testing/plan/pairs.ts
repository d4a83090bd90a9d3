import type { Branch } from '../../simulation/branches.ts';
import type { Edge, Graph, Opening, Situation, Target } from '../search/graph.ts';

/** Every two transitions that are taken one straight after the other, each made once. */
export class Pairs {
  readonly #pairs = new Map<Branch, Map<Branch, Target>>();

  /** Those that some branches make, with the transition before them. Also gives the last transition of all. */
  in(branches: readonly Branch[], before: Branch | undefined): { pairs: Target[]; last: Branch | undefined } {
    const pairs: Target[] = [];
    let last = before;

    for (const branch of branches) {
      if (!branch.transition) continue;
      if (last) pairs.push(this.#of(last, branch));
      last = branch;
    }
    return { pairs, last };
  }

  /** The same graph, with a situation of its own for each transition that leads to one, and with pairs to cover. */
  unfold({ openings }: Graph): Graph {
    const copies = new Map<Situation, Map<Branch | undefined, Situation>>();
    const queue: { copy: Situation; original: Situation; last: Branch | undefined }[] = [];

    const unfolded = <TMove extends Opening | Edge>(
      move: TMove,
      before: Branch | undefined,
      depth: number,
      via: Situation['via'],
    ): TMove => {
      const { pairs, last } = this.in(move.branches, before);
      const byLast = copies.get(move.to) ?? new Map<Branch | undefined, Situation>();
      const copy = byLast.get(last) ?? { ...move.to, depth, via, edges: [] };
      if (!byLast.has(last)) queue.push({ copy, original: move.to, last });
      copies.set(move.to, byLast.set(last, copy));
      return { ...move, to: copy, targets: [...move.targets, ...pairs] };
    };

    const first = openings.map((opening) =>
      unfolded(opening, undefined, 0, { start: opening.start, variant: opening.variant }),
    );
    for (const { copy: from, original, last } of queue) {
      for (const edge of original.edges) from.edges.push(unfolded({ ...edge, from }, last, from.depth + 1, { from }));
    }
    return { openings: first, situations: queue.map(({ copy }) => copy) };
  }

  #of(first: Branch, second: Branch): Target {
    const after = this.#pairs.get(first) ?? new Map<Branch, Target>();
    const pair = after.get(second) ?? { name: `${first.name}, then ${second.name}` };
    this.#pairs.set(first, after.set(second, pair));
    return pair;
  }
}
