import { RUN_LENGTH, STRETCH_LENGTH } from '../machines/expedition/roads.ts';
import { TANK_UPGRADES, UPGRADES } from '../machines/expedition/upgrades.ts';
import { LEVELS } from '../src/game/levels/built-in.ts';
import { faultsOf, warningsOf } from '../src/game/levels/checks/faults.ts';
import { lineOfVariety } from './arena-difference.ts';
import { type ArenaResult, type ExpeditionResult, MOST_TRIES } from './bot-expedition.ts';
import { figure, mean, percent } from './figures.ts';

const LEAST_WON = 0.99;
const FINISHES = { least: 0.2, most: 0.4 };
/** With fewer runs, chance alone would often miss the band. */
const LEAST_RUNS_TO_JUDGE = 80;

const isWon = ({ tries }: ArenaResult): boolean => tries.some((one) => one.isWon);
const firstTryOf = ({ tries }: ArenaResult): number => Number(tries[0]?.isWon);
const nameOf = ({ road }: ArenaResult): string =>
  `battle ${road.number}, ${road.boss ?? road.goal}, arena seed ${road.seed}`;

function linesBy(heading: string, arenas: readonly ArenaResult[], groupOf: (arena: ArenaResult) => string): string[] {
  const lines = [...new Set(arenas.map(groupOf))].sort().map((group) => {
    const own = arenas.filter((arena) => groupOf(arena) === group);
    const seconds = mean(own.flatMap(({ tries }) => tries.flatMap((one) => (one.isWon ? one.seconds : []))));
    return `  ${group.padEnd(20)}${percent(mean(own.map(firstTryOf))).padStart(4)} of ${String(own.length).padEnd(5)}in ${figure(seconds)} s`;
  });
  return ['', `Won at the first try, by ${heading}:`, ...lines];
}

/** Late battles are harder and have more upgrades, so each is held against the battles of the same number that lacked it. */
function linesOfUpgrades(arenas: readonly ArenaResult[]): string[] {
  const lines = TANK_UPGRADES.map((id) => {
    const pairs = arenas
      .filter(({ upgrades }) => upgrades.includes(id))
      .map((arena) => {
        const others = arenas.filter(
          ({ road, upgrades }) => road.number === arena.road.number && !upgrades.includes(id),
        );
        return { own: firstTryOf(arena), others: mean(others.map(firstTryOf)) };
      })
      .filter(({ others }) => !Number.isNaN(others));
    const [own, others] = [mean(pairs.map((pair) => pair.own)), mean(pairs.map((pair) => pair.others))];
    const figures =
      pairs.length > 0
        ? `${percent(own).padStart(4)} of ${String(pairs.length).padEnd(5)}against ${percent(others)}`
        : 'never held';
    return { gain: own - others || 0, line: `  ${UPGRADES[id].name.padEnd(20)}${figures}` };
  });
  return [
    '',
    'Won at the first try with each upgrade, against the same battles without it:',
    ...lines.sort((a, b) => b.gain - a.gain).map(({ line }) => line),
  ];
}

/** `faults` says which of the mode's promises these runs break. */
export function reportOn(
  runs: readonly ExpeditionResult[],
  { isUsual }: { isUsual: boolean },
): { lines: string[]; faults: string[] } {
  const arenas = runs.flatMap((run) => run.arenas);
  const unsound = arenas.filter(({ level }) => faultsOf(level).length + warningsOf(level).length > 0);
  const [unwon, idle] = [arenas.filter((arena) => !isWon(arena)), arenas.filter(({ isWonIdle }) => isWonIdle)];
  const finished = runs.filter(({ isFinished }) => isFinished);
  const share = finished.length / runs.length;
  const minutes = mean(
    finished.map((run) => run.arenas.flatMap(({ tries }) => tries).reduce((sum, { seconds }) => sum + seconds / 60, 0)),
  );
  const isOutOfBand =
    isUsual && runs.length >= LEAST_RUNS_TO_JUDGE && (share < FINISHES.least || share > FINISHES.most);

  return {
    lines: [
      `Finished ${finished.length} of ${runs.length} runs of ${RUN_LENGTH} battles (${percent(share)})${finished.length > 0 ? `, with ${minutes.toFixed(1)} minutes of battle` : ''}.`,
      `Of ${arenas.length} arenas, ${arenas.length - unsound.length} pass the checks, the bot wins ${arenas.length - unwon.length} within ${MOST_TRIES} tries, and an idle tank wins ${idle.length}.`,
      ...unwon.map((arena) => `  Not won: ${nameOf(arena)}`),
      lineOfVariety(
        'these arenas',
        arenas.map(({ level }) => level),
      ),
      lineOfVariety("the campaign's", LEVELS),
      ...linesBy('stretch', arenas, ({ road }) => `stretch ${Math.ceil(road.number / STRETCH_LENGTH)}`),
      ...linesBy('danger', arenas, ({ road }) => `danger ${road.danger}`),
      ...linesBy('goal', arenas, ({ road }) => (road.boss ? `boss: ${road.boss}` : road.goal)),
      ...linesOfUpgrades(arenas),
    ],
    faults: [
      ...unsound.map((arena) => `FAILS THE CHECKS: ${nameOf(arena)}`),
      ...idle.map((arena) => `WON BY STANDING STILL: ${nameOf(arena)}`),
      ...(isUsual && unwon.length > Math.ceil((1 - LEAST_WON) * arenas.length) ? ['TOO MANY ARENAS NEVER WON'] : []),
      ...(isOutOfBand ? [`FINISHES OUTSIDE ${percent(FINISHES.least)} TO ${percent(FINISHES.most)}`] : []),
    ],
  };
}
