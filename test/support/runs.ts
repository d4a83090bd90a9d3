import type { Page } from 'playwright-core';
import { EMPTY_LOGBOOK } from '../../machines/expedition/logbook.ts';
import type { Road } from '../../machines/expedition/roads.ts';
import { newRun, type Run, roadOf } from '../../machines/expedition/run.ts';
import { EXPEDITIONS_KEY } from '../../src/game/expedition/expedition-store.ts';
import { printExpeditions } from '../../src/game/expedition/format.ts';

/** A run with no upgrades, before a battle of that number on such a road. Its seed is the first that has one. */
export function runBefore(number: number, isWanted: (road: Road) => boolean): Run {
  const won = Array.from({ length: number - 1 }, () => ({ road: 0, tries: 1, isWon: true }) as const);

  for (let seed = 1; seed <= 1000; seed++) {
    const run: Run = { ...newRun({ seed, rank: 1 }), legs: [...won, { road: 0, tries: 0, isWon: false }] };
    if (isWanted(roadOf(run))) return run;
  }
  throw new Error(`No road to battle ${number} is such that ${isWanted}.`);
}

/** Has the browser hold a run, unless it holds one already. */
export function storingRun(run: Run) {
  return (page: Page) =>
    page.addInitScript(
      ([key, text]) => void (localStorage.getItem(key!) ?? localStorage.setItem(key!, text!)),
      [EXPEDITIONS_KEY, printExpeditions({ run, logbook: EMPTY_LOGBOOK })],
    );
}
