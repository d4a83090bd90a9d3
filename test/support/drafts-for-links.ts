import fc from 'fast-check';
import { BRAIN_LIMITS } from '../../machines/brains/check-brain.ts';
import type { OwnBrain } from '../../machines/brains/own-brain.ts';
import { PERCEPTS, STANCE_CHOICES } from '../../machines/brains/percepts-and-stances.ts';
import { GOALS, type Goal, type Level, LOOKS } from '../../machines/level.ts';
import { findLevel, LEVELS } from '../../src/game/levels/built-in.ts';
import { LIMITS } from '../../src/game/levels/tiled/limits.ts';
import { type Meaning, TILES } from '../../src/game/levels/tileset.ts';

export const CAMPAIGN_LEVELS = new Map(LEVELS.map(({ id }) => [id, findLevel(id) as Level<Goal>]));

const named = <TRole extends Meaning['role']>(role: TRole) =>
  fc.constantFrom(
    ...[...TILES.values()].filter((meaning) => meaning.role === role).map(({ name }) => name),
  ) as fc.Arbitrary<Extract<Meaning, { role: TRole }>['name']>;
const some = <T>(item: fc.Arbitrary<T>, maxLength = 4) => fc.array(item, { maxLength });

/** Any code units, so halves of surrogate pairs too. */
const words = (maxLength: number) =>
  fc.oneof(
    fc.string({ unit: 'binary', maxLength: maxLength / 2 }),
    some(fc.constantFrom('\ud83d', '\ude00', '\ufeff', '\0', '<b>', 'é'), 6).map((parts) => parts.join('')),
  );
const seconds = fc.oneof(
  fc.integer({ min: 1, max: 10 * LIMITS.seconds }).map((tenths) => tenths / 10),
  fc.double({ min: Number.MIN_VALUE, max: LIMITS.seconds, noNaN: true }),
);
const ms = fc.integer({ min: BRAIN_LIMITS.leastMs, max: BRAIN_LIMITS.mostMs });

const stance = fc.record(
  {
    move: fc.constantFrom(...STANCE_CHOICES.move),
    pace: fc.double({ min: BRAIN_LIMITS.leastPace, max: BRAIN_LIMITS.mostPace, noNaN: true }),
    aim: fc.constantFrom(...STANCE_CHOICES.aim),
    signal: fc.constantFrom(...STANCE_CHOICES.signal),
    deed: fc.constantFrom(...STANCE_CHOICES.deed),
    repeatMs: ms,
    armour: fc.constantFrom(...STANCE_CHOICES.armour),
    shields: fc.boolean(),
    cover: fc.constantFrom(...STANCE_CHOICES.cover),
    rams: fc.boolean(),
  },
  { requiredKeys: [] },
);

const brain: fc.Arbitrary<OwnBrain> = fc.integer({ min: 1, max: 4 }).chain((count) => {
  const [name, to] = [words(BRAIN_LIMITS.letters), fc.nat(count - 1)];
  const on = some(fc.record({ percept: fc.constantFrom(...PERCEPTS), to }));
  const state = fc.record(
    { name, stance, on, after: fc.record({ ms, to }) },
    { requiredKeys: ['name', 'stance', 'on'] },
  );
  return fc.record({ name, body: named('enemy'), states: fc.array(state, { minLength: count, maxLength: count }) });
});

/** With anything anywhere, so nearly all have faults. */
export const anyDraft: fc.Arbitrary<Level<Goal>> = fc
  .tuple(fc.constantFrom(1, 7, LIMITS.side), fc.constantFrom(1, 3, 13), fc.boolean(), fc.nat(4))
  .chain(([long, short, isTall, count]) => {
    const [width, height] = isTall ? [short, long] : [long, short];
    const at = fc.record({ x: fc.nat(width - 1).map((x) => x + 0.5), y: fc.nat(height - 1).map((y) => y + 0.5) });
    const device = fc.record(
      { name: named('device'), at, links: some(fc.nat(Math.max(count - 1, 0))), returnSeconds: seconds },
      { requiredKeys: ['name', 'at'] },
    );
    const enemy = fc.record(
      { kind: named('enemy'), at, arriveSeconds: seconds, returnSeconds: seconds, brain: fc.nat(1) },
      { requiredKeys: ['kind', 'at'] },
    );
    const layout = fc.record(
      {
        width: fc.constant(width),
        height: fc.constant(height),
        tiles: fc
          .array(named('terrain'), { minLength: 1 })
          .map((pattern) => Array.from({ length: width * height }, (_, index) => pattern[index % pattern.length]!)),
        start: at,
        otherStarts: some(at, 3),
        enemies: some(enemy),
        pickups: some(fc.record({ kind: named('pickup'), at })),
        mines: some(at),
        exits: some(at),
        secretExit: at,
        devices: fc.array(device, { minLength: count, maxLength: count }),
        ally: fc.record({ kind: named('ally'), at }),
      },
      { requiredKeys: ['width', 'height', 'tiles', 'start', 'enemies', 'pickups', 'mines', 'exits'] },
    );
    return fc.record(
      {
        name: words(LIMITS.letters),
        hint: words(LIMITS.letters),
        look: fc.constantFrom(...LOOKS),
        goal: fc.constantFrom(...GOALS),
        seconds,
        par: seconds,
        shells: fc.integer({ min: 1, max: LIMITS.shells }),
        brains: fc.array(brain, { minLength: 2, maxLength: 3 }),
        layout,
      },
      { requiredKeys: ['name', 'hint', 'look', 'goal', 'seconds', 'par', 'brains', 'layout'] },
    );
  })
  .map((level) => {
    const enemies = level.layout.enemies.map((spawn) => ({
      ...spawn,
      kind: level.brains[spawn.brain ?? -1]?.body ?? spawn.kind,
    }));
    return { ...level, layout: { ...level.layout, enemies } };
  });
