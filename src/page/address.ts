import type { Director, StartingPoint } from 'finite-front/director';
import { everyLevelOf, levelsOf, miniGamesOf, regionsOf, secretsOf } from '../../machines/campaign-data.ts';
import type { GameContext } from '../../machines/context.ts';
import { dailyCourse, isDay } from '../../machines/expedition/days.ts';
import { RUN_LENGTH } from '../../machines/expedition/roads.ts';
import { newRun } from '../../machines/expedition/run.ts';
import type { GameMachine } from '../../machines/game.ts';
import type { LevelSummary } from '../../machines/level.ts';
import { resultOf } from '../../machines/medals.ts';
import { seedFrom } from '../../machines/random.ts';
import { type DeviceId, personWith, type Seat, withSeat } from '../../machines/seats.ts';
import { sampleRun } from '../game/expedition/sample-run.ts';
import { CAMPAIGN } from '../game/levels/campaign.ts';

export const RENDERERS = ['canvas', 'webgl'] as const;
const LEVEL_IDS = levelsOf(CAMPAIGN).map((level) => level.id);
const SECRET_LEVEL_IDS = secretsOf(CAMPAIGN).map(({ level }) => level.id);
/** Those that the first victory takes. */
const FIRST_ISLAND_IDS = CAMPAIGN.islands
  .slice(0, 1)
  .flatMap(levelsOf)
  .map(({ id }) => id);
const MINI_GAME_IDS = miniGamesOf(CAMPAIGN).map(({ id }) => id);
/** Of the players that `?players=` asks for. */
const DEVICES: readonly DeviceId[] = ['keys', 'secondKeys', 'pad0', 'pad1'];
const LONGEST_QUOTE = 40;

export type Renderer = (typeof RENDERERS)[number];
type Playtest = StartingPoint<GameMachine>;

/** What the page's address asks for. */
interface Address {
  readonly debug: boolean;
  readonly inspect: boolean;
  readonly renderer?: Renderer;
  readonly seed?: number;
  readonly playtest?: Playtest;
  /** A wrong address leads on to the player's own game. */
  readonly isWrong?: boolean;
}

/** Made-up results, of every kind. */
function recordsOf(ids: readonly string[]): GameContext['records'] {
  const levels = everyLevelOf(CAMPAIGN).filter(({ id }) => ids.includes(id));
  return Object.fromEntries(
    levels.map((level, index) => [
      level.id,
      resultOf(level, { seconds: level.par, stars: level.stars / (1 + (index % 3)) }),
    ]),
  );
}

/** Each screen, with a context that makes sense on it. The first two come anyway. Getters spare other visits the work. */
const PLAYTESTS: Readonly<Record<string, Playtest>> = {
  loading: { state: 'title' },
  title: { state: 'title' },
  join: { state: 'join' },
  workshop: { state: 'workshop' },
  editor: { state: 'workshop.editor' },
  expedition: { state: 'expedition' },
  get upgrade(): Playtest {
    return { state: 'expedition.upgrade', context: { run: sampleRun(5, 'upgrade') } };
  },
  get roads(): Playtest {
    return { state: 'expedition.roads', context: { run: sampleRun(5, 'roads') } };
  },
  get summary(): Playtest {
    return { state: 'expedition.summary', context: { run: sampleRun(RUN_LENGTH, 'won') } };
  },
  map: { state: 'map' },
  crossing: { state: 'crossing', context: { won: FIRST_ISLAND_IDS, records: recordsOf(FIRST_ISLAND_IDS) } },
  level: { state: 'play.mode.campaign' },
  miniGame: {
    state: 'play.mode.miniGame',
    context: { place: MINI_GAME_IDS[0] },
  },
  pause: { state: ['play.mode.campaign', 'play.clock.paused'] },
  settings: { state: 'title.settings' },
  gameOver: { state: 'gameOver', context: { lives: 0, score: 850, bestScore: 2400, stars: 5, tanksDestroyed: 7 } },
  end: {
    state: 'end',
    context: {
      won: FIRST_ISLAND_IDS,
      records: recordsOf(FIRST_ISLAND_IDS),
      lives: 2,
      score: 54_950,
      bestScore: 54_950,
      stars: 112,
      tanksDestroyed: 124,
    },
  },
  replay: { state: 'replay' },
  error: { state: 'error', context: { fault: 'Nothing is wrong: this is a playtest of the error screen.' } },
};

/** The screens of a battle, in another mode than the campaign. */
function playtestsIn(mode: 'secret' | 'versus' | 'leg'): typeof PLAYTESTS {
  return { level: { state: `play.mode.${mode}` }, pause: { state: [`play.mode.${mode}`, 'play.clock.paused'] } };
}

class BadParameter extends Error {
  constructor(name: string, value: string, expected: string) {
    const quote = value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value;
    super(`The address asks for ?${name}=${quote}, but it must be ${expected}.`);
  }
}

