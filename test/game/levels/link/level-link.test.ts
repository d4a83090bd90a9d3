import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BRAINS } from '../../../../machines/brains/index.ts';
import { printFrame } from '../../../../src/game/levels/link/frame.ts';
import * as IDS from '../../../../src/game/levels/link/ids.ts';
import { parseLevel, parseLink, printLevel } from '../../../../src/game/levels/link/level-link.ts';
import { isMapLink } from '../../../../src/game/levels/link/signature.ts';
import { LIMITS } from '../../../../src/game/levels/tiled/limits.ts';
import { lettersOf } from '../../../../src/game/link-text.ts';
import { anyDraft, CAMPAIGN_LEVELS } from '../../../support/drafts-for-links.ts';
import { bytesIn, codeOfBytes, provenBy, verdictOn, withFormat } from './forging.ts';

const ADDRESS = 'https://some-long-user-name.github.io/finite-front/index.html';
const LEVEL = CAMPAIGN_LEVELS.get('6-2')!;
const CODE = printLevel(LEVEL);
const fixture = (name: string) => readFileSync(`test/game/levels/link/fixtures/${name}`, 'utf8');

test('every campaign level comes back whole, and the link of one that fits a screen is under 700 characters', () => {
  const levels = [...CAMPAIGN_LEVELS.values()];
  const small = levels.filter(({ layout }) => layout.width <= 25 && layout.height <= 13);
  expect(levels.map((level) => parseLevel(printLevel(level)))).toStrictEqual(levels);
  expect(small.length).toBeGreaterThan(30);
  expect(Math.max(...small.map((level) => `${ADDRESS}#map=${printLevel(level)}`.length))).toBeLessThan(700);
});

test('any draft comes back with nothing lost', () => {
  fc.assert(
    fc.property(anyDraft, (draft) => void expect(parseLevel(printLevel(draft))).toEqual(draft)),
    { seed: 1, numRuns: 200 },
  );
});

test('a map at every limit has a link, and one beyond a limit is refused as it is written', () => {
  const at = (index: number) => ({ x: ((index * 37) % LIMITS.side) + 0.5, y: ((index * index) % 127) + 0.5 });
  const many = Array.from({ length: LIMITS.objects }, (_, index) => at(index));
  const layout = {
    ...LEVEL.layout,
    width: LIMITS.side,
    height: LIMITS.side,
    tiles: fc.sample(fc.constantFrom('ground', 'wall', 'water', 'ice'), { seed: 1, numRuns: LIMITS.side ** 2 }),
    enemies: many
      .slice(0, LIMITS.enemies)
      .map((at, index) => ({ kind: 'mite' as const, at, arriveSeconds: index / 7 })),
    mines: many,
    devices: many.map((at, index) => ({ name: 'switch' as const, at, links: [index, 0] })),
  };
  const largest = { ...LEVEL, name: '🙂'.repeat(LIMITS.letters), seconds: LIMITS.seconds, layout };

  expect(parseLevel(printLevel(largest))).toEqual(largest);
  expect(() => printLevel({ ...LEVEL, hint: 'x'.repeat(LIMITS.letters + 1) })).toThrow('number of letters');
  expect(() => printLevel({ ...LEVEL, layout: { ...LEVEL.layout, mines: [{ x: 99.5, y: 0.5 }] } })).toThrow('a place');
  expect(() => printLevel({ ...LEVEL, layout: { ...LEVEL.layout, start: { x: 1, y: 1 } } })).toThrow('a place');
});

test('a link of version 1 still holds its map, with every id, and its win', () => {
  const { level, proof } = parseLink(fixture('version-1-proof.txt'));
  expect(parseLevel(fixture('version-1.txt'))).toStrictEqual(JSON.parse(fixture('version-1.json')));
  // A map has only one of each of these.
  expect([IDS.LOOK_IDS, IDS.GOAL_IDS]).toMatchObject([
    { meadow: 0, desert: 1, snow: 2, night: 3, harbour: 4, factory: 5, crystal: 6, ruins: 7 },
    { survive: 0, destroyAll: 1, collectAll: 2, reachExit: 3, beatBoss: 4, defendBase: 5, escortTruck: 6 },
  ]);
  expect([level.name, provenBy(proof!).ticks]).toEqual(['River Run', 826]);
});

