/** Each action that points somewhere, and the way that it points on the screen. */
export const DIRECTIONS = [
  ['up', { x: 0, y: -1 }],
  ['down', { x: 0, y: 1 }],
  ['left', { x: -1, y: 0 }],
  ['right', { x: 1, y: 0 }],
] as const;
