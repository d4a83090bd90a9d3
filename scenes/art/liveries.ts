// Each player's colour and mark. Only the first player's things are drawn: the others' are those, repainted.

/** What is drawn for each player, as `player-hull` for the first and `player2-hull` for the second. */
export const PLAYER_PARTS = ['hull', 'turret', 'shell', 'mine', 'dot', 'mark'] as const;
export const OTHER_PLAYERS = ['player2', 'player3', 'player4'] as const;

type Painted = 'player' | (typeof OTHER_PLAYERS)[number];
export type PlayerSprite = `${Painted}-${(typeof PLAYER_PARTS)[number]}`;

interface Livery {
  readonly sprites: Painted;
  /** What the player is called. */
  readonly name: string;
  /** From dark to pale. */
  readonly shades: readonly [string, string, string, string, string];
  /** An outline round the origin, which fits in a circle of radius 10. */
  readonly mark: string;
}

const FIRST: Livery = {
  sprites: 'player',
  name: 'Blue',
  shades: ['#2557b8', '#2f74e0', '#3d8bfd', '#7dbbff', '#d6e9ff'],
  mark: 'M0-10l2.9 6 6.6.9-4.8 4.6 1.2 6.6L0 5l-5.9 3.1 1.2-6.6-4.8-4.6 6.6-.9z',
};
const LIVERIES: readonly Livery[] = [
  FIRST,
  {
    sprites: 'player2',
    name: 'Green',
    shades: ['#0b7a35', '#12a347', '#2fd160', '#8df57c', '#e0ffd2'],
    mark: 'M0-9.5L9 6.5H-9z',
  },
  {
    sprites: 'player3',
    name: 'Pink',
    shades: ['#a81387', '#dc23b0', '#ff45cd', '#ff9be4', '#ffe0f7'],
    mark: 'M-3-9h6v6h6v6H3v6h-6V3h-6v-6h6z',
  },
  {
    sprites: 'player4',
    name: 'White',
    shades: ['#98a0b4', '#dde1ea', '#f4f5f8', '#ffffff', '#ffffff'],
    mark: 'M-6.8-6.8H6.8V6.8H-6.8z',
  },
];

function liveryOf(playerId: number): Livery {
  return LIVERIES[playerId] ?? FIRST;
}

export function nameOf(playerId: number): string {
  return liveryOf(playerId).name;
}

/** Light enough for words on the dark of a card. */
export function colourOf(playerId: number): string {
  return liveryOf(playerId).shades[3];
}

export function spriteOf(playerId: number, part: (typeof PLAYER_PARTS)[number]): PlayerSprite {
  return `${liveryOf(playerId).sprites}-${part}`;
}

/** Turns a drawing of the first player's into another's. */
export function repaint(drawing: string, sprites: string): string {
  const { shades, mark } = LIVERIES.find((livery) => livery.sprites === sprites) ?? FIRST;
  return shades.reduce(
    (svg, shade, index) => svg.replaceAll(FIRST.shades[index] ?? shade, shade),
    drawing.replaceAll(FIRST.mark, mark),
  );
}
