import { readFileSync, statSync } from 'node:fs';
import { faultsOf } from '../game/levels/checks/faults.ts';
import { parseLink } from '../game/levels/link/level-link.ts';
import { LinkError } from '../game/levels/link/link-error.ts';
import { tidy } from '../game/levels/tiled/map-error.ts';
import { Playback } from '../game/replay/playback.ts';
import { type Replay, ReplayError } from '../game/replay/replay.ts';
import { checkReplaySize, parseReplay, readReplay } from '../game/replay/replay-file.ts';
import { type BattleResult, battleResultOf } from '../game/replay/result.ts';
import { replayCodeIn } from '../game/replay/signature.ts';
import { ticks } from '../game/world/time.ts';
import { linkIn, nameOf } from './link-in.ts';

const WORDS: Readonly<Record<BattleResult['outcome'], string>> = {
  won: 'won',
  lost: 'lost',
  outOfTime: 'out of time',
  draw: 'drawn',
  over: 'played out',
  unfinished: 'left unfinished',
};

const LOSSES: Readonly<Record<NonNullable<BattleResult['lostBy']>, string>> = {
  baseDestroyed: 'lost with the base',
  truckDestroyed: 'lost with the truck',
  outOfShells: 'out of shells',
};

function bytesOf(path: string): Uint8Array {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new ReplayError('there is no such file');
  if (!stats.isFile()) throw new ReplayError('it is not a file');
  checkReplaySize(stats.size);
  return readFileSync(path);
}

/** The win that is attached to a map's link. */
function proofIn(text: string): Replay {
  const { level, proof, proofError } = parseLink(text);
  const [fault] = faultsOf(level);
  if (fault) throw new LinkError(`its map has a fault: ${tidy(fault.message).replace(/\.$/, '')}`);
  if (proof) return proof;
  throw proofError ?? new LinkError('it is a map with no win attached');
}

function open(path: string, link: string | undefined): Replay {
  if (link) {
    const code = replayCodeIn(link);
    return code === undefined ? proofIn(link) : parseReplay(code);
  }
  try {
    return readReplay(bytesOf(path));
  } catch (error) {
    throw error instanceof Error && 'syscall' in error
      ? new ReplayError(`it cannot be read (${Reflect.get(error, 'code')})`)
      : error;
  }
}

function secondsOf(tickCount: number): number {
  return Math.round((100 * tickCount) / ticks(1)) / 100;
}

function playThrough(replay: Replay): BattleResult {
  const playback = new Playback(replay);
  try {
    while (!playback.isAtEnd && playback.wentAstrayAt === undefined) playback.step();
  } catch (error) {
    throw new ReplayError(`the game fails at tick ${playback.world.tick} (${error})`);
  }

  const { wentAstrayAt, world } = playback;
  if (wentAstrayAt === undefined) return battleResultOf(world);
  throw new ReplayError(
    `it goes another way than it was recorded, by tick ${wentAstrayAt} (${secondsOf(wentAstrayAt)} s)`,
  );
}

/** Plays a replay with no screen, and prints its result to the output or its fault to the errors. Returns whether it is sound. */
export function verify(pathOrLink: string, { json }: { json: boolean }): boolean {
  const link = linkIn(pathOrLink);
  const name = nameOf(pathOrLink);
  try {
    const replay = open(pathOrLink, link);
    const { level, players, perks, upgrades, veterancy, seed } = replay.setup;
    const result = playThrough(replay);
    const isProof = link && replayCodeIn(link) === undefined;
    if (isProof && result.outcome !== 'won') throw new LinkError('the win that is attached does not win its map');
    const seconds = secondsOf(result.ticks);

    // Other programs rely on it: fields may be added, and never changed.
    const report = {
      level: level.name,
      goal: level.goal,
      players: players.length,
      perks,
      ...(upgrades && { upgrades }),
      ...(veterancy && { veterancy }),
      seed,
      rules: replay.rules,
      ...result,
      seconds,
    };
    const score = result.winner === undefined ? `with ${result.points} points` : `by player ${result.winner + 1}`;
    const ending = result.lostBy ? LOSSES[result.lostBy] : WORDS[result.outcome];
    console.log(
      json ? JSON.stringify(report) : `${name}: ok: "${tidy(level.name)}", ${ending} after ${seconds} s, ${score}`,
    );
    return true;
  } catch (error) {
    if (!(error instanceof ReplayError || error instanceof LinkError)) throw error;
    console.error(`${name} cannot be played, because ${error.message}.`);
    return false;
  }
}
