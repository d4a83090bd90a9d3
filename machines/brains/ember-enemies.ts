import { brain } from './percepts-and-stances.ts';

/** Undoes the player's work: it shoots any switch that is on, and only then fights. */
export const operator = brain.createMachine({
  id: 'operator',
  initial: 'guarding',
  states: {
    guarding: { meta: { move: 'roam', pace: 0.6 }, on: { seesPlayer: 'tracking', switchIsOn: 'hurrying' } },
    tracking: { meta: { aim: 'player' }, on: { hasAim: 'warning', losesPlayer: 'guarding' } },
    hurrying: {
      meta: { move: 'toSwitch', aim: 'switch' },
      on: { aimsAtSwitch: 'warning', switchesAreOff: 'guarding' },
    },
    warning: { meta: { signal: 'shot' }, after: { 700: 'firing' } },
    firing: { meta: { deed: 'fire' }, after: { 1200: 'checking' } },
    checking: { on: { switchIsOn: 'hurrying', switchesAreOff: 'guarding' } },
  },
});

/** Slow, and better destroyed from afar: two mites come out of it. */
export const splitter = brain.createMachine({
  id: 'splitter',
  initial: 'plodding',
  states: {
    plodding: { meta: { move: 'hunt' }, on: { isClose: 'revving' } },
    revving: { meta: { move: 'face', signal: 'rush' }, after: { 700: 'lunging' } },
    lunging: { meta: { move: 'charge', pace: 3.2, rams: true }, on: { bumps: 'stalled' }, after: { 700: 'stalled' } },
    stalled: { after: { 700: 'plodding' } },
  },
});

export const mite = brain.createMachine({
  id: 'mite',
  initial: 'scattering',
  states: {
    scattering: { meta: { move: 'charge' }, after: { 450: 'hunting' } },
    hunting: { meta: { move: 'hunt' }, on: { isClose: 'revving' } },
    revving: { meta: { move: 'face', signal: 'rush' }, after: { 450: 'lunging' } },
    lunging: { meta: { move: 'charge', pace: 2.2, rams: true }, on: { bumps: 'stalled' }, after: { 500: 'stalled' } },
    stalled: { after: { 500: 'hunting' } },
  },
});

/** Keeps by the others, and no shell harms them while it does. It has no shield itself. */
export const shielder = brain.createMachine({
  id: 'shielder',
  initial: 'shielding',
  states: {
    shielding: {
      meta: { shields: true },
      initial: 'escorting',
      on: { isAlone: 'alone' },
      states: {
        escorting: { meta: { move: 'escort' }, on: { isClose: 'fleeing' } },
        fleeing: { meta: { move: 'flee', pace: 1.2 }, after: { 900: 'escorting' } },
      },
    },
    alone: {
      initial: 'hunting',
      states: {
        hunting: {
          meta: { move: 'hunt', aim: 'player' },
          on: { hasAim: 'warning', hasCompany: '#shielder.shielding' },
        },
        warning: { meta: { signal: 'shot' }, after: { 600: 'firing' } },
        firing: { meta: { deed: 'fire', move: 'circle' }, after: { 1600: 'hunting' } },
      },
    },
  },
});

/** Its rocket follows the player until it is shot down, or led into a wall. */
export const rocketeer = brain.createMachine({
  id: 'rocketeer',
  initial: 'hunting',
  states: {
    hunting: { meta: { move: 'hunt' }, on: { seesPlayer: 'tracking' } },
    tracking: { meta: { aim: 'player' }, on: { hasAim: 'locking', losesPlayer: 'hunting' } },
    locking: { meta: { signal: 'flash', aim: 'player' }, after: { 600: 'firing' } },
    firing: { meta: { deed: 'rocket', move: 'flee' }, after: { 1300: 'reloading' } },
    reloading: { meta: { move: 'roam' }, after: { 1400: 'hunting' } },
  },
});
