import { expect, test } from 'vitest';
import { RIGHT, scenario } from '../../support/scenario.ts';

const EMPTY = '...........';

/** The player is to the left of a boss, and cannot be harmed. */
function duel(mark: string) {
  const fight = scenario([EMPTY, EMPTY, `.P....${mark}....`, EMPTY, EMPTY].join(' '), { goal: 'beatBoss' });
  fight.world.players[0]!.safeUntil = Number.POSITIVE_INFINITY;
  const boss = fight.world.enemies[0]!;

  /** What a shell does to the boss while it stands in a state. */
  function shootWhile(state: string) {
    fight.world.frozenUntil = Number.POSITIVE_INFINITY;
    boss.state = state;
    fight.shoot(RIGHT);
    fight.run(0.6);
    return fight.log.at(-1);
  }
  return { ...fight, boss, shootWhile };
}

test('the harvester can be hurt only after it has charged into a wall', () => {
  const { shootWhile } = duel('H');
  expect([shootWhile('calm.stalking'), shootWhile('calm.dazed')]).toEqual(['deflected', 'bossHit']);

  const { brainChanges, log, run } = duel('H');
  run(6);
  expect([brainChanges, log]).toEqual([['calm.revving', 'calm.charging', 'calm.dazed'], ['crashed']]);
});

test('shells pass over the scarab while it burrows', () => {
  const { shootWhile } = duel('S');
  expect([shootWhile('calm.erupting'), shootWhile('calm.burrowing')]).toEqual(['bossHit', 'fired']);
});

test('the citadel can be hurt only through the gap in its wall', () => {
  const { boss, shootWhile } = duel('C');
  const results = [{ x: -1, y: 0 }, { x: 0, y: 1 }, RIGHT].map((hull) => {
    boss.hull = hull;
    return shootWhile('calm.tracking');
  });
  expect(results).toEqual(['deflected', 'deflected', 'bossHit']);
});

test.each([
  ['H', ['calm', 'angry']],
  ['S', ['calm', 'angry']],
  ['C', ['calm', 'angry']],
  ['M', ['duelling', 'haunting', 'raging']],
])('boss %s goes through its phases as it is hurt', (mark, phases) => {
  const { boss, brainChanges, run } = duel(mark);
  for (const share of [1, 0.6, 0.5]) {
    boss.health = Math.floor(boss.health * share);
    run(12);
  }
  expect([...new Set(brainChanges.flatMap((state) => state.split('.').slice(0, -1)))]).toEqual(phases);
});

test('the last hit on the boss wins, whoever else is left', () => {
  const { world, boss, shootWhile } = duel('H');
  world.reinforcements.push({ spawn: { kind: 'chaser', at: { x: 9.5, y: 0.5 } }, arrivesAt: 0, isReplacement: true });
  boss.health = 1;
  expect([shootWhile('calm.dazed'), world.enemies.length]).toEqual(['won', 1]);
});
