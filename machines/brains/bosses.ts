import { brain } from './percepts-and-stances.ts';

// A boss's top states are its phases. It is wounded below two thirds of its health, and desperate below one third.

/** Armoured all round, until it has charged into a wall. */
export const harvester = brain.createMachine({
  id: 'harvester',
  meta: { armour: 'all' },
  initial: 'calm',
  states: {
    calm: {
      initial: 'stalking',
      states: {
        stalking: { meta: { move: 'hunt' }, on: { isWounded: '#harvester.angry' }, after: { 1300: 'revving' } },
        revving: { meta: { move: 'face', signal: 'rush' }, after: { 1100: 'charging' } },
        charging: { meta: { move: 'charge', pace: 5, rams: true }, on: { bumps: 'dazed' } },
        dazed: { meta: { armour: 'none', signal: 'dazed' }, after: { 2300: 'stalking' } },
      },
    },
    angry: {
      initial: 'roaring',
      states: {
        roaring: { meta: { deed: 'summon', signal: 'flash' }, after: { 1200: 'revving' } },
        revving: { meta: { move: 'face', signal: 'rush' }, after: { 900: 'charging' } },
        charging: { meta: { move: 'charge', pace: 5.6, rams: true }, on: { bumps: 'rebounding' } },
        rebounding: { meta: { move: 'face', signal: 'rush' }, after: { 1000: 'chargingAgain' } },
        chargingAgain: { meta: { move: 'charge', pace: 5.6, rams: true }, on: { bumps: 'dazed' } },
        dazed: { meta: { armour: 'none', signal: 'dazed' }, after: { 2300: 'roaring' } },
      },
    },
  },
});

/** Burrows after the player, and erupts. */
export const scarab = brain.createMachine({
  id: 'scarab',
  initial: 'calm',
  states: {
    calm: {
      initial: 'burrowing',
      states: {
        burrowing: {
          meta: { cover: 'underground', move: 'hunt' },
          on: { isWounded: '#scarab.angry' },
          after: { 2600: 'rising' },
        },
        rising: { meta: { cover: 'underground', signal: 'eruption' }, after: { 950: 'erupting' } },
        erupting: { meta: { deed: 'erupt', aim: 'player' }, after: { 800: 'warning' } },
        warning: { meta: { signal: 'fan' }, after: { 600: 'firing' } },
        firing: { meta: { deed: 'fan' }, after: { 500: 'burrowing' } },
      },
    },
    angry: {
      initial: 'sowing',
      states: {
        sowing: {
          meta: { cover: 'underground', move: 'hunt', pace: 1.25, deed: 'layMine', repeatMs: 1100 },
          after: { 3000: 'rising' },
        },
        rising: { meta: { cover: 'underground', signal: 'eruption' }, after: { 850: 'erupting' } },
        erupting: { meta: { deed: 'erupt', signal: 'flash' }, after: { 900: 'scattering' } },
        scattering: { meta: { deed: 'ring' }, after: { 900: 'sowing' } },
      },
    },
  },
});

/** Stands still inside a turning wall that has one gap. */
export const citadel = brain.createMachine({
  id: 'citadel',
  meta: { armour: 'allButRear', move: 'spin' },
  initial: 'calm',
  states: {
    calm: {
      initial: 'winding',
      states: {
        winding: { meta: { signal: 'flash' }, on: { isWounded: '#citadel.angry' }, after: { 900: 'spraying' } },
        spraying: { meta: { aim: 'spin', deed: 'spray', repeatMs: 480 }, after: { 3800: 'tracking' } },
        tracking: { meta: { aim: 'player' }, after: { 700: 'warning' } },
        warning: { meta: { signal: 'fan' }, after: { 600: 'firing' } },
        firing: { meta: { deed: 'fan' }, after: { 800: 'ranging' } },
        ranging: { meta: { signal: 'flash' }, after: { 600: 'bombing' } },
        bombing: { meta: { deed: 'lob' }, after: { 600: 'winding' } },
      },
    },
    angry: {
      meta: { pace: -1.3 },
      initial: 'winding',
      states: {
        winding: { meta: { signal: 'flash', armour: 'all' }, after: { 1200: 'spraying' } },
        spraying: { meta: { aim: 'spin', deed: 'spray', repeatMs: 420 }, after: { 3000: 'ranging' } },
        ranging: { meta: { signal: 'flash' }, after: { 600: 'bombing' } },
        bombing: { meta: { deed: 'barrage' }, after: { 1800: 'winding' } },
      },
    },
  },
});

/** Fights as a sniper, then as a lurker, then as a chaser. */
export const marshal = brain.createMachine({
  id: 'marshal',
  initial: 'duelling',
  states: {
    duelling: {
      meta: { armour: 'front' },
      initial: 'circling',
      states: {
        circling: { meta: { move: 'circle' }, on: { isWounded: '#marshal.haunting' }, after: { 1400: 'plotting' } },
        plotting: { meta: { aim: 'bankShot', move: 'hunt' }, on: { hasBankShot: 'warning' } },
        warning: { meta: { signal: 'shot' }, after: { 650: 'firing' } },
        firing: { meta: { deed: 'fire', repeatMs: 220 }, after: { 600: 'circling' } },
      },
    },
    haunting: {
      initial: 'vanishing',
      states: {
        vanishing: {
          meta: { deed: 'summon', move: 'roam', pace: 1.6, cover: 'cloaked', armour: 'all', aim: 'player' },
          on: { isDesperate: '#marshal.raging' },
          after: { 3000: 'appearing' },
        },
        appearing: { meta: { aim: 'player', signal: 'flash' }, after: { 400: 'warning' } },
        warning: { meta: { signal: 'fan' }, after: { 600: 'firing' } },
        firing: { meta: { deed: 'fan', repeatMs: 450, aim: 'player' }, after: { 1000: 'vanishing' } },
      },
    },
    raging: {
      meta: { armour: 'all' },
      initial: 'ranging',
      states: {
        ranging: { meta: { signal: 'flash' }, after: { 700: 'bombing' } },
        bombing: { meta: { deed: 'barrage', move: 'hunt' }, after: { 1400: 'revving' } },
        revving: { meta: { move: 'face', signal: 'rush' }, after: { 800: 'charging' } },
        charging: { meta: { move: 'charge', pace: 4.5, rams: true }, on: { bumps: 'dazed' } },
        dazed: { meta: { deed: 'ring', armour: 'none', signal: 'dazed' }, after: { 1700: 'ranging' } },
      },
    },
  },
});
