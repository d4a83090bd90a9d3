import { everyLevelOf, miniGamesOf, secretsOf } from './campaign-data.ts';
import { MEDALS } from './medals.ts';
import type { InCampaign } from './progress.ts';

/** A level's medal adds `medalStep` for silver, and as much again for gold. */
const WORTH = { win: 2, medalStep: 1, secret: 3, prize: 4 };

/** How much of the campaign is done, in whole percent. It is rounded down, so 100 means that nothing is left. */
export function completionOf({ campaign, won, secrets, prizes, records, coop }: InCampaign): number {
  const stepsOfMedal = (id: string): number =>
    Math.max(...[records[id], coop.records[id]].map((record) => MEDALS.indexOf(record?.medal ?? 'bronze')));

  const parts = [
    ...everyLevelOf(campaign).flatMap(({ id }) => [
      { worth: WORTH.win, isDone: won.includes(id) },
      { worth: WORTH.medalStep, isDone: stepsOfMedal(id) >= 1 },
      { worth: WORTH.medalStep, isDone: stepsOfMedal(id) >= 2 },
    ]),
    ...secretsOf(campaign).map(({ id }) => ({ worth: WORTH.secret, isDone: secrets.includes(id) })),
    ...miniGamesOf(campaign).map(({ id }) => ({ worth: WORTH.prize, isDone: prizes.includes(id) })),
  ];
  const worthOf = (some: typeof parts): number => some.reduce((sum, { worth }) => sum + worth, 0);
  return Math.floor((100 * worthOf(parts.filter(({ isDone }) => isDone))) / worthOf(parts));
}
