import { SOLO } from '../machines/battle.ts';
import type { Level } from '../machines/level.ts';
import { STRENGTHS, type Strength } from '../machines/seats.ts';
import { VERSUS_ARENAS } from '../src/game/levels/versus-arenas.ts';
import { botOrders, SKILLS } from '../src/game/world/bot/bot.ts';
import { play } from '../src/game/world/bot/play.ts';
import { livingPlayers } from '../src/game/world/world.ts';
import { mean, percent } from '../tools/figures.ts';
import { only, readOptions, refuse } from '../tools/options.ts';

// Bots play versus with no screen: equal ones in each arena, to see that no start is better, and then each strength
// against the next. It fails if a start wins too often, or a stronger bot too seldom.

const MOST_FOR_A_START = 0.6;
const LEAST_FOR_THE_STRONGER = 0.65;

const options = readOptions({ seeds: '400', only: '' });
if (!/^[1-9]\d*$/.test(options.seeds)) refuse(`--seeds takes a whole number above 0, not "${options.seeds}".`);
const seeds = Array.from({ length: Number(options.seeds) }, (_, index) => index + 1);
const arenas = only(
  options.only,
  [...VERSUS_ARENAS].map(([id, level]) => ({ id, ...level })),
);

const column = (share: number): string => percent(share).padStart(4);

/** The share of the rounds that each start won, and words on how they went. */
function playRounds(levels: readonly Level[], strengths: readonly Strength[]): { shares: number[]; words: string } {
  const players = strengths.map((_strength, id) => id);
  const rounds = seeds.flatMap((seed) => {
    const level = levels[seed % levels.length];
    return level
      ? play({ ...SOLO, level, players, seed }, (world, player) =>
          botOrders(world, player, SKILLS[strengths[player.id] ?? 'normal']),
        )
      : [];
  });
  const shareOf = (isSo: (round: (typeof rounds)[number]) => boolean): number =>
    rounds.filter(isSo).length / rounds.length;

  const shares = players.map((id) => shareOf(({ isWon, world }) => isWon && livingPlayers(world)[0]?.id === id));
  const seconds = mean(rounds.map((round) => round.seconds));
  const sudden = shareOf(({ events }) => events.some(({ type }) => type === 'suddenDeath'));
  return {
    shares,
    words: `${shares.map(column).join(' ')}  drawn ${column(shareOf(({ isWon }) => !isWon))}  sudden death ${column(sudden)}  ${seconds.toFixed(1)} s`,
  };
}

// Three and four tanks bring the other starts into play, so the first meets each.
for (const arena of arenas) {
  for (const [index, start] of (arena.layout.otherStarts ?? []).entries()) {
    const { shares, words } = playRounds(
      [{ ...arena, layout: { ...arena.layout, otherStarts: [start] } }],
      ['normal', 'normal'],
    );
    const isUnfair = Math.max(...shares) > MOST_FOR_A_START;
    if (isUnfair) process.exitCode = 1;
    console.log(`${`${arena.name} 1 v ${index + 2}`.padEnd(22)}${words}${isUnfair ? '  UNFAIR' : ''}`);
  }
}

for (const [index, stronger] of STRENGTHS.entries()) {
  const weaker = STRENGTHS[index - 1];
  if (!weaker) continue;
  const { shares, words } = playRounds(arenas, [stronger, weaker]);
  const isTooClose = (shares[0] ?? 0) < LEAST_FOR_THE_STRONGER;
  if (isTooClose) process.exitCode = 1;
  console.log(`${`${stronger} v ${weaker}`.padEnd(22)}${words}${isTooClose ? '  TOO CLOSE' : ''}`);
}
console.log(`${'four at once'.padEnd(22)}${playRounds(arenas, ['normal', 'normal', 'normal', 'normal']).words}`);
