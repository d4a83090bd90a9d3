import { expect, test } from 'vitest';
import type { DeviceId } from '../../machines/seats.ts';
import { inLevel, ON_THE_MAP, ON_THE_TITLE, openMap, startChart } from '../support/chart.ts';

const join = (device: DeviceId) => ({ type: 'join', device }) as const;
const unplug = (device: DeviceId) => ({ type: 'unplugged', device }) as const;
const joined = (...devices: DeviceId[]) => startChart().send('openJoin', ...devices.map(join));
const devicesIn = ({ context }: ReturnType<typeof startChart>) =>
  context.seats.map((seat: any) => `${seat.id} ${seat.device ?? 'bot'}`);

test('each device takes one tank, up to four, and one who leaves frees theirs', () => {
  const chart = joined('keys', 'keys', 'pad0', 'secondKeys', 'pad3', 'touch');
  expect(devicesIn(chart)).toEqual(['0 keys', '1 pad0', '2 secondKeys', '3 pad3']);
  expect(devicesIn(chart.send({ type: 'leave', seat: 1 }, join('touch')))).toEqual([
    '0 keys',
    '1 touch',
    '2 secondKeys',
    '3 pad3',
  ]);
});

test('only one player has the mouse, and a pad is not offered it', () => {
  const chart = joined().send({ ...join('keys'), aim: 'mouse' }, { ...join('secondKeys'), aim: 'mouse' }, join('pad0'));
  const aimsOf = (seat: number) =>
    [1, 2, 3].map(() => (chart.send({ type: 'changeSeat', seat }).context.seats[seat] as any).aim);
  expect([1, 2, 0].map(aimsOf)).toEqual([
    ['hull', 'assist', 'hull'],
    ['assist', 'hull', 'assist'],
    ['assist', 'hull', 'mouse'],
  ]);
});

test('co-op takes two people, and leaves the bots out', () => {
  const chart = joined('keys').send('addBot', 'startCoop');
  expect(chart.matches('join')).toBe(true);
  chart.send(join('pad0'), 'startCoop', 'confirm');
  expect(chart.context.battle!.setup).toMatchObject({ players: [0, 2], hasFriendlyFire: false });
});

test('a friend joins and leaves from the map, and back leads to where it was opened', () => {
  const chart = startChart().send('confirm', 'openJoin', join('keys'), join('pad0'), 'switchFriendlyFire', 'back');
  expect(chart.state).toEqual(ON_THE_MAP);
  expect(chart.send('confirm').context.battle!.setup).toMatchObject({ players: [0, 1], hasFriendlyFire: true });
  chart.send('pause', 'leaveToMap', 'openJoin', { type: 'leave', seat: 0 }, 'back', 'confirm');
  expect(chart.context.battle!.setup.players).toEqual([1]);
  expect(chart.send('pause', 'leaveToMap', 'back', 'openJoin', 'back').state).toEqual(ON_THE_TITLE);
});

test('those who have joined play an own map together, and stay through a new game', () => {
  const chart = joined('keys', 'pad0').send(openMap('survive', 5));
  expect(chart.context.battle!.setup.players).toEqual([0, 1]);
  chart.send('pause', 'leaveToTitle', 'confirm').driveTo('fair').send('back', 'newGame', 'erase');
  expect([chart.context.place, devicesIn(chart)]).toEqual(['west', ['0 keys', '1 pad0']]);
});

test('a win in co-op counts on the same save, and its time replaces no solo record', () => {
  const chart = startChart().send('confirm', 'confirm').win().send({ type: 'won', seconds: 30 }).wait(2400);
  const { records } = chart.context;
  chart.send('openJoin', join('keys'), join('pad0'), 'back', { type: 'pickLevel', id: '1-2' }, 'confirm');
  chart.send({ type: 'won', seconds: 9 }).wait(4200).driveTo('east').send('confirm', { type: 'won', seconds: 7 });

  expect(chart.context.records).toEqual(records);
  expect(chart.context).toMatchObject({
    won: ['1-1', '1-2', '2-1'],
    coop: { records: { '1-2': { seconds: 9 }, '2-1': { seconds: 7 } } },
  });
});

test('a mini game in co-op gives its prize, and keeps a best of its own', () => {
  const chart = joined('keys', 'pad0')
    .send('startCoop')
    .driveTo('fair')
    .send('confirm', { type: 'scored', points: 5 })
    .wait(10_000);
  expect([chart.context.prizes, chart.context.miniGameBests, chart.context.coop.miniGameBests]).toEqual([
    ['fair'],
    {},
    { fair: 5 },
  ]);
});

test('an unplugged pad pauses the battle until its player is back, with the tank that they had', () => {
  const chart = joined('pad0', 'pad1').send(
    'startCoop',
    'confirm',
    unplug('pad0'),
    unplug('pad1'),
    'resume',
    'restart',
  );
  expect(chart.state).toEqual(inLevel('PLAYING', 'paused'));
  expect(chart.send(join('pad1'), 'resume').state).toEqual(inLevel('PLAYING', 'paused'));
  expect(chart.send(join('pad1'), join('keys'), 'resume').state).toEqual(inLevel('PLAYING'));
  expect(devicesIn(chart)).toEqual(['0 keys', '1 pad1']);
});

test('one that is unplugged on the map holds up the next battle', () => {
  expect(joined('keys', 'pad0').send('startCoop', unplug('pad0'), 'confirm').state).toEqual(
    inLevel('PLAYING', 'paused'),
  );
});

test('only one who is unplugged can drop out of a battle, which is still co-op', () => {
  const chart = joined('keys', 'pad0').send(
    'startCoop',
    'confirm',
    unplug('pad0'),
    { type: 'leave', seat: 0 },
    { type: 'leave', seat: 1 },
    'resume',
  );
  expect([chart.state, devicesIn(chart)]).toEqual([inLevel('PLAYING'), ['0 keys']]);
  chart.send('won').wait(4200);
  expect([chart.context.records, Object.keys(chart.context.coop.records), chart.context.battle!.setup.players]).toEqual(
    [{}, ['1-1'], [0]],
  );
});

test('the last one left is not waited for, and cannot take a second tank with the same pad', () => {
  const chart = joined('pad0', 'pad1').send(
    'startCoop',
    'confirm',
    unplug('pad0'),
    unplug('pad1'),
    { type: 'leave', seat: 0 },
    'resume',
  );
  expect(chart.state).toEqual(inLevel('PLAYING'));
  expect(devicesIn(chart.send('pause', 'leaveToMap', 'openJoin', join('pad1')))).toEqual(['1 pad1']);
});
