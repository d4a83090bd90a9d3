import { brain } from './percepts-and-stances.ts';

// As on the first island, a boss's top states are its phases.

/** Sits behind gates, and turns off the switches that open them. It fires on a tank that holds one open too. */
export const warden = brain.createMachine({
  id: 'warden',
  initial: 'calm',
  states: {
    calm: {
      initial: 'barred',
      states: {
        barred: {
          meta: { aim: 'player' },
          on: { isWounded: '#warden.angry', switchIsOn: 'exposed', seesPlayer: 'exposed' },
          after: { 2200: 'ranging' },
        },
        ranging: { meta: { signal: 'flash' }, after: { 600: 'bombing' } },
        bombing: { meta: { deed: 'lob' }, after: { 400: 'barred' } },
        exposed: { meta: { aim: 'player' }, after: { 1600: 'warning' } },
        warning: { meta: { signal: 'fan' }, after: { 700: 'firing' } },
        firing: { meta: { deed: 'fan' }, after: { 1200: 'reaching' } },
        reaching: { meta: { signal: 'flash' }, after: { 800: 'slamming' } },
        slamming: { meta: { deed: 'resetSwitches', armour: 'all' }, after: { 1500: 'barred' } },
      },
    },
    angry: {
      initial: 'calling',
      states: {
        calling: { meta: { signal: 'flash', armour: 'all', deed: 'summon' }, after: { 1200: 'barred' } },
        barred: {
          meta: { aim: 'player' },
          on: { isDesperate: '#warden.desperate', switchIsOn: 'exposed', seesPlayer: 'exposed' },
          after: { 1800: 'ranging' },
        },
        ranging: { meta: { signal: 'flash' }, after: { 600: 'bombing' } },
        bombing: { meta: { deed: 'lob', repeatMs: 600 }, after: { 700: 'barred' } },
        exposed: { meta: { aim: 'player' }, after: { 1200: 'warning' } },
        warning: { meta: { signal: 'fan' }, after: { 600: 'firing' } },
        firing: { meta: { deed: 'fan', repeatMs: 700, aim: 'player' }, after: { 1300: 'reaching' } },
        reaching: { meta: { signal: 'flash' }, after: { 700: 'slamming' } },
        slamming: { meta: { deed: 'resetSwitches', armour: 'all' }, after: { 1200: 'calling' } },
      },
    },
    desperate: {
      initial: 'ranging',
      states: {
        ranging: { meta: { signal: 'flash' }, after: { 700: 'bombing' } },
        bombing: { meta: { deed: 'barrage' }, after: { 900: 'barred' } },
        barred: {
          meta: { aim: 'player' },
          on: { switchIsOn: 'exposed', seesPlayer: 'exposed' },
          after: { 2400: 'ranging' },
        },
        exposed: { meta: { aim: 'player' }, after: { 800: 'winding' } },
        winding: { meta: { signal: 'flash' }, after: { 700: 'scattering' } },
        scattering: { meta: { deed: 'ring', aim: 'player' }, after: { 600: 'warning' } },
        warning: { meta: { signal: 'fan' }, after: { 600: 'firing' } },
        firing: { meta: { deed: 'fan' }, after: { 400: 'reaching' } },
        reaching: { meta: { signal: 'flash' }, after: { 600: 'slamming' } },
        slamming: { meta: { deed: 'resetSwitches', armour: 'all' }, after: { 1200: 'ranging' } },
      },
    },
  },
});

/** Armoured all round, until it has been lured to a barrel and that is set off. It reverses the conveyors. */
export const furnace = brain.createMachine({
  id: 'furnace',
  meta: { armour: 'all' },
  initial: 'calm',
  states: {
    calm: {
      initial: 'stalking',
      on: { isWounded: 'angry', isStaggered: '.dazed' },
      states: {
        stalking: { meta: { move: 'hunt', aim: 'player' }, after: { 2800: 'warning' } },
        warning: { meta: { signal: 'fan' }, after: { 700: 'firing' } },
        firing: { meta: { deed: 'fan' }, after: { 500: 'stalking' } },
        dazed: { meta: { armour: 'none', signal: 'dazed', aim: 'player' }, after: { 2800: 'warning' } },
      },
    },
    angry: {
      initial: 'roaring',
      on: { isDesperate: 'desperate', isStaggered: '.dazed' },
      states: {
        roaring: { meta: { signal: 'flash', deed: 'summon' }, after: { 1000: 'reversing' } },
        reversing: { meta: { deed: 'flipSwitches' }, after: { 300: 'stalking' } },
        stalking: { meta: { move: 'hunt', aim: 'player', pace: 1.15 }, after: { 2400: 'warning' } },
        warning: { meta: { signal: 'fan' }, after: { 600: 'firing' } },
        firing: { meta: { deed: 'fan', repeatMs: 600, aim: 'player' }, after: { 900: 'stalking' } },
        dazed: { meta: { armour: 'none', signal: 'dazed' }, after: { 2600: 'roaring' } },
      },
    },
    desperate: {
      initial: 'reversing',
      on: { isStaggered: '.dazed' },
      states: {
        reversing: { meta: { deed: 'flipSwitches', signal: 'flash' }, after: { 700: 'stalking' } },
        stalking: { meta: { move: 'hunt', aim: 'player', pace: 1.3 }, after: { 1500: 'revving' } },
        revving: { meta: { move: 'face', signal: 'rush' }, after: { 900: 'charging' } },
        charging: { meta: { move: 'charge', pace: 4.6, rams: true }, on: { bumps: 'venting' } },
        venting: { meta: { signal: 'flash' }, after: { 700: 'scattering' } },
        scattering: { meta: { deed: 'ring' }, after: { 600: 'reversing' } },
        dazed: { meta: { armour: 'none', signal: 'dazed' }, after: { 2400: 'venting' } },
      },
    },
  },
});

