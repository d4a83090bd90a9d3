import type { Branch } from '../simulation/branches.ts';
import type { Coverage } from './model.ts';
import type { Target } from './search/graph.ts';

interface Counted {
  readonly branches: readonly Branch[];
  readonly reachable: ReadonlySet<Target>;
  readonly taken: ReadonlySet<Target>;
  readonly countsPairs: boolean;
}

/** Every transition counts. A refusal or a pair counts only within reach, since a sound machine rules many out. */
export function measure({ branches, reachable, taken, countsPairs }: Counted): Coverage {
  const single = new Set<Target>(branches);
  const all = {
    transitions: branches.filter(({ transition }) => transition),
    refusals: branches.filter((branch) => !branch.transition && reachable.has(branch)),
    pairs: [...reachable].filter((target) => !single.has(target)),
  };
  const tally = (targets: readonly Target[]): Coverage['transitions'] => ({
    covered: targets.filter((target) => taken.has(target)).length,
    total: targets.length,
  });

  const [transitions, refusals, pairs] = [tally(all.transitions), tally(all.refusals), tally(all.pairs)];
  const missed = Object.values(all).flatMap((targets) =>
    targets.flatMap((target) => (taken.has(target) ? [] : target.name)),
  );
  const report = [
    `transitions covered: ${transitions.covered}/${transitions.total}`,
    `guard refusals covered: ${refusals.covered}/${refusals.total}`,
    ...(countsPairs ? [`transition pairs covered: ${pairs.covered}/${pairs.total}`] : []),
    ...missed.map((name) => `missed: ${name}`),
  ].join('\n');

  return { transitions, refusals, ...(countsPairs && { pairs }), missed, report };
}
