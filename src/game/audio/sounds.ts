import { chime, type Layer, phrase, rumble } from './layers.ts';

export type SoundName =
  | 'fire'
  | 'enemyFire'
  | 'bounce'
  | 'shellSpent'
  | 'deflect'
  | 'crateBreak'
  | 'explosion'
  | 'blast'
  | 'died'
  | 'bossHit'
  | 'bossDown'
  | 'shieldBreak'
  | 'star'
  | 'powerUp'
  | 'freeze'
  | 'mineLaid'
  | 'mineTick'
  | 'lob'
  | 'warning'
  | 'rev'
  | 'crash'
  | 'roar'
  | 'arrive'
  | 'empty'
  | 'switchOn'
  | 'switchOff'
  | 'slide'
  | 'slam'
  | 'whirr'
  | 'fuse'
  | 'reflect'
  | 'portal'
  | 'zip'
  | 'rocket'
  | 'rocketBurst'
  | 'shielded'
  | 'allyHit'
  | 'pulse'
  | 'zap'
  | 'charged'
  | 'dash'
  | 'pop'
  | 'tick'
  | 'menuMove'
  | 'menuChoose'
  | 'drive'
  | 'refuse'
  | 'pause'
  | 'won'
  | 'lost'
  | 'prize';

export interface Sound {
  /** The highest sample, from 0 to 1. The layers are scaled to it, so this alone sets the sound's place in the mix. */
  readonly peak: number;
  /** Tunes and clocks keep their pitch. All else varies a little each time. */
  readonly isTuned?: boolean;
  readonly layers: readonly Layer[];
}

