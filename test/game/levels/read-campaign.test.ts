import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { levelsOf, numberOf } from '../../../machines/campaign-data.ts';
import { readCampaign } from '../../../src/game/levels/read-campaign.ts';
import { levelWith, sketch } from '../../../src/game/levels/sketch.ts';

const FILE = readFileSync('levels/campaign.json', 'utf8');

function read(text: string) {
  return readCampaign(Buffer.from(text), (id) => levelWith({ name: `Level ${id}`, layout: sketch('P**') }));
}

test('the list alone decides the order of levels, whatever their ids', () => {
  const { campaign, levels } = read(`\uFEFF${FILE.replace('"1-4", "1-5"', '"1-4", "old-mill", "1-5"')}`);

  expect(levelsOf(campaign).slice(3, 7)).toMatchObject(
    ['1-4', 'old-mill', '1-5', '2-1'].map((id) => ({ id, stars: 2 })),
  );
  expect([numberOf(campaign, 'old-mill'), numberOf(campaign, '1-5')]).toEqual(['1-5', '1-6']);
  expect([levels['old-mill']!.name, levels['star-rink']]).toMatchObject([
    'Level old-mill',
    { name: 'Star Rink', seconds: 25 },
  ]);
});

test.each([
  ['"2-2"', '"1-2"', 'The level "1-2" is listed twice.'],
  ['"id": "camp"', '"id": "ferry"', 'The place "ferry" is listed twice.'],
  ['"2-2"', '"../Mill"', 'In islands.0.places.4.levels.1: An id is up to 40 small letters, digits and hyphens.'],
  ['"start": "clover-fields"', '"start": "mirewood"', 'The start, "mirewood", is not a place that is open at first.'],
  ['"opensAfter": "1-5"', '"opensAfter": "1-9"', '"rust-dunes" opens after "1-9", which is no level of any region.'],
  ['"opensAfter": "1-5"', '"opensAftr": "1-5"', 'In islands.0.places.4.opensAftr: the game knows no such field.'],
  ['["camp", "rust-dunes"]', '["camp", "rust"]', 'A road leads to "rust", which is no place on Clover Island.'],
  ['["camp", "rust-dunes"],', '', '"rust-dunes" can never be reached'],
  ['"opensAfter": "2-5"', '"opensAfter": "4-1"', '"glass-peaks" can never be reached'],
  ['"2-2"', '"constructor"', 'That id is reserved.'],
  ['"id": "star-rink"', '"id": "rink"', '"rink" is not one of the mini games'],
  ['"prize": "life"', '"prize": "cake"', 'In islands.0.places.3.prize:'],
  ['"4-1", "4-2", "4-3", "4-4", "4-5"', '', 'In islands.0.places.8.levels.0: it is missing.'],
  ['"4-5"]', '"4-5",]', 'he JSON is broken'],
])('%s changed to %s is refused with its cause', (from, to, cause) => {
  expect(() => read(FILE.replace(from, to))).toThrow(cause);
});
