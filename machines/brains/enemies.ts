import { brain } from './percepts-and-stances.ts';

// Delays are in milliseconds of game time. Every strike comes after a state that signals it.

export const chaser = brain.createMachine({
  id: 'chaser',
  initial: 'hunting',
  states: {
    hunting: { meta: { move: 'hunt' }, on: { isClose: 'revving' } },
    revving: { meta: { move: 'face', signal: 'rush' }, after: { 450: 'lunging' } },
    lunging: { meta: { move: 'charge', pace: 2.8, rams: true }, on: { bumps: 'stalled' }, after: { 600: 'stalled' } },
    stalled: { after: { 450: 'hunting' } },
  },
});

export const sentry = brain.createMachine({
  id: 'sentry',
  initial: 'watching',
  states: {
    watching: { on: { seesPlayer: 'tracking' } },
    tracking: { meta: { aim: 'player' }, on: { hasAim: 'warning', losesPlayer: 'watching' } },
    warning: { meta: { signal: 'shot' }, after: { 500: 'firing' } },
    firing: { meta: { deed: 'fire' }, after: { 1200: 'watching' } },
  },
});

export const gunner = brain.createMachine({
  id: 'gunner',
  initial: 'hunting',
  states: {
    hunting: { meta: { move: 'hunt' }, on: { seesPlayer: 'tracking' } },
    tracking: { meta: { move: 'circle', aim: 'player' }, on: { hasAim: 'warning', losesPlayer: 'hunting' } },
    warning: { meta: { signal: 'shot' }, after: { 500: 'firing' } },
    firing: { meta: { deed: 'fire', move: 'circle', aim: 'player' }, after: { 1400: 'hunting' } },
  },
});

export const patroller = brain.createMachine({
  id: 'patroller',
  initial: 'patrolling',
  states: {
    patrolling: { meta: { move: 'patrol', aim: 'ahead', signal: 'lamps' }, on: { spotsPlayer: 'tracking' } },
    tracking: { meta: { aim: 'player' }, on: { hasAim: 'warning', losesPlayer: 'patrolling' } },
    warning: { meta: { signal: 'shot' }, after: { 400: 'bursting' } },
    bursting: { meta: { deed: 'fire', repeatMs: 200, aim: 'player' }, after: { 500: 'reloading' } },
    reloading: { meta: { move: 'patrol' }, after: { 700: 'patrolling' } },
  },
});

export const sniper = brain.createMachine({
  id: 'sniper',
  initial: 'plotting',
  states: {
    plotting: { meta: { aim: 'bankShot' }, on: { hasBankShot: 'warning' } },
    warning: { meta: { signal: 'shot' }, after: { 850: 'firing' } },
    firing: { meta: { deed: 'fire' }, on: { isClose: 'retreating' }, after: { 1700: 'plotting' } },
    retreating: { meta: { move: 'flee' }, after: { 1100: 'plotting' } },
  },
});

export const miner = brain.createMachine({
  id: 'miner',
  initial: 'roaming',
  states: {
    roaming: { meta: { move: 'roam' }, on: { isNear: 'fleeing' }, after: { 2000: 'arming' } },
    fleeing: { meta: { move: 'flee', pace: 1.3 }, after: { 1100: 'arming' } },
    arming: { meta: { signal: 'flash' }, after: { 400: 'laying' } },
    laying: { meta: { deed: 'layMine', move: 'roam' }, after: { 600: 'roaming' } },
  },
});

export const mortar = brain.createMachine({
  id: 'mortar',
  initial: 'listening',
  states: {
    listening: { on: { hearsPlayer: 'ranging' } },
    ranging: { meta: { aim: 'player', signal: 'flash' }, after: { 500: 'firing' } },
    firing: { meta: { deed: 'lob' }, after: { 2700: 'listening' } },
  },
});

export const bulwark = brain.createMachine({
  id: 'bulwark',
  meta: { armour: 'front', aim: 'ahead' },
  initial: 'advancing',
  states: {
    advancing: { meta: { move: 'hunt' }, on: { spotsPlayer: 'warning' } },
    warning: { meta: { signal: 'fan' }, after: { 700: 'firing' } },
    firing: { meta: { deed: 'fan' }, after: { 900: 'shoving' } },
    shoving: { meta: { move: 'hunt' }, after: { 1500: 'advancing' } },
  },
});

export const lurker = brain.createMachine({
  id: 'lurker',
  initial: 'stalking',
  states: {
    stalking: { meta: { move: 'hunt', aim: 'player', cover: 'cloaked' }, on: { isNear: 'tracking' } },
    tracking: { meta: { aim: 'player' }, on: { hasAim: 'warning', losesPlayer: 'stalking' } },
    warning: { meta: { signal: 'shot' }, after: { 600: 'firing' } },
    firing: { meta: { deed: 'fire' }, after: { 400: 'slippingAway' } },
    slippingAway: { meta: { move: 'flee', cover: 'cloaked' }, after: { 1600: 'stalking' } },
  },
});

export const target = brain.createMachine({
  id: 'target',
  initial: 'gliding',
  states: {
    gliding: { meta: { move: 'glide' } },
  },
});
