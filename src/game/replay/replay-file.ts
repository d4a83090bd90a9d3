import * as v from 'valibot';
import type { BattleSetup } from '../../../machines/battle.ts';
import { isVersus } from '../../../machines/level.ts';
import { joined, viewOf } from '../bytes.ts';
import { deflateEach } from '../deflate.ts';
import { inflate } from '../inflate.ts';
import { bytesOfLetters, lettersOf } from '../link-text.ts';
import { damagedPartOf } from '../save/damaged-part.ts';
import { checksumOf } from './checksum.ts';
import { mostTicksOf, REPLAY_LIMITS } from './limits.ts';
import { BYTES_PER_ORDER, ordersOfBytes, runsOfOrders } from './order-bytes.ts';
import { Playback } from './playback.ts';
import { CHECKSUM_EVERY_TICKS, lengthOf, type Replay, ReplayError, RULES } from './replay.ts';
import { SetupSchema } from './setup-schema.ts';
import { SIGNATURE } from './signature.ts';

// `docs/replays.md` describes the format.

const FORMAT = 1;
/** Where each field of the header lies. */
const AT = { format: 4, rules: 5, players: 7, ticks: 8, setupBytes: 12, packedBytes: 16, body: 20 };

function lastChecksumOf(replay: Replay): number {
  try {
    return replay.lastChecksum ?? checksumOf(new Playback(replay, lengthOf(replay)).world);
  } catch {
    // Its last tick throws, which is just what the one who saves it wants to show.
    return 0;
  }
}

export function writeReplay(replay: Replay): Uint8Array<ArrayBuffer> {
  const { rules, setup, orders, checksums, edits } = replay;
  if (edits.length > 0)
    throw new ReplayError('an enemy or a device was changed from the inspector. Export a trace there');

  const setupBytes = new TextEncoder().encode(JSON.stringify(setup));
  const count = Math.floor(lengthOf(replay) / CHECKSUM_EVERY_TICKS);
  const sums = new Uint8Array(4 * (count + 1));
  for (const [index, sum] of checksums.slice(0, count).entries()) viewOf(sums).setUint32(4 * index, sum);
  viewOf(sums).setUint32(4 * count, lastChecksumOf(replay));
  const packed = deflateEach([setupBytes, sums, ...runsOfOrders(orders, setup.players.length)]);

  const bytes = joined([new TextEncoder().encode(SIGNATURE.padEnd(AT.body, '\0')), packed]);
  const header = viewOf(bytes);
  header.setUint8(AT.format, FORMAT);
  header.setUint16(AT.rules, rules);
  header.setUint8(AT.players, setup.players.length);
  header.setUint32(AT.ticks, lengthOf(replay));
  header.setUint32(AT.setupBytes, setupBytes.length);
  header.setUint32(AT.packedBytes, packed.length);
  return bytes;
}

/** For a caller to use before it reads a file. */
export function checkReplaySize(bytes: number): void {
  if (bytes > REPLAY_LIMITS.fileBytes)
    throw new ReplayError(`it is larger than ${REPLAY_LIMITS.fileBytes / 1e6} MB, which no replay is`);
}

function readHeader(bytes: Uint8Array): Record<'rules' | 'players' | 'length' | 'setupBytes', number> {
  if (bytes.length === 0) throw new ReplayError('it is empty');
  if (!SIGNATURE.startsWith(String.fromCharCode(...bytes.subarray(0, SIGNATURE.length))))
    throw new ReplayError('it is not a Finite Front replay');
  if (bytes.length < AT.body) throw new ReplayError('it is cut off');

  const header = viewOf(bytes);
  const [format, rules, players] = [
    header.getUint8(AT.format),
    header.getUint16(AT.rules),
    header.getUint8(AT.players),
  ];
  if (format > FORMAT) throw new ReplayError(`it is from a newer version of the game (format ${format})`);
  if (rules > RULES) throw new ReplayError(`it is from a newer version of the game (rules ${rules})`);

  const [length, setupBytes] = [header.getUint32(AT.ticks), header.getUint32(AT.setupBytes)];
  const wholeBytes = AT.body + header.getUint32(AT.packedBytes);
  if (length > REPLAY_LIMITS.ticks) throw new ReplayError('it is too long: a replay lasts an hour at most');
  if (bytes.length < wholeBytes)
    throw new ReplayError(
      `it is cut off or has a part missing, with only ${bytes.length} of ${wholeBytes} bytes there`,
    );
  if (bytes.length > wholeBytes) throw new ReplayError('it is damaged: something follows its end');
  if (format === 0 || rules === 0 || players > 4 || setupBytes > REPLAY_LIMITS.setupBytes)
    throw new ReplayError('it is damaged: its header is not valid');
  return { rules, players, length, setupBytes };
}

function unpack(packed: Uint8Array, size: number): Uint8Array {
  try {
    const body = inflate(packed, size);
    if (body.length === size) return body;
  } catch {
    // It is refused below.
  }
  throw new ReplayError('it is damaged: its data does not match its checksum');
}

function readSetup(bytes: Uint8Array): BattleSetup {
  let document: unknown;
  try {
    document = JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    throw new ReplayError('it is damaged: its setup is not JSON');
  }

  const parsed = v.safeParse(SetupSchema, document, { abortEarly: true });
  if (parsed.success) return parsed.output;
  throw new ReplayError(`it is damaged: "${damagedPartOf(parsed.issues[0], 'setup')}" is not valid`);
}

/** Throws a `ReplayError` for anything but a whole and sound replay. Only playing it shows whether it goes as it went. */
export function readReplay(bytes: Uint8Array): Replay {
  checkReplaySize(bytes.length);
  const { rules, players, length, setupBytes } = readHeader(bytes);
  const count = Math.floor(length / CHECKSUM_EVERY_TICKS);
  const ordersAt = setupBytes + 4 * (count + 1);
  const body = unpack(bytes.subarray(AT.body), ordersAt + length * players * BYTES_PER_ORDER);

  const setup = readSetup(body.subarray(0, setupBytes));
  if (setup.players.length !== players) throw new ReplayError('it is damaged: its header is not valid');
  if (length > mostTicksOf(setup.level) && !isVersus(setup.level))
    throw new ReplayError("it is too long: it outlasts its level's countdown");

  const sumAt = (index: number): number => viewOf(body).getUint32(setupBytes + 4 * index);
  const checksums = Array.from({ length: count }, (_, index) => sumAt(index));
  return {
    rules,
    setup,
    orders: ordersOfBytes(body.subarray(ordersAt), players),
    checksums,
    edits: [],
    lastChecksum: sumAt(count),
  };
}

/** In base64, as it may stand in an address. */
export function printReplay(replay: Replay): string {
  return lettersOf(writeReplay(replay));
}

/** A link may have been through a mail, which breaks its line, or stand before a full stop. */
export function parseReplay(text: string): Replay {
  checkReplaySize(text.length * 0.75);
  const { bytes, isFollowed } = bytesOfLetters(text);
  if (isFollowed) throw new ReplayError('it is damaged: it holds a character that no replay does');
  return readReplay(bytes);
}
