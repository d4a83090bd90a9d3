import { setup } from 'xstate';

/** What a device can perceive. As with a brain, it is told of one for as long as that is true. */
export const DEVICE_PERCEPTS = [
  /** By a shell, and a barrel also by a blast or a ram. */
  'struck',
  /** By a tank that stands on it, or by none. */
  'pressed',
  'released',
  /** By the plates and switches that are wired to it. */
  'powered',
  'unpowered',
  /** No player, boss or truck is in its way. */
  'isClear',
  /** A barrel that returns has been gone for long enough, and no tank is in its place. */
  'isDue',
] as const;

export type DevicePercept = (typeof DEVICE_PERCEPTS)[number];

export interface DeviceStance {
  /** A plate or a switch gives power. A gate or a bridge lets tanks by. A conveyor or a mirror is turned. A portal or a barrel is gone. */
  readonly isActive?: boolean;
  /** It is about to change, and shows that. A conveyor stands still. */
  readonly isChanging?: boolean;
  /** Done on entering the state. */
  readonly deed?: 'explode';
}

const device = setup({
  // XState reads these types from the casts; the values are never used.
  types: { events: {} as { type: DevicePercept }, meta: {} as DeviceStance },
});

/** It stays down for a while after it is left, so one tank can both press it and get through. */
const plate = device.createMachine({
  id: 'plate',
  initial: 'up',
  states: {
    up: { on: { pressed: 'down' } },
    down: { meta: { isActive: true }, on: { released: 'rising' } },
    rising: { meta: { isActive: true, isChanging: true }, on: { pressed: 'down' }, after: { 4000: 'up' } },
  },
});

/** It is deaf while it turns, so a burst of shells counts once. */
const lever = device.createMachine({
  id: 'switch',
  initial: 'off',
  states: {
    off: { on: { struck: 'turningOn' } },
    turningOn: { meta: { isActive: true, isChanging: true }, after: { 600: 'on' } },
    on: { meta: { isActive: true }, on: { struck: 'turningOff' } },
    turningOff: { meta: { isChanging: true }, after: { 600: 'off' } },
  },
});

/** A gate or a bridge waits for a player to get clear, but not for an enemy. */
function passage<const TId extends string>(id: TId) {
  return device.createMachine({
    id,
    initial: 'closed',
    states: {
      closed: { on: { powered: 'opening' } },
      opening: { meta: { isChanging: true }, after: { 250: 'open' } },
      open: { meta: { isActive: true }, on: { unpowered: 'closing' } },
      closing: { meta: { isActive: true, isChanging: true }, on: { powered: 'open' }, after: { 350: 'waiting' } },
      waiting: { meta: { isActive: true, isChanging: true }, on: { powered: 'open', isClear: 'closed' } },
    },
  });
}

const conveyor = device.createMachine({
  id: 'conveyor',
  initial: 'forward',
  states: {
    forward: { on: { powered: 'reversing' } },
    reversing: { meta: { isChanging: true }, after: { 400: 'backward' } },
    backward: { meta: { isActive: true }, on: { unpowered: 'righting' } },
    righting: { meta: { isActive: true, isChanging: true }, after: { 400: 'forward' } },
  },
});

const mirror = device.createMachine({
  id: 'mirror',
  initial: 'resting',
  states: {
    resting: { on: { powered: 'turning' } },
    turning: { meta: { isChanging: true }, after: { 200: 'turned' } },
    turned: { meta: { isActive: true }, on: { unpowered: 'returning' } },
    returning: { meta: { isActive: true, isChanging: true }, after: { 200: 'resting' } },
  },
});

/** Both its ends are one device. */
const portal = device.createMachine({
  id: 'portal',
  initial: 'open',
  states: {
    open: { on: { powered: 'fading' } },
    fading: { meta: { isChanging: true }, after: { 400: 'shut' } },
    shut: { meta: { isActive: true }, on: { unpowered: 'kindling' } },
    kindling: { meta: { isActive: true, isChanging: true }, after: { 400: 'open' } },
  },
});

const barrel = device.createMachine({
  id: 'barrel',
  initial: 'standing',
  states: {
    standing: { on: { struck: 'burning' } },
    burning: { meta: { isChanging: true }, after: { 300: 'gone' } },
    gone: { meta: { isActive: true, deed: 'explode' }, on: { isDue: 'standing' } },
  },
});

export const DEVICES = {
  plate,
  switch: lever,
  gate: passage('gate'),
  bridge: passage('bridge'),
  conveyor,
  mirror,
  portal,
  barrel,
} as const;

export type DeviceKind = keyof typeof DEVICES;
