import { writeFileSync } from 'node:fs';
import { type BattleSetup, SOLO } from '../machines/battle.ts';
import { regionsOf } from '../machines/campaign-data.ts';
import { LEVELS } from '../src/game/levels/built-in.ts';
import { CAMPAIGN } from '../src/game/levels/campaign.ts';
import { recordBot } from '../src/game/replay/record-bot.ts';
import { writeReplay } from '../src/game/replay/replay-file.ts';
import { battleResultOf } from '../src/game/replay/result.ts';
import { botOrders, runnerOrders, SKILLS } from '../src/game/world/bot/bot.ts';
import { type BotResult, play } from '../src/game/world/bot/play.ts';
import { isPlayer } from '../src/game/world/sides.ts';
import { ticks } from '../src/game/world/time.ts';
import { NO_ORDERS, type World, type WorldEvent } from '../src/game/world/world.ts';
import { figure, mean, percent } from './figures.ts';
import { only, refuse } from './options.ts';
import { withSecretGoal } from './secret-goal.ts';

const MOST_ATTEMPTS = 25;
const LEAST_IDLE_SEEDS = 3;

/** What a player has done with a device. A plate, a switch or a barrel may have been worked by an enemy. */
function isUseOfADevice(world: World, event: WorldEvent): boolean {
  if (event.type === 'deviceChanged') return event.eventType === 'struck' || event.eventType === 'pressed';
  return (
    (event.type === 'reflected' || event.type === 'shellPorted' || event.type === 'tankPorted') &&
    isPlayer(world, event.tankId)
  );
}

/** The bot is told that the secret exit is the level's flag, and plays the level as it is. */
function canTakeSecretExit(setupFor: (seed: number) => BattleSetup): boolean {
  for (let seed = 1; seed <= MOST_ATTEMPTS; seed++) {
    const result = play(setupFor(seed), (world, player) => botOrders(withSecretGoal(world), player, SKILLS.human));
    if (result.world.tookSecretExit) return true;
  }
  return false;
}

/** A replay's orders are rounded, so the bot plays anew, and may need other attempts than those above. */
function record(file: string, setupFor: (seed: number) => BattleSetup): void {
  for (let seed = 1; seed <= MOST_ATTEMPTS; seed++) {
    const { replay, world } = recordBot(setupFor(seed), SKILLS.human);
    if (battleResultOf(world).outcome !== 'won') continue;
    try {
      writeFileSync(file, writeReplay(replay));
    } catch (error) {
      refuse(`The replay could not be saved: ${error}`);
    }
    console.log(`Saved a win of ${(world.tick / ticks(1)).toFixed(1)} s as ${file}`);
    return;
  }
  console.error('The bot did not win, and nothing was saved.');
  process.exitCode = 1;
}

interface Options {
  readonly only: string;
  readonly seeds: number;
  readonly players: readonly number[];
  readonly record: string;
}

/** Prints a line for each level, and fails the command if any has a fault. */
export function playCampaign(options: Options): void {
  const { seeds, players } = options;
  const levels = only(options.only, LEVELS);
  if (options.record && levels.length !== 1) refuse('--record needs --only, with the id of one level.');
  const idleSeeds = Array.from({ length: Math.max(seeds, LEAST_IDLE_SEEDS) }, (_, index) => index + 1);
  const lossesByRegion = new Map<number, number[]>();

  for (const level of levels) {
    const setupFor = (seed: number): BattleSetup => ({ ...SOLO, level, players, seed });
    const attempts: BotResult[] = [];
    const isDone = (): boolean =>
      seeds > 0 ? attempts.length >= seeds : attempts.length >= MOST_ATTEMPTS || attempts.some(({ isWon }) => isWon);
    while (!isDone())
      attempts.push(play(setupFor(attempts.length + 1), (world, player) => botOrders(world, player, SKILLS.human)));

    const wins = attempts.filter(({ isWon }) => isWon);
    const losses = 1 - wins.length / attempts.length;
    const region = regionsOf(CAMPAIGN).findIndex(({ levels: own }) => own.some(({ id }) => id === level.id));
    const uses = mean(
      wins.map(
        ({ world, events, ticksCarried }) =>
          events.filter((event) => isUseOfADevice(world, event)).length + Math.floor(ticksCarried / ticks(1)),
      ),
    );
    const tookSecretExit = level.layout.secretExit && canTakeSecretExit(setupFor);
    const faults = [
      ...(wins.length === 0 ? ['NEVER WON'] : []),
      ...(idleSeeds.some((seed) => play(setupFor(seed), () => NO_ORDERS).isWon) ? ['WON BY STANDING STILL'] : []),
      ...(region !== 0 && idleSeeds.some((seed) => play(setupFor(seed), runnerOrders).isWon)
        ? ['WON BY ONLY RUNNING']
        : []),
      ...(level.layout.devices && uses === 0 ? ['NO DEVICE USED'] : []),
      ...(tookSecretExit === false ? ['SECRET EXIT NEVER REACHED'] : []),
    ];
    if (faults.length > 0) process.exitCode = 1;

    if (region >= 0) lossesByRegion.set(region, [...(lossesByRegion.get(region) ?? []), losses]);
    const tally = seeds > 0 ? `lost ${percent(losses)}`.padEnd(9) : `attempts ${attempts.length}`.padEnd(11);
    const time = `${figure(mean(wins.map(({ seconds }) => seconds)), 1)} s of ${level.seconds}`;
    console.log(
      [
        level.id,
        level.name.padEnd(20),
        level.goal.padEnd(11),
        tally,
        time,
        ...(level.layout.devices ? [`${figure(uses)} uses of devices`] : []),
        ...(level.shells === undefined
          ? []
          : [`${figure(mean(wins.map(({ world }) => world.shellsFired)))} of ${level.shells} shells`]),
        ...(tookSecretExit ? ['secret exit reached'] : []),
        ...faults,
      ].join('  '),
    );
    if (options.record) record(options.record, setupFor);
  }

  if (seeds > 0) {
    for (const [region, losses] of lossesByRegion) console.log(`region ${region + 1}: lost ${percent(mean(losses))}`);
  }
}
