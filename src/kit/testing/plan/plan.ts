import { type Edge, type Graph, type Route, shortestRouteTo, type Target } from '../search/graph.ts';
import { PathFinder } from './path-finder.ts';

/** What a fresh start is reckoned to cost, in steps. A walk goes on unless a new one would save more. */
const COST_OF_A_START = 4;

/** Goes again and again to the nearest target not yet covered, from where the last walk stands or from a start. */
export function planRoutes({ openings, situations }: Graph): Route[] {
  const covered = new Set<Target>();
  const routes: Route[] = [];
  const isWanted = ({ targets }: Pick<Edge, 'targets'>): boolean => targets.some((target) => !covered.has(target));
  const pathFinder = new PathFinder(situations, isWanted);

  function cover(moves: readonly Pick<Edge, 'targets'>[]): void {
    for (const { targets } of moves) for (const target of targets) covered.add(target);
  }

  function open(route: Route): void {
    routes.push(route);
    cover([...openings.filter(({ start }) => start === route.start), ...route.edges]);
  }

  // Nearest to a start first, so the first that is wanted is the cheapest for a new walk.
  for (const nearest of situations.flatMap(({ edges }) => edges)) {
    while (isWanted(nearest)) {
      const route = routes.at(-1);
      const here = route?.edges.at(-1)?.to;
      const onward = here && pathFinder.findOnward(here, nearest.from.depth + 1 + COST_OF_A_START);

      if (route && onward) {
        for (const edge of onward) route.edges.push(edge);
        cover(onward);
      } else {
        const { edges, ...start } = shortestRouteTo(nearest.from);
        open({ ...start, edges: [...edges, nearest] });
      }
    }
  }

  for (const opening of openings) {
    if (isWanted(opening) || routes.length === 0)
      open({ start: opening.start, variant: opening.variant, first: opening.to, edges: [] });
  }
  return routes;
}
