import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parsePastedSave, parseSave, parseSaveFile, printSave, SaveError } from '../../../src/game/save/format.ts';
import { DEFAULT_SETTINGS } from '../../../src/game/save/settings.ts';
import { saveWith, VERSION_1, VERSION_2 } from '../../support/saves.ts';

const { progress, settings } = JSON.parse(VERSION_2);
const keys = (changes: object) => ({
  bindings: { ...settings.bindings, keys: { ...settings.bindings.keys, ...changes } },
});

test('a save of version 1 opens whole, with its score as its best', () => {
  const old = JSON.parse(VERSION_1);
  const { keys, pad } = old.settings.bindings;
  expect(parseSave(VERSION_1)).toEqual({
    progress: {
      ...old.progress,
      bestScore: 12_450,
      secrets: [],
      miniGameBests: {},
      coop: { records: {}, miniGameBests: {} },
    },
    settings: {
      ...old.settings,
      ghosts: true,
      rumble: true,
      pads: [],
      bindings: {
        keys: { ...keys, restart: 'KeyR' },
        secondKeys: DEFAULT_SETTINGS.bindings.secondKeys,
        pad: { ...pad, restart: 'PadSelect' },
      },
    },
  });
});

test('the wins that a game over took from a save of version 1 come back', () => {
  expect(parseSave(VERSION_1.replace(', "2-1"]', ']')).progress.won).toEqual([
    '1-1',
    '1-2',
    '1-3',
    '1-4',
    '1-5',
    '2-1',
  ]);
});

test('a save of version 2 opens whole, and is written as it was', () => {
  expect(parseSave(VERSION_2)).toEqual({ progress, settings });
  expect(JSON.parse(printSave(parseSave(VERSION_2)))).toEqual(JSON.parse(VERSION_2));
});

test('an action that a save lacks gets a button that the player does not use', () => {
  const old = JSON.parse(VERSION_1);
  Object.assign(old.settings.bindings.keys, { fire: 'KeyR', mine: 'Backspace' });
  Object.assign(old.settings.bindings.pad, { pause: 'PadSelect' });

  expect(parseSave(JSON.stringify(old)).settings.bindings).toEqual({
    keys: { ...old.settings.bindings.keys, restart: 'KeyT' },
    secondKeys: DEFAULT_SETTINGS.bindings.secondKeys,
    pad: { ...old.settings.bindings.pad, restart: 'PadLeftStick' },
  });
});

test('a setting that is left out has its default', () => {
  expect(parseSave(saveWith({ settings: { music: 0 } })).settings).toEqual({ ...DEFAULT_SETTINGS, music: 0 });
});

test.each([
  ['a byte-order mark', Buffer.from(`\uFEFF${VERSION_2}`)],
  ['CRLF', Buffer.from(VERSION_2.replaceAll('\n', '\r\n'))],
  ['UTF-16 LE', Buffer.from(`\uFEFF${VERSION_2}`, 'utf16le')],
  ['UTF-16 BE', Buffer.from(`\uFEFF${VERSION_2}`, 'utf16le').swap16()],
  ['UTF-16 LE and no mark', Buffer.from(VERSION_2, 'utf16le')],
  ['UTF-16 BE and no mark', Buffer.from(`\r\n${VERSION_2}`, 'utf16le').swap16()],
])('a file with %s reads the same', (_name, bytes) => {
  expect(parseSaveFile(bytes)).toEqual({ progress, settings });
});

test.each([
  ['', 'it is empty'],
  [VERSION_2.slice(0, 200), 'it is cut off or damaged'],
  ['<map/>', 'it is not a Finite Front save'],
  ['null', 'it is not a Finite Front save'],
  ['{"version": 1}', 'it is not a Finite Front save'],
  [VERSION_2.padEnd(100_001), 'it is larger than 100 kB, which no save is'],
  ['{"game": "finite-front", "version": 3}', 'it is from a newer version of the game (format 3)'],
  [saveWith({ version: '1' }), 'it is damaged: "version" is not valid'],
  [saveWith({ progress: { won: undefined } }), 'it is damaged: "progress.won" is missing'],
  [VERSION_1.replace('"score"', '"points"'), 'it is damaged: "progress.score" is missing'],
  [
    saveWith({ progress: { miniGameBests: { rink: -1 } } }),
    'it is damaged: "progress.miniGameBests.rink" is not valid',
  ],
  [saveWith({ progress: { lives: -1 } }), 'it is damaged: "progress.lives" is not valid'],
  [saveWith({ progress: { score: 0.5 } }), 'it is damaged: "progress.score" is not valid'],
  [saveWith({ progress: { records: [] } }), 'it is damaged: "progress.records" is not valid'],
  [saveWith({ progress: { records: { '<b>': {} } } }), 'it is damaged: "progress.records.?b?" is not valid'],
  [
    saveWith({ progress: { records: { '1-1': { medal: 'tin', seconds: 1 } } } }),
    'it is damaged: "progress.records.1-1.medal" is not valid',
  ],
  [saveWith({ settings: { speed: 0 } }), 'it is damaged: "settings.speed" is not valid'],
  [saveWith({ settings: keys({ fire: 'KeyW' }) }), 'it is damaged: "settings.bindings" is not valid'],
  [saveWith({ settings: keys({ fire: 'Enter' }) }), 'it is damaged: "settings.bindings" is not valid'],
])('refusal %#: says why', (text, message) => {
  expect(() => parseSaveFile(Buffer.from(text))).toThrow(new SaveError(message));
});

test('any mangled file gives a refusal, or a save that can be written and read again', () => {
  const edits = fc.array(fc.tuple(fc.nat(VERSION_2.length), fc.nat(12), fc.oneof(fc.string(), fc.json())), {
    minLength: 1,
    maxLength: 3,
  });

  fc.assert(
    fc.property(edits, (cuts) => {
      const text = cuts.reduce((old, [at, length, put]) => old.slice(0, at) + put + old.slice(at + length), VERSION_2);
      let save: ReturnType<typeof parseSave>;
      try {
        save = parseSaveFile(Buffer.from(text));
      } catch (error) {
        expect(error).toBeInstanceOf(SaveError);
        return;
      }
      expect(parseSave(printSave(save))).toEqual(save);
    }),
    { seed: 1, numRuns: 1500 },
  );
});

test.each([
  ['lines that are broken anywhere', (text: string) => text.replace(/.{30}/g, '$&\r\n')],
  ['curled quotes', (text: string) => text.replace(/"(.*?)"/g, '“$1”')],
  ['spaces round it', (text: string) => `\ufeff\u00a0 ${text}\n`],
])('a pasted save with %s reads the same', (_name, change) => {
  expect(parsePastedSave(change(printSave({ progress, settings })))).toEqual({ progress, settings });
});
