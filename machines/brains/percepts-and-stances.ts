import { setup } from 'xstate';

/** What an enemy can perceive. It is told of one for as long as that is true, and its state listens for it. */
export const PERCEPTS = [
  'seesPlayer',
  'losesPlayer',
  /** Sees the player, and within its headlamps' cone. */
  'spotsPlayer',
  /** Walls do not matter, but a thicket does. */
  'hearsPlayer',
  'isNear',
  /** Close enough to ram, with nothing in the way. */
  'isClose',
  'hasAim',
  'hasBankShot',
  'bumps',
  'isWounded',
  'isDesperate',
  /** A barrel's blast has just reached it. */
  'isStaggered',
  /** A switch that it can get at is on, or none is. */
  'switchIsOn',
  'switchesAreOff',
  'aimsAtSwitch',
  /** No other enemy is left for it to shield, or one is again. */
  'isAlone',
  'hasCompany',
] as const;

export type Percept = (typeof PERCEPTS)[number];

/** The words that a stance chooses from. */
export const STANCE_CHOICES = {
  move: ['hunt', 'circle', 'patrol', 'roam', 'flee', 'face', 'charge', 'glide', 'spin', 'toSwitch', 'escort'],
  aim: ['player', 'ahead', 'bankShot', 'spin', 'switch'],
  signal: ['shot', 'fan', 'rush', 'flash', 'eruption', 'lamps', 'dazed'],
  deed: [
    'fire',
    'fan',
    'ring',
    'cross',
    'spray',
    'lob',
    'barrage',
    'layMine',
    'erupt',
    'summon',
    'rocket',
    'flipSwitches',
    'resetSwitches',
    'jump',
  ],
  armour: ['none', 'front', 'allButRear', 'straight', 'all'],
  cover: ['cloaked', 'underground'],
} as const;

export type Choice<TPart extends keyof typeof STANCE_CHOICES> = (typeof STANCE_CHOICES)[TPart][number];

/** What an enemy's body does while its brain is in a state. A state adds to the stance of its parent. */
export interface Stance {
  readonly move?: Choice<'move'>;
  /** Times its usual speed. */
  readonly pace?: number;
  readonly aim?: Choice<'aim'>;
  /** The warning that the player is shown. */
  readonly signal?: Choice<'signal'>;
  /** Done on entering the state. */
  readonly deed?: Choice<'deed'>;
  /** The deed is done again this often. */
  readonly repeatMs?: number;
  /** `straight` is proof against all but a shell that has come by a mirror or a portal. */
  readonly armour?: Choice<'armour'>;
  /** No shell harms the other enemies near it. */
  readonly shields?: boolean;
  readonly cover?: Choice<'cover'>;
  readonly rams?: boolean;
}

/** Brains have no context: all that they remember is their state. */
export const brain = setup({
  // XState reads these types from the casts; the values are never used.
  types: { events: {} as { type: Percept }, meta: {} as Stance },
});
