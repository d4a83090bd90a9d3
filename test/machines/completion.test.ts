import { expect, test } from 'vitest';
import { everyLevelOf, miniGamesOf, secretsOf } from '../../machines/campaign-data.ts';
import { completionOf } from '../../machines/completion.ts';
import { freshProgress } from '../../machines/progress.ts';
import { CAMPAIGN } from '../../src/game/levels/campaign.ts';

const idsOf = (things: readonly { id: string }[]) => things.map(({ id }) => id);
const medals = (ids: string[], medal: string) => Object.fromEntries(ids.map((id) => [id, { medal, seconds: 9 }]));
const won = idsOf(everyLevelOf(CAMPAIGN));
const all = {
  won,
  records: medals(won, 'gold'),
  secrets: idsOf(secretsOf(CAMPAIGN)),
  prizes: idsOf(miniGamesOf(CAMPAIGN)),
};

test.each<[string, object, number]>([
  ['nothing', {}, 0],
  ['two wins', { won: ['1-1', 's-1'] }, 2],
  ['two silver medals', { won: ['1-1', '1-2'], records: medals(['1-1', '1-2'], 'silver') }, 3],
  [
    'gold in co-op',
    { won: ['1-1'], records: medals(['1-1'], 'bronze'), coop: { records: medals(['1-1'], 'gold') } },
    2,
  ],
  ['two secrets', { secrets: ['gull-rock', 'geode-isle'] }, 3],
  ['a prize', { prizes: ['star-rink'] }, 2],
  ['what this campaign lacks', { won: ['9-9'], secrets: ['atlantis'], prizes: ['casino'] }, 0],
  ['all but one gold', { ...all, records: { ...all.records, ...medals(['8-5'], 'silver') } }, 99],
  ['everything', all, 100],
])('the completion figure counts %s', (_name, progress, percent) => {
  expect(completionOf({ ...freshProgress(CAMPAIGN), ...progress, campaign: CAMPAIGN })).toBe(percent);
});