export const SOUNDS: Readonly<Record<SoundName, Sound>> = {
  fire: {
    peak: 0.5,
    layers: [
      { wave: 'square', hz: 520, toHz: 110, release: 0.12, lowPassHz: 2600, gain: 0.6 },
      { wave: 'sine', hz: 170, toHz: 50, release: 0.16 },
      rumble(0.09, 3200),
    ],
  },
  enemyFire: { peak: 0.32, layers: [{ wave: 'triangle', hz: 340, toHz: 90, release: 0.15 }, rumble(0.07, 1500)] },
  bounce: { peak: 0.24, layers: [{ wave: 'triangle', hz: 700, toHz: 1500, release: 0.08 }] },
  shellSpent: { peak: 0.18, layers: [rumble(0.08, 1800), { wave: 'sine', hz: 260, toHz: 140, release: 0.05 }] },
  deflect: { peak: 0.4, layers: chime([830, 1270, 2110, 3190], 0.2) },
  crateBreak: {
    peak: 0.48,
    layers: [
      rumble(0.18, 2800),
      { wave: 'triangle', hz: 240, toHz: 150, release: 0.06 },
      { wave: 'triangle', at: 0.07, hz: 330, toHz: 200, release: 0.05 },
    ],
  },
  explosion: { peak: 0.6, layers: [rumble(0.5, 1400), { wave: 'sine', hz: 130, toHz: 35, release: 0.35 }] },
  blast: {
    peak: 0.85,
    layers: [
      rumble(0.9, 800),
      rumble(0.2, 4000),
      { wave: 'sine', hz: 100, toHz: 25, hold: 0.15, release: 0.55, gain: 1.6 },
    ],
  },
  died: {
    peak: 0.75,
    layers: [
      rumble(0.6, 1200),
      { wave: 'square', hz: 620, toHz: 70, hold: 0.3, release: 0.5, lowPassHz: 1800, gain: 0.5 },
    ],
  },
  bossHit: {
    peak: 0.55,
    layers: [
      { wave: 'square', hz: 190, toHz: 110, release: 0.22, lowPassHz: 1600 },
      ...chime([560, 910], 0.15),
      rumble(0.12, 2400),
    ],
  },
  bossDown: {
    peak: 0.85,
    layers: [
      rumble(0.4, 2000),
      { ...rumble(0.4, 1500), at: 0.25 },
      { ...rumble(1.1, 900), at: 0.55 },
      { wave: 'sine', at: 0.55, hz: 120, toHz: 25, release: 1 },
    ],
  },
  shieldBreak: {
    peak: 0.42,
    layers: [
      { wave: 'saw', hz: 1500, toHz: 300, release: 0.3, noise: 0.6, lowPassHz: 5000 },
      ...phrase('B6 F6 C#6 G5', 'sine', 0.05, 0.12),
    ],
  },
  star: { peak: 0.34, isTuned: true, layers: phrase('G5 D6 G6 B6', 'sine', 0.055, 0.22) },
  powerUp: { peak: 0.32, isTuned: true, layers: phrase('C5 G5 E5 C6 G5 E6', 'square', 0.055, 0.14) },
  freeze: {
    peak: 0.34,
    layers: [
      { wave: 'sine', hz: 2600, toHz: 900, hold: 0.15, release: 0.45 },
      { wave: 'triangle', hz: 3100, hold: 0.1, release: 0.4, repeat: 0.06, tremolo: 0.5, gain: 0.5 },
    ],
  },
  mineLaid: {
    peak: 0.32,
    layers: [
      { wave: 'triangle', hz: 210, toHz: 130, release: 0.07 },
      { wave: 'sine', at: 0.08, hz: 660, release: 0.05, gain: 0.6 },
    ],
  },
  mineTick: { peak: 0.18, isTuned: true, layers: [{ wave: 'sine', hz: 1760, hold: 0.03, release: 0.02 }] },
  lob: {
    peak: 0.32,
    layers: [
      { wave: 'sine', hz: 190, toHz: 60, release: 0.14 },
      { wave: 'sine', at: 0.1, hz: 1900, toHz: 950, attack: 0.15, hold: 0.25, release: 0.25, gain: 0.2 },
    ],
  },
  warning: {
    peak: 0.22,
    layers: [
      { wave: 'square', hz: 740, toHz: 1200, hold: 0.18, release: 0.05, repeat: 0.11, tremolo: 0.4, lowPassHz: 2800 },
    ],
  },
  rev: {
    peak: 0.4,
    layers: [{ wave: 'saw', hz: 65, toHz: 190, attack: 0.05, hold: 0.35, release: 0.12, noise: 1, lowPassHz: 1100 }],
  },
  crash: {
    peak: 0.65,
    layers: [
      rumble(0.28, 2200),
      { wave: 'square', hz: 110, toHz: 45, release: 0.2, lowPassHz: 700 },
      ...chime([410, 650], 0.25),
    ],
  },
  roar: {
    peak: 0.8,
    layers: [
      { wave: 'saw', hz: 150, toHz: 60, attack: 0.1, hold: 0.4, release: 0.4, noise: 3, lowPassHz: 1300 },
      { wave: 'saw', hz: 212, toHz: 85, attack: 0.1, hold: 0.4, release: 0.4, lowPassHz: 900 },
    ],
  },
  arrive: {
    peak: 0.3,
    layers: [
      { wave: 'triangle', hz: 180, toHz: 720, attack: 0.15, release: 0.15 },
      { wave: 'sine', at: 0.26, hz: 220, toHz: 90, release: 0.1 },
    ],
  },
  empty: { peak: 0.3, layers: [rumble(0.015, 5000), { wave: 'triangle', at: 0.035, hz: 420, release: 0.025 }] },
  switchOn: { peak: 0.36, isTuned: true, layers: [rumble(0.03, 4000), ...phrase('. E5 B5', 'triangle', 0.05, 0.14)] },
  switchOff: { peak: 0.36, isTuned: true, layers: [rumble(0.03, 4000), ...phrase('. B4 E4', 'triangle', 0.05, 0.14)] },
  slide: {
    peak: 0.34,
    layers: [
      { wave: 'saw', hz: 90, toHz: 150, hold: 0.2, release: 0.08, noise: 2, lowPassHz: 1200 },
      { wave: 'square', hz: 310, hold: 0.2, release: 0.05, repeat: 0.05, tremolo: 0.5, lowPassHz: 1800, gain: 0.3 },
    ],
  },
  slam: {
    peak: 0.5,
    layers: [{ wave: 'sine', hz: 140, toHz: 45, release: 0.2 }, rumble(0.1, 1500), ...chime([270, 445], 0.2)],
  },
  whirr: {
    peak: 0.22,
    layers: [{ wave: 'saw', hz: 240, toHz: 480, attack: 0.03, hold: 0.14, release: 0.06, lowPassHz: 1500 }],
  },
  fuse: { peak: 0.3, layers: [{ ...rumble(0.1, 7000), attack: 0.05, hold: 0.15 }] },
  reflect: { peak: 0.26, layers: chime([1568, 2349, 3136], 0.22) },
  portal: {
    peak: 0.4,
    layers: [
      { wave: 'sine', hz: 760, toHz: 170, release: 0.14 },
      { wave: 'triangle', at: 0.1, hz: 220, toHz: 1100, hold: 0.1, release: 0.16, repeat: 0.13, tremolo: 0.3 },
    ],
  },
  zip: { peak: 0.22, layers: [{ wave: 'sine', hz: 380, toHz: 1900, attack: 0.02, release: 0.12 }] },
  rocket: {
    peak: 0.42,
    layers: [
      { ...rumble(0.4, 3000), attack: 0.06, hold: 0.1 },
      { wave: 'saw', hz: 160, toHz: 620, hold: 0.2, release: 0.3, lowPassHz: 1600, gain: 0.5 },
    ],
  },
  rocketBurst: { peak: 0.42, layers: [rumble(0.25, 2200), { wave: 'sine', hz: 220, toHz: 60, release: 0.18 }] },
  shielded: {
    peak: 0.32,
    layers: [{ wave: 'sine', hz: 330, toHz: 560, hold: 0.05, release: 0.18, repeat: 0.06, tremolo: 0.4 }],
  },
  allyHit: { peak: 0.58, isTuned: true, layers: [rumble(0.2, 1800), ...phrase('. A5 F5 A5 F5', 'square', 0.08, 0.1)] },
  pulse: {
    peak: 0.5,
    layers: [
      { wave: 'sine', hz: 90, toHz: 700, release: 0.3 },
      { wave: 'sine', hz: 110, toHz: 40, release: 0.25 },
    ],
  },
  zap: { peak: 0.34, layers: [{ wave: 'saw', hz: 1900, toHz: 500, release: 0.16, noise: 4, lowPassHz: 6000 }] },
  charged: { peak: 0.2, isTuned: true, layers: phrase('E6 B6', 'sine', 0.05, 0.12) },
  dash: {
    peak: 0.38,
    layers: [
      { ...rumble(0.18, 4500), attack: 0.04 },
      { wave: 'triangle', hz: 200, toHz: 800, release: 0.16 },
    ],
  },
  pop: { peak: 0.24, layers: [{ wave: 'square', hz: 820, toHz: 260, release: 0.07, lowPassHz: 3000 }] },
  tick: { peak: 0.28, isTuned: true, layers: chime([990, 1980], 0.07) },
  menuMove: { peak: 0.18, layers: [{ wave: 'triangle', hz: 620, toHz: 700, release: 0.06 }] },
  menuChoose: { peak: 0.28, isTuned: true, layers: phrase('G5 C6', 'triangle', 0.07, 0.14) },
  drive: {
    peak: 0.32,
    layers: [
      { wave: 'saw', hz: 85, attack: 0.04, hold: 0.25, release: 0.12, repeat: 0.055, tremolo: 0.5, lowPassHz: 800 },
    ],
  },
  refuse: { peak: 0.26, isTuned: true, layers: phrase('D3 Bb2', 'square', 0.11, 0.12) },
  pause: { peak: 0.26, isTuned: true, layers: phrase('A5 E5 A4', 'triangle', 0.07, 0.14) },
  won: {
    peak: 0.5,
    isTuned: true,
    layers: [
      ...phrase('G4 C5 E5 D5 . G5 . C6', 'square', 0.1, 0.55),
      ...phrase('C3 . . G3 . B3 . E4', 'triangle', 0.1, 0.55),
    ],
  },
  lost: {
    peak: 0.42,
    isTuned: true,
    layers: [
      ...phrase('Eb5 D5 C5 Ab4 B4 . C5', 'triangle', 0.19, 0.7),
      ...phrase('C3 . F3 . G3 . Eb3', 'triangle', 0.19, 0.7),
    ],
  },
  prize: {
    peak: 0.55,
    isTuned: true,
    layers: [
      ...phrase('C5 E5 G5 . E5 F5 A5 C6 . A5 G5 B5 D6 . B5 . C6', 'square', 0.11, 0.9),
      ...phrase('E4 . . . G4 A4 . . . C5 B4 . . . F5 . E5', 'triangle', 0.11, 0.9),
      ...phrase('C3 . . . . F3 . . . . G3 . . . G3 . C3', 'triangle', 0.11, 0.9),
    ],
  },
};
