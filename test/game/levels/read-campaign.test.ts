import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { levelsOf, numberOf } from '../../../machines/campaign-data.ts';
import { readCampaign } from '../../../src/game/levels/read-campaign.ts';
import { levelWith, sketch } from '../../../src/game/levels/sketch.ts';

const FILE = readFileSync('levels/campaign.json', 'utf8');

function read(text: string, changes: object = {}) {
  return readCampaign(Buffer.from(text), (id) =>
    levelWith({ name: `Level ${id}`, goal: 'collectAll', layout: sketch('P**?'), ...changes }),
  );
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
  [
    '"sailsTo": "ferry"',
    '"sailsTo": "camp"',
    '"ferry" sails to "ember-quay", which is no exit of another island that sails back.',
  ],
  ['"sailsTo": "ember-quay"', '"sailsTo": "ferry"', '"ferry" sails to "ferry", which is no exit of another island'],
  ['"kind": "crossroads"', '"kind": "exit"', '"camp" is a second exit on Clover Island, which has only one ferry.'],
  ['"opensAfter": "4-5", "sailsTo"', '"opensAfter": "5-1", "sailsTo"', '"ember-quay" can never be reached'],
  [
    '"foundIn": "1-3"',
    '"foundIn": "5-1"',
    '"gull-rock" is found in "5-1", which is no level of a region on Clover Island.',
  ],
  ['"foundIn": "3-2"', '"foundIn": "1-3"', 'The secret exit of "1-3" is listed twice.'],
  ['["camp", "rust-dunes"]', '["gull-rock", "rust-dunes"]', '"rust-dunes" can never be reached'],
  ['"start": "clover-fields"', '"start": "gull-rock"', 'is not a place that is open at first.'],
  ['"4-5"]', '"4-5",]', 'he JSON is broken'],
])('%s changed to %s is refused with its cause', (from, to, cause) => {
  expect(() => read(FILE.replace(from, to))).toThrow(cause);
});

test('a secret needs a secret exit, and a puzzle', () => {
  expect(() => read(FILE, { layout: sketch('P**') })).toThrow(
    '"gull-rock" is found in "1-3", whose map has no secret exit.',
  );
  expect(() => read(FILE, { goal: 'survive' })).toThrow('"s-1" is a secret level, so it cannot be won by surviving.');
});

test("secret levels leave the regions' numbers alone", () => {
  const { campaign } = read(FILE);
  expect(['4-5', '5-1', 's-1', 's-4'].map((id) => numberOf(campaign, id))).toEqual(['4-5', '5-1', 'X-1', 'X-4']);
});