function readChoice<T extends string>(query: URLSearchParams, name: string, choices: readonly T[]): T | undefined {
  const value = query.get(name);
  if (value === null) return undefined;

  const choice = choices.find((candidate) => candidate.toLowerCase() === value.trim().toLowerCase());
  if (!choice) throw new BadParameter(name, value, `one of: ${choices.join(', ')}`);
  return choice;
}

function readSeed(query: URLSearchParams): number | undefined {
  const value = query.get('seed');
  if (value === null) return undefined;

  if (!/^-?\d{1,15}$/.test(value.trim())) throw new BadParameter('seed', value, 'a whole number of up to 15 digits');
  return Number(value);
}

function readDay(query: URLSearchParams): string | undefined {
  const value = query.get('daily')?.trim();
  if (value !== undefined && !isDay(value)) throw new BadParameter('daily', value, 'a date, such as 2027-03-01');
  return value;
}

/** The progress of a player who has come as far as a level, or has just found a secret one. */
function progressAt(levelId: string): Partial<GameContext> {
  const secret = secretsOf(CAMPAIGN).find(({ level }) => level.id === levelId);
  if (secret) {
    const won = LEVEL_IDS.slice(0, LEVEL_IDS.indexOf(secret.foundIn) + 1);
    return { place: secret.id, won, records: recordsOf(won), secrets: [secret.id] };
  }

  const region = regionsOf(CAMPAIGN).find(({ levels }) => levels.some((level) => level.id === levelId));
  const won = LEVEL_IDS.slice(0, LEVEL_IDS.indexOf(levelId));
  return { place: region?.id, won, records: recordsOf(won) };
}

/** Two are on the keyboard. Any more have pads, or in versus are bots. */
function seatsFor(count: number, { areBots }: { areBots: boolean }): readonly Seat[] {
  return DEVICES.slice(0, count).reduce<readonly Seat[]>(
    (seats, device) =>
      withSeat(seats, areBots && device.startsWith('pad') ? { strength: 'normal' } : personWith(seats, device)),
    [],
  );
}

function readPlaytest(query: URLSearchParams): Playtest | undefined {
  const level = readChoice(query, 'level', [...LEVEL_IDS, ...SECRET_LEVEL_IDS]);
  const place = readChoice(query, 'miniGame', MINI_GAME_IDS);
  const players = readChoice(query, 'players', ['1', '2', '3', '4']);
  const day = readDay(query);
  const mode = day ? 'expedition' : readChoice(query, 'mode', ['versus', 'expedition']);
  const screen =
    readChoice(query, 'screen', Object.keys(PLAYTESTS)) ??
    (place && 'miniGame') ??
    ((level ?? players ?? mode) && 'level');
  const otherMode =
    mode === 'expedition' ? 'leg' : (mode ?? (level && SECRET_LEVEL_IDS.includes(level) ? 'secret' : undefined));
  const playtest =
    screen === undefined ? undefined : ((otherMode && playtestsIn(otherMode)[screen]) ?? PLAYTESTS[screen]);

  return (
    playtest && {
      ...playtest,
      context: {
        ...(level && progressAt(level)),
        ...(players && { seats: seatsFor(Number(players), { areBots: mode === 'versus' }) }),
        ...(mode === 'expedition' && {
          run: newRun(day ? dailyCourse(day) : { seed: seedFrom(readSeed(query) ?? Date.now()), rank: 1 }),
        }),
        ...playtest.context,
        ...(screen === 'miniGame' && place && { place }),
      },
    }
  );
}

/** Reads a query string. A wrong value leads to the error screen, which lists the right ones. */
export function readAddress(search: string): Address {
  const query = new URLSearchParams(search);
  const tools = { debug: query.has('debug'), inspect: query.has('inspect') };

  try {
    return {
      ...tools,
      renderer: readChoice(query, 'renderer', RENDERERS),
      seed: readSeed(query),
      playtest: readPlaytest(query),
    };
  } catch (error) {
    if (!(error instanceof BadParameter)) throw error;
    return { ...tools, isWrong: true, playtest: { state: 'error', context: { fault: error.message } } };
  }
}

/** The query that starts in a level. An expedition's battle or an arena of versus has no name there, and keeps the old one. */
export function searchFor({ id }: Pick<LevelSummary, 'id'>, search: string): string {
  const isMiniGame = MINI_GAME_IDS.includes(id);
  if (!isMiniGame && ![...LEVEL_IDS, ...SECRET_LEVEL_IDS].includes(id)) return search;

  const query = new URLSearchParams(search);
  for (const name of ['screen', 'miniGame']) query.delete(name);
  query.set(isMiniGame ? 'miniGame' : 'level', id);
  return `?${query}`;
}

/** Lets the game load as usual, then puts the playtest where the title would have come. */
export function beginPlaytest(director: Director<GameMachine>, playtest: Playtest): void {
  const stop = director.watch(
    (snapshot) => snapshot.matches('title'),
    (hasLoaded) => {
      if (!hasLoaded) return;
      stop();
      director.reset(playtest);
    },
  );
}
