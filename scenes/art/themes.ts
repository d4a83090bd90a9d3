import type { Look } from '../../machines/level.ts';
import { COLOURS } from './colours.ts';
import type { SpriteName } from './sprite-names.ts';

/** So many copies to a screenful of a small drawing, which is an SVG path from a point. */
export interface Marks {
  readonly path: string;
  readonly colour: string;
  readonly width: number;
  readonly count: number;
}

/** Stones or plates, laid in rows. Each row is moved along by `stagger` of a stone. */
export interface Paving {
  readonly width: number;
  readonly height: number;
  readonly stagger: number;
  readonly joint: string;
  /** An SVG path from each stone's top left corner. */
  readonly detail?: string;
  /** The share of the stones that are gone. */
  readonly missing?: number;
}

export interface Wall {
  readonly style: 'blocks' | 'adobe' | 'snowy' | 'cobbles' | 'containers' | 'machines' | 'crystals' | 'carved';
  readonly top: string;
  readonly light: string;
  readonly joint: string;
  readonly face: string;
  readonly faceJoint: string;
}

export interface Water {
  readonly shore: string;
  readonly bank: string;
  readonly foam: string;
  readonly deep: string;
  readonly base: string;
  readonly marks: readonly Marks[];
  /** The colour that it lights its banks with. */
  readonly glow?: string;
}

/** A look that is lit by its own lamps. */
export interface Darkness {
  /** What is left of each colour, away from any light. */
  readonly ambient: string;
  readonly lamp: 'lantern' | 'grille' | 'crystal';
  /** The lamps' colours, which they take in turn. */
  readonly lights: readonly string[];
}

/** The colours and patterns of one look. */
export interface Theme {
  readonly ground: { readonly base: string; readonly band: string; readonly patch: string };
  /** The broad pattern across the ground. */
  readonly bands: 'mown' | 'waves' | Paving;
  readonly marks: readonly Marks[];
  /** What landmarks are drawn in. All are near the ground's own colour, so that they lie flat in it. */
  readonly inlay: { readonly pale: string; readonly dark: string; readonly accent: string };
  readonly wall: Wall;
  /** Round the arena, if that is not the same. */
  readonly border?: Wall;
  readonly water: Water;
  readonly mud: { readonly base: string; readonly dark: string; readonly light: string };
  readonly thicket: {
    readonly style: 'bush' | 'reeds' | 'steam' | 'toadstools';
    readonly dark: string;
    readonly base: string;
    readonly light: string;
  };
  /** What lies outside the wall: water, or land that is crowded with these. */
  readonly outskirts: 'water' | readonly SpriteName[];
  readonly shadow: string;
  /** The colour that the picture darkens to at its edges. */
  readonly dusk: string;
  readonly darkness?: Darkness;
}

const TUFT = 'l-3-4m6 4v-7m3 7l3-4';
const PETALS = 'm-2.5 0h.1m4.9 0h.1m-2.6-2.5v.1m0 4.9v.1';
const CLOVER = 'h.1m6 1h.1m-2-6h.1m12 9h.1m5-3h.1m0 6h.1';
const RIBS = 'h22m-17-6q-3 6 0 12m6-13q-3 7 0 14m6-12q-2 5 0 10';
const GRIT = 'h.1m5 2h.1';
const TWINKLE = 'm-3 0h6m-3-3v6';
const BOG = { base: '#8a6440', dark: '#6d4c30', light: '#a87f55' };
const BUSH = { style: 'bush', dark: '#215e4e', base: '#368c63', light: '#68b97e' } as const;

export const RIPPLES: Marks = { path: 'q4 4 8 0q4 4 8 0', colour: `${COLOURS.foam}c0`, width: 2, count: 380 };
const RIPPLING = { foam: COLOURS.foam, marks: [RIPPLES] };

