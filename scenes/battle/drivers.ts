import { isVersus } from '../../machines/level.ts';
import { type Aim, areShared, isPerson, type Strength, teamOf } from '../../machines/seats.ts';
import type { Steering } from '../../src/game/input/controls.ts';
import type { Player, World } from '../../src/game/world/world.ts';
import type { GameRun } from '../game-run.ts';

/** `aim` is how a person has chosen to aim among friends. One alone follows the settings. */
export type Driver =
  { kind: 'person'; steering: Steering; aim?: Aim } | { kind: 'bot'; strength: Strength } | { kind: 'nobody' };

/** Who is in a tank now. That can change in a battle, when a pad is unplugged. */
export function driverOf({ snapshot, data: { controls } }: GameRun, { level }: World, { id }: Player): Driver {
  const { seats } = snapshot.context;
  const seat = seats.find((taken) => taken.id === id);

  if (seat && isPerson(seat))
    return { kind: 'person', steering: controls.steeringOf(seat), aim: areShared(seats) ? seat.aim : undefined };
  if (seat && isVersus(level)) return { kind: 'bot', strength: seat.strength };
  return teamOf(seats).includes(id) ? { kind: 'person', steering: controls } : { kind: 'nobody' };
}