/** Only a shell that comes by a mirror harms it. It fires back by the same mirrors, and then turns them. */
export const prism = brain.createMachine({
  id: 'prism',
  meta: { armour: 'straight' },
  initial: 'calm',
  states: {
    calm: {
      initial: 'tracking',
      states: {
        tracking: { meta: { aim: 'player' }, on: { isWounded: '#prism.angry' }, after: { 1800: 'warning' } },
        warning: { meta: { signal: 'fan' }, after: { 700: 'firing' } },
        firing: { meta: { deed: 'fan' }, after: { 1800: 'glowing' } },
        glowing: { meta: { signal: 'flash', armour: 'all' }, after: { 900: 'beaming' } },
        beaming: { meta: { deed: 'cross', armour: 'all' }, after: { 1500: 'turning' } },
        turning: { meta: { deed: 'flipSwitches' }, after: { 900: 'tracking' } },
      },
    },
    angry: {
      initial: 'calling',
      states: {
        calling: {
          meta: { signal: 'flash', armour: 'all', deed: 'summon' },
          on: { isDesperate: '#prism.desperate' },
          after: { 1200: 'spraying' },
        },
        spraying: { meta: { aim: 'spin', deed: 'spray', repeatMs: 650 }, after: { 4400: 'glowing' } },
        glowing: { meta: { signal: 'flash', armour: 'all' }, after: { 800: 'beaming' } },
        beaming: { meta: { deed: 'cross', repeatMs: 350, armour: 'all' }, after: { 1000: 'turning' } },
        turning: { meta: { deed: 'flipSwitches' }, after: { 700: 'calling' } },
      },
    },
    desperate: {
      initial: 'winding',
      states: {
        winding: { meta: { signal: 'flash' }, after: { 900: 'scattering' } },
        scattering: { meta: { deed: 'ring', aim: 'player' }, after: { 1400: 'ranging' } },
        ranging: { meta: { signal: 'flash' }, after: { 600: 'bombing' } },
        bombing: { meta: { deed: 'lob', aim: 'player' }, after: { 1200: 'glowing' } },
        glowing: { meta: { signal: 'flash', armour: 'all' }, after: { 700: 'beaming' } },
        beaming: { meta: { deed: 'cross', repeatMs: 350, armour: 'all' }, after: { 1000: 'turning' } },
        turning: { meta: { deed: 'flipSwitches' }, after: { 700: 'winding' } },
      },
    },
  },
});

/** Jumps from portal to portal. A shell through a portal always harms it, and any other only as it reloads. */
export const phantom = brain.createMachine({
  id: 'phantom',
  meta: { armour: 'straight' },
  initial: 'calm',
  states: {
    calm: {
      initial: 'tracking',
      states: {
        tracking: { meta: { aim: 'player' }, on: { isWounded: '#phantom.angry' }, after: { 1500: 'locking' } },
        locking: { meta: { signal: 'flash', aim: 'player' }, after: { 600: 'firing' } },
        firing: { meta: { deed: 'rocket' }, after: { 1800: 'reloading' } },
        reloading: { meta: { armour: 'none', signal: 'dazed' }, after: { 1000: 'fading' } },
        fading: { meta: { signal: 'flash', armour: 'all' }, after: { 700: 'jumping' } },
        jumping: { meta: { deed: 'jump', armour: 'all' }, after: { 600: 'tracking' } },
      },
    },
    angry: {
      initial: 'calling',
      states: {
        calling: {
          meta: { signal: 'flash', deed: 'summon' },
          on: { isDesperate: '#phantom.desperate' },
          after: { 1000: 'tracking' },
        },
        tracking: { meta: { aim: 'player' }, after: { 900: 'warning' } },
        warning: { meta: { signal: 'fan' }, after: { 600: 'firing' } },
        firing: { meta: { deed: 'fan', repeatMs: 600, aim: 'player' }, after: { 1100: 'reloading' } },
        reloading: { meta: { armour: 'none', signal: 'dazed' }, after: { 900: 'fading' } },
        fading: { meta: { signal: 'flash', armour: 'all' }, after: { 600: 'jumping' } },
        jumping: { meta: { deed: 'jump', armour: 'all' }, after: { 500: 'calling' } },
      },
    },
    desperate: {
      initial: 'winding',
      states: {
        winding: { meta: { signal: 'flash' }, after: { 800: 'scattering' } },
        scattering: { meta: { deed: 'ring', aim: 'player' }, after: { 1000: 'locking' } },
        locking: { meta: { signal: 'flash', aim: 'player' }, after: { 600: 'firing' } },
        firing: { meta: { deed: 'rocket', repeatMs: 900, aim: 'player' }, after: { 1500: 'reloading' } },
        reloading: { meta: { armour: 'none', signal: 'dazed' }, after: { 700: 'fading' } },
        fading: { meta: { signal: 'flash', armour: 'all' }, after: { 600: 'jumping' } },
        jumping: { meta: { deed: 'jump', armour: 'all' }, after: { 500: 'winding' } },
      },
    },
  },
});