export const THEMES: Readonly<Record<Look, Theme>> = {
  meadow: {
    ground: { base: COLOURS.grass, band: COLOURS.grassShade, patch: `${COLOURS.grassLight}55` },
    bands: 'mown',
    marks: [
      { path: 'h5', colour: COLOURS.grassLight, width: 2, count: 420 },
      { path: TUFT, colour: COLOURS.grassBlade, width: 1.8, count: 190 },
      { path: PETALS, colour: COLOURS.cream, width: 3, count: 46 },
      { path: CLOVER, colour: '#6fb54d', width: 6.5, count: 22 },
      { path: PETALS, colour: '#ffb3c7', width: 3, count: 14 },
    ],
    inlay: { pale: '#e4efb6', dark: '#68a648', accent: '#d6d66a' },
    wall: {
      style: 'blocks',
      top: COLOURS.stone,
      light: COLOURS.stoneLight,
      joint: COLOURS.stoneJoint,
      face: COLOURS.stoneFace,
      faceJoint: COLOURS.stoneFaceJoint,
    },
    water: { ...RIPPLING, shore: COLOURS.sand, bank: COLOURS.earth, deep: COLOURS.waterDeep, base: COLOURS.water },
    mud: BOG,
    thicket: BUSH,
    outskirts: ['tree', 'tree', 'pine'],
    shadow: COLOURS.shadow,
    dusk: '#16301c22',
  },
  desert: {
    ground: { base: '#efcd86', band: '#e9c277', patch: '#f9e2ab77' },
    bands: 'waves',
    marks: [
      { path: 'q5-3 10 0t10 0', colour: '#dbb065', width: 1.8, count: 130 },
      { path: GRIT, colour: '#c4934f', width: 3, count: 110 },
      { path: 'l-5-6m5 6v-9m0 9l5-6', colour: '#9aa04a', width: 2, count: 28 },
      { path: RIBS, colour: COLOURS.cream, width: 2.4, count: 6 },
    ],
    inlay: { pale: '#fff3d2', dark: '#cf9c58', accent: '#e8a070' },
    wall: { style: 'adobe', top: '#d9805a', light: '#f2a77c', joint: '#b05f42', face: '#8f4733', faceJoint: '#6a3226' },
    water: { ...RIPPLING, shore: '#a9cf6a', bank: '#b98a4e', deep: '#2aa3b5', base: '#3fc6c9' },
    mud: { base: '#cf9b55', dark: '#b07c3d', light: '#e3b670' },
    thicket: { style: 'reeds', dark: '#5c6b2e', base: '#8a9a3e', light: '#c2c866' },
    outskirts: ['cactus', 'cactus', 'palm'],
    shadow: '#5a2c1440',
    dusk: '#8a3c1030',
  },
  snow: {
    ground: { base: '#f1f6fc', band: '#e5eef9', patch: '#ffffffaa' },
    bands: 'waves',
    marks: [
      { path: 'q5-4 11 0', colour: '#c8d9ee', width: 2, count: 150 },
      { path: TWINKLE, colour: '#fff', width: 1.6, count: 90 },
      { path: TUFT, colour: '#8fa3b8', width: 1.6, count: 34 },
    ],
    inlay: { pale: '#ffffff', dark: '#9db7dc', accent: '#c3c4ee' },
    wall: { style: 'snowy', top: '#8fa5c9', light: '#fff', joint: '#6c81a8', face: '#566a92', faceJoint: '#3f4f72' },
    water: { ...RIPPLING, shore: '#fff', bank: '#9cc4e4', deep: '#1f5794', base: '#2c73b5' },
    mud: { base: '#b5aeb4', dark: '#958c96', light: '#d5d2da' },
    thicket: { style: 'bush', dark: '#2a5c5c', base: '#47857c', light: '#f1f6fc' },
    outskirts: ['snow-pine'],
    shadow: '#2a447738',
    dusk: '#3a5c9c30',
  },
  night: {
    ground: { base: '#86a892', band: '#80a18d', patch: '#9dbda255' },
    bands: 'waves',
    marks: [
      { path: 'h5', colour: '#8fbba6', width: 2, count: 300 },
      { path: TUFT, colour: '#4c7a70', width: 1.8, count: 220 },
      { path: PETALS, colour: '#e2fff2', width: 2.6, count: 30 },
      { path: CLOVER, colour: '#5f9082', width: 6.5, count: 26 },
    ],
    inlay: { pale: '#c4e6d6', dark: '#4f7c74', accent: '#a9a6de' },
    wall: {
      style: 'cobbles',
      top: '#dccbdc',
      light: '#fff4fa',
      joint: '#9384a8',
      face: '#635b85',
      faceJoint: '#443e62',
    },
    water: { ...RIPPLING, shore: '#8ab5a6', bank: '#454a58', deep: '#2a4784', base: '#3a62ae' },
    mud: { base: '#8a7468', dark: '#695750', light: '#ab9684' },
    thicket: { style: 'bush', dark: '#256648', base: '#3f9c62', light: '#84d07e' },
    outskirts: ['dark-tree', 'dark-tree', 'dead-tree', 'mushroom'],
    shadow: '#0b102655',
    dusk: '#0b102630',
    darkness: { ambient: '#8c9cd8', lamp: 'lantern', lights: ['#ffc880'] },
  },
  harbour: {
    ground: { base: '#d6cebb', band: '#cfc6b2', patch: '#bdb9ac33' },
    bands: { width: 48, height: 24, stagger: 0.5, joint: '#c0b6a0' },
    marks: [
      { path: GRIT, colour: '#b3a892', width: 2.6, count: 50 },
      { path: TUFT, colour: '#93a874', width: 1.6, count: 20 },
    ],
    inlay: { pale: '#f7f2e4', dark: '#a39c90', accent: '#8fb4c0' },
    wall: {
      style: 'containers',
      top: '#3f93a3',
      light: '#ffffff55',
      joint: '#26354a',
      face: '#141c3070',
      faceJoint: '#141c3038',
    },
    border: {
      style: 'blocks',
      top: '#8e9aab',
      light: '#c2ccd8',
      joint: '#687488',
      face: COLOURS.steel,
      faceJoint: COLOURS.slate,
    },
    water: { ...RIPPLING, shore: '#f7f2e4', bank: '#77737a', deep: '#187c9e', base: '#22a0bb' },
    mud: { base: '#8c8a62', dark: '#6c6c4a', light: '#aaa87e' },
    thicket: { style: 'reeds', dark: '#38634a', base: '#5c9455', light: '#a8c870' },
    outskirts: 'water',
    shadow: '#22304544',
    dusk: '#1c3c5c2c',
  },
  factory: {
    ground: { base: '#aaa5a6', band: '#a39ea1', patch: '#857c7c22' },
    bands: { width: 96, height: 96, stagger: 0, joint: '#8f898f', detail: 'm9 9h1m77 0h1m-1 78h1m-79 0h1' },
    marks: [{ path: 'l9-3m-5 6l7-2', colour: '#b9b5b5', width: 1.4, count: 50 }],
    inlay: { pale: '#d2cec8', dark: '#817b84', accent: '#d2b672' },
    wall: {
      style: 'machines',
      top: '#4c9484',
      light: '#86ccb4',
      joint: '#2c5a56',
      face: '#2a504e',
      faceJoint: '#1c3638',
    },
    border: {
      style: 'adobe',
      top: '#a04c3a',
      light: '#c46e52',
      joint: '#6c3029',
      face: '#64302a',
      faceJoint: '#431f1e',
    },
    water: {
      shore: '#54444a',
      bank: '#3a2a2e',
      foam: '#ffe27a',
      deep: '#e8501f',
      base: '#ff8524',
      glow: '#ff7a2a',
      marks: [
        { path: 'q8-7 16 0t16 0', colour: '#ffc247', width: 5, count: 260 },
        { path: 'h7m-3 4h8', colour: '#c23c1c', width: 6, count: 130 },
        { path: GRIT, colour: '#fff2b0', width: 3, count: 200 },
      ],
    },
    mud: { base: '#5d5764', dark: '#45404e', light: '#7d7684' },
    thicket: { style: 'steam', dark: '#b4b2c4', base: '#e2e0ea', light: '#ffffff' },
    outskirts: 'water',
    shadow: '#1c141c55',
    dusk: '#2a100c30',
    darkness: { ambient: '#e0dce6', lamp: 'grille', lights: ['#ffcc98'] },
  },
  crystal: {
    ground: { base: '#a6abc4', band: '#a0a5bf', patch: '#b4b9d055' },
    bands: 'waves',
    marks: [
      { path: 'l7 3l5-3l6 4', colour: '#8078b0', width: 1.6, count: 60 },
      { path: GRIT, colour: '#8078b0', width: 3, count: 80 },
      { path: TWINKLE, colour: '#dcd6fa', width: 1.3, count: 36 },
    ],
    inlay: { pale: '#d8d6f2', dark: '#8888b4', accent: '#d79ad6' },
    wall: {
      style: 'crystals',
      top: '#56449a',
      light: '#7a62c0',
      joint: '#463882',
      face: '#2e2556',
      faceJoint: '#1d173c',
    },
    water: { ...RIPPLING, shore: '#b6c4e6', bank: '#43386e', deep: '#129aa8', base: '#2ad0c8', glow: '#2ab8b8' },
    mud: { base: '#80648a', dark: '#634c70', light: '#a488b0' },
    thicket: { style: 'toadstools', dark: '#1f5068', base: '#3a9cb0', light: '#b9f5e8' },
    outskirts: ['pink-gems', 'teal-gems'],
    shadow: '#120c3055',
    dusk: '#120c3040',
    darkness: { ambient: '#b4b6d4', lamp: 'crystal', lights: ['#f4bce8', '#a4e8ff', '#d8c4ff'] },
  },
  ruins: {
    ground: { base: '#a8b88e', band: '#bcc2a2', patch: '#86ab6655' },
    bands: { width: 64, height: 48, stagger: 0.5, joint: '#97a87f', missing: 0.3 },
    marks: [
      { path: TUFT, colour: '#74985a', width: 1.8, count: 90 },
      { path: CLOVER, colour: '#90ae70', width: 6.5, count: 20 },
      { path: PETALS, colour: '#d8bcf0', width: 2.8, count: 18 },
    ],
    inlay: { pale: '#e4e2c2', dark: '#829474', accent: '#78b0a4' },
    wall: {
      style: 'carved',
      top: '#e6c06c',
      light: '#fbe8a8',
      joint: '#b58c46',
      face: '#94703a',
      faceJoint: '#6c502a',
    },
    water: {
      shore: '#d8d6b4',
      bank: '#75604e',
      foam: '#c890ff',
      deep: '#4a2a8c',
      base: '#25164e',
      marks: [
        { path: 'q14-10 28 0t28 0', colour: '#3a2274', width: 11, count: 110 },
        { path: 'h.1m17 9h.1', colour: '#c9b4ff', width: 2, count: 420 },
        { path: TWINKLE, colour: '#fff', width: 1.2, count: 110 },
      ],
    },
    mud: BOG,
    thicket: { style: 'bush', dark: '#5c3468', base: '#96549c', light: '#e0a0d4' },
    outskirts: 'water',
    shadow: '#26203c44',
    dusk: '#3c1c5c40',
  },
};

export const ICE = { rim: '#7fb8e2', deep: '#a3d6f2', base: '#bde6f9', glint: '#ffffffb0', crack: '#93c9ea' } as const;
