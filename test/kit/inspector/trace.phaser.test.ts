import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inspectRace } from '../../support/race.ts';
import fixture from './fixtures/trace-1.json?raw';

function utf16(text: string, isLittleEndian: boolean) {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let at = 0; at < text.length; at++) view.setUint16(at * 2, text.charCodeAt(at), isLittleEndian);
  return view.buffer;
}

function edited(edit: (trace: any) => unknown) {
  const trace = JSON.parse(fixture);
  edit(trace);
  return JSON.stringify(trace);
}

test('an exported trace puts another game at the same moment, with the same past and future', async () => {
  const first = await inspectRace();
  first.play('go', 'lap', 'dance', 'lap');
  first.timeTravel.step('back');
  const { file, name } = first.timeTravel.exportTrace();

  const second = await inspectRace();
  await second.timeTravel.importTrace(file);
  expect([name, second.inspection.log()]).toEqual(['race.trace.json', first.inspection.log()]);
  expect(second.now()).toEqual(['racing', 1, 4000]);
  second.timeTravel.step('forward');
  expect(second.now()).toEqual(['racing', 2, 2000]);
});

test.each([
  ['as it was written', fixture],
  ['with a byte-order mark and CRLF', `\uFEFF${fixture.replaceAll('\n', '\r\n')}`],
  ['in UTF-16 LE', utf16(`\uFEFF${fixture}`, true)],
  ['in UTF-16 BE', utf16(`\uFEFF${fixture}`, false)],
  ['in UTF-16 LE with no mark', utf16(fixture, true)],
  ['in UTF-16 BE with no mark', utf16(fixture, false)],
])('a trace of version 1 opens %s', async (_name, content) => {
  const { timeTravel, now, inspection } = await inspectRace();
  await timeTravel.importTrace(new Blob([content]));

  expect(now()).toEqual(['racing', 1, 4000]);
  expect(inspection.eventLog.entries[2]!.event).toEqual({ type: 'lap', driver: 'Zoë' });
});

test.each<[BlobPart, RegExp]>([
  ['', /not JSON, or is cut short/],
  [fixture.slice(0, 300), /not JSON, or is cut short/],
  [new Uint8Array([0x89, 0x50, 0x4e, 0x47]), /not text in UTF-8 or UTF-16/],
  ['[1, 2]', /not a trace from this inspector/],
  [new Uint8Array(33e6), /33 MB, and a trace may have at most 32 MB/],
  [edited((trace) => (trace.version = 2)), /of version 2, but this inspector reads version 1/],
  [edited((trace) => (trace.machine = 'chess')), /of the machine "chess", not of "race"/],
  [edited((trace) => (trace.entries[0].capture.snapshot.status = 'done')), /status is "done", which does not fit/],
  [edited((trace) => (trace.position = 9)), /position is past its last entry/],
  [edited((trace) => (trace.entries = [])), /"entries" must be a list of 1 to 500/],
  [edited((trace) => (trace.entries[1].source = 'magic')), /Entry 2 is wrong.*"source" must be one of/],
  [edited((trace) => (trace.entries[0].capture.snapshot.value = 'lobby')), /Entry 1 is wrong.*lobby/],
  [edited((trace) => (trace.entries[2].capture.delays[0].to = ['ghost'])), /does not fit this machine/],
  [fixture.replace('"Zoë"', `${'['.repeat(9999)}${']'.repeat(9999)}`), /nested more than 100 deep/],
])('a wrong file is refused with its cause, and changes nothing (%#)', async (content, cause) => {
  const { timeTravel, play, now, inspection } = await inspectRace();
  play('go');

  await expect(timeTravel.importTrace(new Blob([content]))).rejects.toThrow(cause);
  expect([now(), inspection.log(), timeTravel.isFrozen]).toEqual([
    ['racing', 0, 4000],
    ['start start', 'input go'],
    false,
  ]);
});

test('a trace from before the context gained a field takes it from the running game', async () => {
  const { timeTravel, play, now } = await inspectRace();
  play('go', { type: 'keep', thing: 7 });
  const old = edited((trace) => delete trace.entries[2].capture.snapshot.context.laps);

  expect(await timeTravel.importTrace(new Blob([old]))).toMatch(/It lacks laps, which it takes from the running game/);
  expect(now()[1]).toBe(7);
});

test('a field that was undefined stays so', async () => {
  const { timeTravel, play, now } = await inspectRace();
  play('go', 'keep');
  const { file } = timeTravel.exportTrace();
  play({ type: 'keep', thing: 7 });

  await timeTravel.importTrace(file);
  expect(now()[1]).toBeUndefined();
});

test('a trace with any one value replaced is refused, or can be shown and travelled', async () => {
  const { timeTravel, inspection, theatre } = await inspectRace();
  const slots = (holder: any): [any, string][] =>
    Object.entries(holder).flatMap(
      ([key, value]) => [[holder, key], ...(value && typeof value === 'object' ? slots(value) : [])] as any,
    );

  await fc.assert(
    fc.asyncProperty(fc.nat(), fc.jsonValue({ maxDepth: 1 }), async (pick, value) => {
      const text = edited((trace) => {
        const [holder, key] = slots(trace)[pick % slots(trace).length]!;
        holder[key] = value;
      });
      await inspection.attempt(() => timeTravel.importTrace(new Blob([text])));
      expect(inspection.notice()).not.toMatch(/undefined \(reading|not a function|not iterable/);

      await inspection.attempt(() => timeTravel.step('back'));
      theatre.step();
      expect(inspection.view().state).toMatch(/^(menu|racing)/);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('a context that JSON would spoil is named, and still travels in memory', async () => {
  const cycle: any = {};
  cycle.self = cycle;

  for (const [thing, cause] of [
    [new Map(), 'context.laps is Map(0)'],
    [cycle, 'context.laps.self is part of a cycle'],
    [Number.NaN, 'context.laps is NaN'],
  ]) {
    const { timeTravel, play, now } = await inspectRace();
    play('go', { type: 'keep', thing }, { type: 'keep', thing: 1 });
    expect(() => timeTravel.exportTrace()).toThrow(cause);

    timeTravel.step('back');
    expect(now()[1]).toBe(thing);
  }
});
