import type { Look } from '../../machines/level.ts';
import { COLOURS } from './colours.ts';

/** The colours and small marks of one kind of theme. Marks are SVG paths from a point. */
export interface Theme {
  readonly ground: { readonly base: string; readonly band: string; readonly patch: string };
  /** The shape of the broad bands across the ground. */
  readonly bands: 'mown' | 'waves';
  readonly marks: readonly {
    readonly path: string;
    readonly colour: string;
    readonly width: number;
    readonly count: number;
  }[];
  readonly wall: {
    readonly top: string;
    readonly light: string;
    readonly joint: string;
    readonly face: string;
    readonly faceJoint: string;
  };
  readonly water: { readonly shore: string; readonly bank: string; readonly deep: string; readonly base: string };
  readonly mud: { readonly base: string; readonly dark: string; readonly light: string };
  readonly shadow: string;
  /** The colour that the picture darkens to at its edges. */
  readonly dusk: string;
}

const TUFT = 'l-3-4m6 4v-7m3 7l3-4';
const PETALS = 'm-2.5 0h.1m4.9 0h.1m-2.6-2.5v.1m0 4.9v.1';
const CLOVER = 'h.1m6 1h.1m-2-6h.1m12 9h.1m5-3h.1m0 6h.1';
const RIBS = 'h22m-17-6q-3 6 0 12m6-13q-3 7 0 14m6-12q-2 5 0 10';
const BOG = { base: '#8a6440', dark: '#6d4c30', light: '#a87f55' };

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
    wall: {
      top: COLOURS.stone,
      light: COLOURS.stoneLight,
      joint: COLOURS.stoneJoint,
      face: COLOURS.stoneFace,
      faceJoint: COLOURS.stoneFaceJoint,
    },
    water: { shore: COLOURS.sand, bank: COLOURS.earth, deep: COLOURS.waterDeep, base: COLOURS.water },
    mud: BOG,
    shadow: COLOURS.shadow,
    dusk: '#16301c22',
  },
  desert: {
    ground: { base: '#efcd86', band: '#e9c277', patch: '#f9e2ab77' },
    bands: 'waves',
    marks: [
      { path: 'q5-3 10 0t10 0', colour: '#dbb065', width: 1.8, count: 130 },
      { path: 'h.1m5 2h.1', colour: '#c4934f', width: 3, count: 110 },
      { path: 'l-5-6m5 6v-9m0 9l5-6', colour: '#9aa04a', width: 2, count: 28 },
      { path: RIBS, colour: '#fff8e7', width: 2.4, count: 6 },
    ],
    wall: { top: '#d9805a', light: '#f2a77c', joint: '#b05f42', face: '#8f4733', faceJoint: '#6a3226' },
    water: { shore: '#a9cf6a', bank: '#b98a4e', deep: '#2aa3b5', base: '#3fc6c9' },
    mud: { base: '#cf9b55', dark: '#b07c3d', light: '#e3b670' },
    shadow: '#5a2c1440',
    dusk: '#8a3c1030',
  },
  snow: {
    ground: { base: '#f1f6fc', band: '#e5eef9', patch: '#ffffffaa' },
    bands: 'waves',
    marks: [
      { path: 'q5-4 11 0', colour: '#c8d9ee', width: 2, count: 150 },
      { path: 'm-3 0h6m-3-3v6', colour: '#fff', width: 1.6, count: 90 },
      { path: TUFT, colour: '#8fa3b8', width: 1.6, count: 34 },
    ],
    wall: { top: '#8fa5c9', light: '#fff', joint: '#6c81a8', face: '#566a92', faceJoint: '#3f4f72' },
    water: { shore: '#fff', bank: '#9cc4e4', deep: '#1f5794', base: '#2c73b5' },
    mud: { base: '#b5aeb4', dark: '#958c96', light: '#d5d2da' },
    shadow: '#2a447738',
    dusk: '#3a5c9c30',
  },
  night: {
    ground: { base: '#4f7886', band: '#4a7180', patch: '#68929c55' },
    bands: 'waves',
    marks: [
      { path: 'h5', colour: '#68929c', width: 2, count: 300 },
      { path: TUFT, colour: '#2f4f5e', width: 1.8, count: 220 },
      { path: PETALS, colour: '#b9f5e0', width: 2.6, count: 30 },
      { path: CLOVER, colour: '#3f6472', width: 6.5, count: 26 },
    ],
    wall: { top: '#8783ad', light: '#b4b0d8', joint: '#625e8a', face: '#4a466e', faceJoint: '#33304f' },
    water: { shore: '#5b8490', bank: '#2c3448', deep: '#1b2b55', base: '#263f78' },
    mud: { base: '#63565c', dark: '#4a414b', light: '#85757a' },
    shadow: '#0b102655',
    dusk: '#0b102666',
  },
  harbour: {
    ground: { base: '#cfc6b2', band: '#c8bea9', patch: '#ddd5c355' },
    bands: 'waves',
    marks: [
      { path: 'h.1m5 2h.1', colour: '#b0a58f', width: 2.6, count: 60 },
      { path: TUFT, colour: '#8fa66e', width: 1.6, count: 22 },
    ],
    wall: { top: '#4f8f9c', light: '#8cc6cc', joint: '#386b7a', face: '#2f5a6b', faceJoint: '#234252' },
    water: { shore: '#f3ecdc', bank: '#6d6a6c', deep: '#1a7f9e', base: '#25a0b8' },
    mud: { base: '#8c8a62', dark: '#6c6c4a', light: '#aaa87e' },
    shadow: '#22304544',
    dusk: '#1c3c5c2c',
  },
  factory: {
    ground: { base: '#8b8a92', band: '#85848d', patch: '#75717a33' },
    bands: 'mown',
    marks: [{ path: 'l9-3m-5 6l7-2', colour: '#9d9ca4', width: 1.4, count: 50 }],
    wall: { top: '#b5573f', light: '#dd8662', joint: '#7c382e', face: '#6b3029', faceJoint: '#47211f' },
    water: { shore: '#4b3d42', bank: '#3a2a2e', deep: '#e2481f', base: '#ff8a24' },
    mud: { base: '#4d4852', dark: '#38343f', light: '#6b6572' },
    shadow: '#1c141c55',
    dusk: '#2a100c55',
  },
  crystal: {
    ground: { base: '#5d5490', band: '#584f89', patch: '#6c63a255' },
    bands: 'waves',
    marks: [
      { path: 'l7 3l5-3l6 4', colour: '#494178', width: 1.6, count: 60 },
      { path: 'h.1m5 2h.1', colour: '#7a71b0', width: 3, count: 80 },
    ],
    wall: { top: '#39336a', light: '#7f78c8', joint: '#262250', face: '#201c45', faceJoint: '#151233' },
    water: { shore: '#7f86c0', bank: '#2a2554', deep: '#128f9f', base: '#27c2c0' },
    mud: { base: '#7c6488', dark: '#5d4a6d', light: '#9880a4' },
    shadow: '#120c3055',
    dusk: '#120c3066',
  },
  ruins: {
    ground: { base: '#a9b48c', band: '#a2ae85', patch: '#86a86855' },
    bands: 'waves',
    marks: [
      { path: TUFT, colour: '#6d9152', width: 1.8, count: 90 },
      { path: CLOVER, colour: '#8aa86a', width: 6.5, count: 22 },
    ],
    wall: { top: '#e6c670', light: '#fbe8a8', joint: '#b8934a', face: '#94733c', faceJoint: '#6c522c' },
    water: { shore: '#cdd0a8', bank: '#6a5a4c', deep: '#1d1140', base: '#2d1a5e' },
    mud: BOG,
    shadow: '#26203c44',
    dusk: '#3c1c5c40',
  },
};

export const ICE = { rim: '#7fb8e2', deep: '#a3d6f2', base: '#bde6f9', glint: '#ffffffb0', crack: '#93c9ea' } as const;
