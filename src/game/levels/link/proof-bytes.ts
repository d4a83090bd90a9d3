import type { Level } from '../../../../machines/level.ts';
import { SEAT_IDS } from '../../../../machines/seats.ts';
import { joined } from '../../bytes.ts';
import { deflateEach } from '../../deflate.ts';
import { mostTicksOf, REPLAY_LIMITS } from '../../replay/limits.ts';
import { BYTES_PER_ORDER, ordersOfBytes, runsOfOrders } from '../../replay/order-bytes.ts';
import { lengthOf, type Replay, RULES } from '../../replay/replay.ts';
import { anyNumber, ByteReader, bytesOf, checked, flag, list, record, whole } from './codecs.ts';
import { damaged, LinkError, tooNew } from './link-error.ts';
import { unpack } from './unpack.ts';

// A proof holds no level, no perks and no checksums of the world: it holds only if its orders win the link's own level.

interface Heading {
  readonly rules: number;
  readonly players: readonly number[];
  readonly hasFriendlyFire: boolean;
  readonly seed: number;
  readonly length: number;
}

const HEADING = record<Heading>('a proof', {
  rules: whole('a version of the rules', 1, 65_535),
  players: checked(
    list('players', SEAT_IDS.length, whole('a player', 0, SEAT_IDS.length - 1)),
    'a team',
    (ids) => ids.length > 0 && new Set(ids).size === ids.length,
  ),
  hasFriendlyFire: flag,
  seed: checked(anyNumber, 'a seed', Number.isSafeInteger),
  length: whole('a length', 0, REPLAY_LIMITS.ticks),
});

export function writeProof(replay: Replay): Uint8Array {
  const { rules, setup, orders, edits } = replay;
  if (edits.length > 0) throw new LinkError('an enemy or a device was changed from the inspector');
  if (setup.perks.length > 0) throw new LinkError('it was won with prizes, which a shared map is played without');

  return joined([
    bytesOf(HEADING, { ...setup, rules, length: lengthOf(replay) }),
    deflateEach(runsOfOrders(orders, setup.players.length)),
  ]);
}

export function readProof(bytes: Uint8Array, level: Level): Replay {
  const reader = new ByteReader(bytes);
  const { rules, length, ...team } = HEADING.read(reader);
  if (rules > RULES) tooNew(`rules ${rules}`);
  if (length > mostTicksOf(level)) throw new LinkError("it outlasts the map's countdown");

  const size = length * team.players.length * BYTES_PER_ORDER;
  const orders = unpack(reader.rest, size);
  if (orders.length < size) damaged('its data ends too soon');
  return {
    rules,
    setup: { level, ...team, perks: [] },
    orders: ordersOfBytes(orders, team.players.length),
    checksums: [],
    edits: [],
  };
}
