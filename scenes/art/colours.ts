/** The palette. The drawings in `assets/sprites` use the same colours. */
export const COLOURS = {
  ink: '#232a3b',
  slate: '#39405a',
  steel: '#566079',
  mist: '#b9c2d8',
  cream: '#fff8e7',
  gold: '#ffd23f',
  amber: '#f5a623',
  red: '#ff6553',
  blue: '#6cb0ff',
  green: '#58d68d',
  violet: '#b58cff',

  grass: '#93c95c',
  grassShade: '#8ac155',
  grassBlade: '#6fab45',
  grassLight: '#b1dc78',
  shadow: '#16301c47',
  sand: '#f0dca4',
  sandShade: '#d3b679',
  earth: '#a87a45',
  stone: '#ece2c8',
  stoneLight: '#fffaf0',
  stoneJoint: '#c9b993',
  stoneFace: '#a8916a',
  stoneFaceJoint: '#7f6b4b',
  water: '#4ab7dd',
  waterDeep: '#3799c9',
  foam: '#bfeefa',
} as const;

/** A colour as the number that Phaser's shapes take. */
export function hex(colour: string): number {
  return Number.parseInt(colour.slice(1, 7), 16);
}
