import { expect, test } from 'vitest';
import { readAddress, searchFor } from '../../src/page/address.ts';

test('an address with nothing of ours in it asks for nothing', () => {
  expect(readAddress('?utm_source=friend')).toEqual({ debug: false, inspect: false });
});

test('names are read in any letter case, and parameters combine', () => {
  expect(readAddress('?screen=PAUSE&level=+1-2&seed=-12&renderer=Canvas&inspect&debug')).toEqual({
    debug: true,
    inspect: true,
    seed: -12,
    renderer: 'canvas',
    playtest: {
      state: ['play.mode.campaign', 'play.clock.paused'],
      context: { place: 'clover-fields', won: ['1-1'], records: { '1-1': { medal: 'gold', seconds: 30 } } },
    },
  });
});

test.each([
  ['?players=2', 'play.mode.campaign', ['keys', 'secondKeys']],
  ['?players=3&screen=map', 'map', ['keys', 'secondKeys', 'pad0']],
  ['?level=s-2&players=2', 'play.mode.secret', ['keys', 'secondKeys']],
  ['?mode=versus', 'play.mode.versus', undefined],
  ['?mode=versus&players=4', 'play.mode.versus', ['keys', 'secondKeys', 'normal', 'normal']],
])('%s starts in %s', (search, state, drivers) => {
  const { playtest } = readAddress(search);
  expect([playtest!.state, playtest!.context!.seats?.map((seat: any) => seat.device ?? seat.strength)]).toEqual([
    state,
    drivers,
  ]);
});

test.each([
  ['?level=9-9', '?level=9-9, but it must be one of: 1-1, 1-2, 1-3, 1-4, 1-5,'],
  ['?screen=', '?screen=, but it must be one of: loading, title'],
  ['?screen=constructor', '?screen=constructor, but it must be one of'],
  ['?seed=1.5', '?seed=1.5, but it must be a whole number'],
  ['?players=5', '?players=5, but it must be one of: 1, 2, 3, 4.'],
  ['?mode=chess', 'one of: versus, expedition.'],
  ['?renderer=metal', 'one of: canvas, webgl.'],
  [`?level=${'x'.repeat(500)}`, `${'x'.repeat(40)}…, but`],
])('a wrong value leads to the error screen with its cause (%#)', (search, message) => {
  expect(readAddress(search).playtest).toEqual({
    state: 'error',
    context: { fault: expect.stringContaining(message) },
  });
});

test.each([
  ['2-3', '?debug=&level=2-3'],
  ['star-rink', '?debug=&miniGame=star-rink'],
  ['battle-1', '?screen=pause&debug'],
  ['the-moat', '?screen=pause&debug'],
])('a reload of the dev server in %s leads to an address that works', (id, search) => {
  expect(searchFor({ id }, '?screen=pause&debug')).toBe(search);
  expect(readAddress(search).isWrong).toBeUndefined();
});