test('no two names share an id, and every enemy has one', () => {
  const { tileIdsOf, ...tables } = IDS;
  for (const ids of Object.values(tables)) expect(new Set(Object.values(ids)).size).toBe(Object.keys(ids).length);
  expect(Object.keys(tileIdsOf('enemy')).sort()).toEqual(Object.keys(BRAINS).sort());
});

test('wherever a link is cut, it says that it is cut', () => {
  const link = `${ADDRESS}#map=${CODE}`;
  for (let length = ADDRESS.length + 2; length < link.length; length++) {
    for (const cut of [link.slice(0, length), `${link.slice(0, length)}…`])
      expect([cut, isMapLink(cut), verdictOn(cut)]).toEqual([cut, true, expect.stringMatching(/^it is cut off/)]);
  }
});

test('a link that has lost letters from its middle is not said to have lost only its end', () => {
  expect(verdictOn(`#map=${CODE.slice(0, 30)}${CODE.slice(35)}`)).toMatch(
    /^it is cut off or has a part missing, with only \d+% of it there$/,
  );
});

test('whichever letter is changed, it says that it is damaged', () => {
  // The last letter has bits to spare.
  for (let index = 0; index < CODE.length - 1; index++) {
    for (const letter of ['A', '_', 'q', '$'].filter((other) => other !== CODE[index]))
      expect(verdictOn(`#map=${CODE.slice(0, index)}${letter}${CODE.slice(index + 1)}`)).toMatch(/^it is damaged/);
  }
});

test('a newer format, id or field says so', () => {
  const bytes = bytesIn(printLevel({ ...LEVEL, name: '', hint: '' }));
  expect([withFormat(CODE, 2), codeOfBytes(bytes.with(3, 99)), codeOfBytes(bytes.with(0, 4))].map(verdictOn)).toEqual(
    ['format 2', 'look 99', 'more to a map'].map((sign) => `it is from a newer version of the game (${sign})`),
  );
});

test('what is no map, is too long or unpacks without end is refused', () => {
  expect(
    ['hello there', '<map/>', 'A'.repeat(3e6), codeOfBytes(new Uint8Array(1e7)), printFrame(Uint8Array.of(1))].map(
      verdictOn,
    ),
  ).toEqual([
    'it is damaged, or is not a Finite Front map',
    'it is damaged, or is not a Finite Front map',
    'it is longer than any link to a map',
    'it is damaged: its data cannot be unpacked',
    'it is damaged: its data cannot be unpacked',
  ]);
});

test.each([
  ['as a code alone', `  ${CODE}\n`],
  ['in a sentence', `Try mine (${ADDRESS}#map=${CODE}), it's great!`],
  ['before more words', `#map=${CODE} have fun`],
  ['broken into lines', `<${ADDRESS}#map=${CODE}>`.replace(/.{76}/g, '$&\r\n')],
  ['in a quoted reply', `${ADDRESS}#map=${CODE}`.replace(/.{72}/g, '$&\n> > ')],
  ['with those breaks escaped', `#map=${encodeURIComponent(CODE.replace(/.{72}/g, '$&\r\n> '))}`],
  ['with marks that cannot be seen', `#map=${CODE.replace(/.{20}/g, '$&\u200b\u00ad')}`],
  ["inside a mail scanner's address", `https://example.org/?url=${encodeURIComponent(`${ADDRESS}#map=${CODE}`)}&x=1`],
])('a link is read %s', (_how, text) => {
  expect([isMapLink(text), parseLevel(text)]).toEqual([true, LEVEL]);
});

test('no link ends in a dash or an underscore, which chat would leave out', () => {
  expect([Uint8Array.of(0, 0, 62), Uint8Array.of(0, 0, 63)].map(lettersOf)).toEqual(['AAA-A', 'AAA_A']);
});
