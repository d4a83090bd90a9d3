import type { Branch } from '../simulation/branches.ts';
import type { Coverage } from './model.ts';

/** Every transition counts. A refusal counts only within reach, since guards may rightly leave no case over. */
export function measure(all: readonly Branch[], reachable: ReadonlySet<Branch>, taken: ReadonlySet<Branch>): Coverage {
  const allTransitions = all.filter(({ transition }) => transition);
  const allRefusals = all.filter((branch) => !branch.transition && reachable.has(branch));
  const tally = (branches: readonly Branch[]): Coverage['transitions'] => ({
    covered: branches.filter((branch) => taken.has(branch)).length,
    total: branches.length,
  });

  const [transitions, refusals] = [tally(allTransitions), tally(allRefusals)];
  const missed = [...allTransitions, ...allRefusals].filter((branch) => !taken.has(branch)).map(({ name }) => name);
  const report = [
    `transitions covered: ${transitions.covered}/${transitions.total}`,
    `guard refusals covered: ${refusals.covered}/${refusals.total}`,
    ...missed.map((name) => `missed: ${name}`),
  ].join('\n');

  return { transitions, refusals, missed, report };
}
