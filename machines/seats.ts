// Who plays. A seat is one player's place in the game, from the join screen until they leave.

/** A seat's id is its tank's, and gives it its colour and mark. */
export const SEAT_IDS = [0, 1, 2, 3] as const;
export const STRENGTHS = ['easy', 'normal', 'hard'] as const;
export type Strength = (typeof STRENGTHS)[number];

/** What one person holds: their half of the keyboard, the touch screen, or the pad with that index. */
export type DeviceId = 'keys' | 'secondKeys' | 'touch' | `pad${number}`;
/** While its player does not aim, a turret locks on to a foe, or follows the hull, or follows the mouse. */
export type Aim = 'assist' | 'hull' | 'mouse';

export interface Person {
  readonly id: number;
  readonly device: DeviceId;
  readonly aim: Aim;
  readonly isUnplugged: boolean;
}

/** Bots play only in versus. */
export interface Bot {
  readonly id: number;
  readonly strength: Strength;
}

export type Seat = Person | Bot;

export function isPerson(seat: Seat): seat is Person {
  return 'device' in seat;
}

export function isOnKeyboard(device: DeviceId): boolean {
  return device === 'keys' || device === 'secondKeys';
}

export function peopleIn(seats: readonly Seat[]): Person[] {
  return seats.filter(isPerson);
}

/** Whether each person is held to their own device. One alone may use them all. */
export function areShared(seats: readonly Seat[]): boolean {
  return peopleIn(seats).length > 1;
}

/** Those whom the game waits for. */
export function unpluggedIn(seats: readonly Seat[]): Person[] {
  return areShared(seats) ? peopleIn(seats).filter(({ isUnplugged }) => isUnplugged) : [];
}

export function isFree(seats: readonly Seat[], device: DeviceId): boolean {
  return peopleIn(seats).every((person) => person.device !== device || person.isUnplugged);
}

/** The ids of the tanks in any battle but versus. Nobody need join to play alone. */
export function teamOf(seats: readonly Seat[]): number[] {
  const ids = peopleIn(seats).map(({ id }) => id);
  return ids.length > 0 ? ids : [SEAT_IDS[0]];
}

/** With one more, in the first empty place. */
export function withSeat(seats: readonly Seat[], seat: Omit<Person, 'id'> | Omit<Bot, 'id'>): readonly Seat[] {
  const id = SEAT_IDS.find((free) => seats.every((taken) => taken.id !== free));
  return id === undefined ? seats : [...seats, { ...seat, id }].sort((a, b) => a.id - b.id);
}

export function withChanged(seats: readonly Seat[], changed: Seat): readonly Seat[] {
  return seats.map((seat) => (seat.id === changed.id ? changed : seat));
}

/** The ways that a device can aim, with the usual one first. Only one player can have the mouse. */
export function aimsFor(seats: readonly Seat[], device: DeviceId): readonly [Aim, ...Aim[]] {
  if (!isOnKeyboard(device)) return ['hull', 'assist'];
  const isMouseTaken = peopleIn(seats).some((other) => other.aim === 'mouse' && other.device !== device);
  return isMouseTaken ? ['assist', 'hull'] : ['assist', 'hull', 'mouse'];
}

export function personWith(seats: readonly Seat[], device: DeviceId, wanted?: Aim): Omit<Person, 'id'> {
  const aims = aimsFor(seats, device);
  return { device, aim: aims.find((aim) => aim === wanted) ?? aims[0], isUnplugged: false };
}

/** One who is left alone may use any device, and so is not waited for. */
export function afterLeaving(seats: readonly Seat[]): readonly Seat[] {
  return areShared(seats) ? seats : seats.map((seat) => (isPerson(seat) ? { ...seat, isUnplugged: false } : seat));
}
