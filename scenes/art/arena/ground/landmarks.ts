import type { Look } from '../../../../machines/level.ts';
import type { Theme } from '../../themes.ts';

/** An SVG path within 100 units of the origin. With no `width` it is filled. `times` repeats it round the origin. */
type Layer = readonly [path: string, tone: keyof Theme['inlay'], width?: number, times?: number];

const ring = (radius: number, x = 0, y = 0): string =>
  `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;
const each = (count: number, path: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => path(index)).join('');
const polar = (radius: number, angle: number): string =>
  `${(radius * Math.cos(angle)).toFixed(1)} ${(radius * Math.sin(angle)).toFixed(1)}`;

/** A sunflower's spiral: even, and with no rows. Each `every`th point from `first` gets the mark. */
const drift = (mark: string, count: number, first: number, every: number): string =>
  each(count, (index) => {
    const seed = first + index * every;
    return `M${polar(Math.sqrt(seed / (count * every)) * (84 + 12 * Math.sin(seed * 7.2)), seed * 2.4)}${mark}`;
  });
const coil = (step: number): number => 6 * 1.0405 ** step;
const stones = (size: number, isKept: (x: number, y: number) => boolean): string =>
  each(81, (index) => {
    const [x, y] = [(index % 9) - 4, Math.floor(index / 9) - 4];
    const isLeft = Math.hypot(x, y) < 3.9 + Math.sin(index * 5.3) && isKept(x, y);
    return isLeft ? `M${x * 21 - size / 2} ${y * 21 - size / 2}h${size}v${size}h${-size}z` : '';
  });

const BLOOM = 'm-1.6 0h.1m3 0h.1m-1.6-1.6v.1m0 3v.1';
const WHALE =
  'M-92 2C-92-40-30-44 10-22C40-6 58-2 66-22C56-30 54-44 58-52C68-46 74-42 76-34C82-42 90-44 98-42C96-30 90-22 80-18C76 22 30 42-22 38C-16 48-8 52-4 54C-24 56-36 48-42 37C-72 34-92 24-92 2z';
const HORSE =
  'M-46-18C-26-30-6-16 16-24C28-34 34-54 50-60L52-72L60-60L88-38Q88-28 78-28L60-36C58-20 52-8 46 0L72 6L84 30L76 34L64 16L36 16L34 36L14 56L8 50L22 32L18 18Q-6 22-22 14L-36 34L-30 58H-40L-50 32L-44 16L-62 26L-80 48L-88 42L-70 16Q-54 4-54-8Q-66-8-72 0Q-84 6-98-2Q-82-6-76-18Q-62-30-46-18z';
const SERPENT = 'M-88 40C-60 70-40 40-46 0S-16-70-2-20S40 70 50 10S60-40 72-42';
const SPIRAL = `M${each(71, (step) => ` ${polar(coil(step), step * 0.26)}`)}`;
const FLAKE = 'M0-14V-94M0-74l-15-14M0-74l15-14M0-52l-24-20M0-52l24-20M0-30l-26 15';
const GEAR = 'M-12-72L-8-96H8L12-72z';

/**
 * Large, flat drawings on the floor. None has the ink outline or the shadow that all solid things have, and each is
 * several tanks across, so none is taken for an obstacle or a pickup.
 */
const LANDMARKS = {
  chalkHorse: [
    [HORSE, 'dark', 5],
    [HORSE, 'pale'],
    ['M62-48h.1M44-52l-14 2m8 8l-14 2m8 8l-14 1', 'dark', 4],
  ],
  cropCircles: [
    [ring(24) + ring(46), 'accent', 11],
    [ring(15, 0, -80), 'accent', 0, 5],
    ['M0-46V-70', 'accent', 5, 5],
    [ring(6, 0, 72) + ring(3.5, 0, 88), 'pale', 0, 5],
  ],
  flowerBed: [
    [drift('l-3 4m3-4l3 4', 75, 0, 2), 'dark', 2.4],
    [drift(BLOOM, 50, 0, 3), 'pale', 3.6],
    [drift(BLOOM, 50, 1, 3), 'accent', 3.6],
    [drift('l-2-3m2 3l2-3', 50, 2, 3), 'accent', 1],
  ],
  daisy: [
    ['M0-26C-24-52-16-96 0-96S24-52 0-26z', 'pale', 0, 11],
    ['M0-40V-72', 'accent', 2, 11],
    [ring(22), 'accent'],
    ['M0-13h.1', 'dark', 4, 7],
  ],
  pitch: [
    ['M-84-52H84V52H-84z', 'dark'],
    [`M-84-52H84V52H-84zM0-52V52${ring(17)}`, 'pale', 2.6],
    ['M-84-28h26v56h-26m0-41h10v26h-10M-58-11q10 11 0 22', 'pale', 2.6, 2],
  ],
  paving: [
    [stones(21.5, () => true), 'dark'],
    [stones(18, (x, y) => (x + y) % 2 === 0), 'pale'],
    [stones(18, (x, y) => (x + y) % 2 !== 0 && (x * 3 + y) % 5 !== 0), 'accent'],
  ],
  skeleton: (['dark', 'pale'] as const).flatMap((tone, top): Layer[] => [
    [
      `M-52 0Q0-16 72 2m0 0l20-22m-20 22l22 18m-22-18h18${each(8, (rib) => `M${rib * 14 - 32} ${-46 + rib * 4}q-16 ${38 - rib * 4} 0 ${78 - rib * 8}`)}`,
      tone,
      top ? 5 : 9,
    ],
    [`M-52-28Q-84-24-96 0l22 3-18 10Q-74 28-52 26z${ring(5, -68, -10)}`, tone, top ? 0 : 5],
  ]),
  bird: [
    [
      'M0-84h14l20 10-20 6v24L44-50L96-66L88-40H70L82-22H58L66-4H42L46 12L16 8V30L38 82L14 70L0 90L-14 70L-38 82L-16 30V8L-46 12L-42-4H-66L-58-22H-82L-70-40H-88L-96-66L-44-50L-14-44V-70z',
      'accent',
    ],
    [
      'M2-72h.1M0-30l9 16-9 16-9-16zM26-34l42-14M26-20l28-10M26-6l12-6M-26-34l-42-14M-26-20l-28-10M-26-6l-12-6M0 26V66M10 40l10 22M-10 40l-10 22',
      'pale',
      5,
    ],
  ],
  ammonite: [
    [`${SPIRAL}z`, 'pale'],
    [
      each(46, (step) => `M${polar(coil(step + 25), (step + 25) * 0.26)}L${polar(coil(step + 1), (step + 25) * 0.26)}`),
      'accent',
      3,
    ],
    [`${SPIRAL}L${polar(coil(46), 70 * 0.26)}`, 'dark', 4],
  ],
  sun: [
    [ring(94), 'dark', 4],
    ['M-11-50L0-86L11-50z', 'accent', 0, 12],
    ['M-4-80h8v8h-8z', 'pale', 0, 24],
    [ring(44), 'pale'],
    [`${ring(44)}M-26-8q8-9 16 0m20 0q8-9 16 0M-16 16q16 14 32 0M0-4v10`, 'dark', 3.5],
  ],
  footprints: [
    [each(4, (step) => `M${step * 46 - 78} ${(step % 2) * 36 + 6 - step * 16}l16-5`), 'dark', 22],
    [each(4, (step) => `M${step * 46 - 50} ${(step % 2) * 36 - 16 - step * 16}h.1m7 9h.1m0 11h.1`), 'dark', 8],
  ],
  snowflake: [
    [FLAKE, 'dark', 10, 6],
    [FLAKE, 'pale', 4, 6],
  ],
  skating: [
    ['M0 0C-56-40-36-94 0-94S56-40 0 0', 'dark', 2.4, 5],
    ['M3-8C-40-44-26-82 2-84S44-44 3-8', 'accent', 2.4, 5],
  ],
  whale: [
    [WHALE, 'accent'],
    [WHALE, 'dark', 3],
    ['M-88 12Q-64 22-44 10M-62-4h.1M-56-44v-16q-8-10-16-2m16 2q8-10 16-2', 'pale', 4],
    ['M-30-20h.1m16 2h.1m-6 10h.1m22-2h.1', 'pale', 6],
  ],
  moon: [
    [ring(92), 'dark', 5],
    ['M24-66A70 70 0 1 0 62 34A58 58 0 0 1 24-66z', 'pale'],
    ['M-3-84h6v6h-6z', 'accent', 0, 28],
    [ring(8, -42, -8) + ring(5, -24, 34) + ring(6, 6, 50), 'accent'],
  ],
  web: [
    ['M0 0V-98', 'pale', 1.6, 9],
    [
      each(5, (turn) => `M0 ${-18 - turn * 17}Q${polar(15 + turn * 14, -1.22)} ${polar(18 + turn * 17, -0.873)}`),
      'pale',
      1.4,
      9,
    ],
  ],
  roots: [
    ['M0 0Q14-26 0-46T6-94M4-36Q30-44 34-70M-2-56Q-22-62-26-82M26-52l22-4', 'dark', 4, 5],
    ['M0 0Q12-22 4-38', 'dark', 11, 5],
    ['M6-94h.1M34-70h.1M-26-82h.1M48-56h.1', 'accent', 6, 5],
  ],
  compass: [
    [ring(66) + ring(76), 'dark', 2.5],
    ['M0-66v-10', 'dark', 2, 32],
    ['M0 16L46 46L16 0z', 'accent', 0, 4],
    ['M0 0V-98L16-16z', 'dark', 0, 4],
    ['M0 0V-98L-16-16z', 'pale', 0, 4],
  ],
  anchor: [
    [ring(88), 'accent'],
    [ring(80), 'pale', 2.5],
    [
      `${ring(11, 0, -52)}M0-40V60M-24-24h48M-52 18Q-44 58 0 60Q44 58 52 18M-60 30l8-14 14 8M60 30l-8-14-14 8`,
      'pale',
      9,
    ],
  ],
  helm: [
    [ring(60), 'dark', 14],
    ['M0 0V-90', 'dark', 7, 8],
    ['M0-80V-92', 'dark', 12, 8],
    [ring(60), 'pale', 3],
    [ring(17), 'dark'],
    [ring(7), 'pale'],
  ],
  net: [
    [
      each(
        7,
        (line) =>
          `M${line * 20 - 68}-62q${24 - line * 3} 60 ${line * 2} 124M-70 ${line * 20 - 60}q60 ${22 - line * 4} 132 ${line - 2}`,
      ),
      'dark',
      1.8,
    ],
    [each(7, (line) => `M${line * 20 - 70}-62h4`), 'accent', 8],
  ],
  gear: [
    [GEAR, 'dark', 0, 12],
    [ring(64), 'dark', 22],
    ['M0-20V-56', 'dark', 14, 5],
    [ring(18), 'dark', 13],
    [ring(64), 'pale', 2],
  ],
  cog: [
    [GEAR, 'accent', 0, 10],
    [ring(76), 'accent'],
    [ring(14, 0, -44), 'dark', 0, 6],
    [ring(12), 'pale'],
  ],
  fan: [
    [ring(90), 'dark'],
    ['M0 0C-34-30-28-80 8-80C34-76 26-40 0 0z', 'pale', 0, 5],
    [ring(90) + ring(62) + ring(34), 'dark', 2.5],
    ['M0 0V-90', 'dark', 2.5, 8],
    [ring(94), 'accent', 4],
  ],
  spanner: [
    [ring(90), 'accent', 5],
    ['M-44 44L26-26M44 44L-30-30', 'pale', 15],
    ['M30-60A22 22 0 1 0 60-30M-58-18L-18-58', 'pale', 17],
  ],
  bay: [
    ['M-78-56H78V56H-78z', 'accent', 4],
    [each(8, (bar) => `M${bar * 19 - 74} 52l10-12M${bar * 19 - 74}-40l10-12`), 'accent', 6],
    ['M-40-24v48h16q14-2 14-13t-16-12q13-2 13-12t-13-11zM12-24h32L22 24', 'pale', 8],
  ],
  geode: (['dark', 'accent', 'pale', 'dark', 'pale', 'accent'] as const).map(
    (tone, band): Layer => [
      `M${each(18, (step) => ` ${polar((94 - band * 14) * (0.88 + 0.07 * Math.sin(step * 1.05) + 0.05 * Math.sin(step * 2.8 + band)), step * 0.349)}`)}z`,
      tone,
    ],
  ),
  basalt: [
    ['M0 0m-15-26h30l15 26-15 26h-30l-15-26z', 'accent'],
    ['M0-57m-15-26h30l15 26-15 26h-30l-15-26z', 'dark', 0, 6],
    ['M0-57m-24 0l12-21h24', 'pale', 2.5, 6],
  ],
  caveHorse: [
    [HORSE, 'accent'],
    ['M-60-64l30-8m-8-5l8 5-5 8M-10-60h.1m14-4h.1m14 2h.1M-20 62h.1m14 4h.1m14-2h.1m14-4h.1', 'pale', 5],
  ],
  eye: [
    ['M-94 0Q0-84 94 0Q0 84-94 0z', 'pale'],
    [ring(34), 'accent'],
    ['M0-26Q16 0 0 26Q-16 0 0-26z', 'dark'],
    [
      'M-94 0Q0-84 94 0Q0 84-94 0zM0-54v-20M-36-48l-9-18M36-48l9-18M-66-32l-14-14M66-32l14-14M-20 52v26M14 52q10 34 40 22',
      'dark',
      5,
    ],
  ],
  serpent: [
    [SERPENT, 'dark', 24],
    [SERPENT, 'accent', 16],
    ['M68-43h10', 'dark', 28],
    ['M74-49h.1M-62 50h.1M-45 20h.1M-46-16h.1M-24-46h.1M-2-20h.1M10 14h.1M32 40h.1M50 10h.1M55-22h.1', 'pale', 7],
  ],
} as const satisfies Record<string, readonly Layer[]>;

export type LandmarkName = keyof typeof LANDMARKS;

export function layersOf(name: LandmarkName): readonly Layer[] {
  return LANDMARKS[name];
}

export const LANDMARKS_OF_LOOKS: Readonly<Record<Look, readonly LandmarkName[]>> = {
  meadow: ['chalkHorse', 'cropCircles', 'flowerBed', 'daisy', 'pitch', 'sun', 'paving'],
  desert: ['skeleton', 'bird', 'ammonite', 'sun', 'paving', 'serpent', 'footprints'],
  snow: ['snowflake', 'footprints', 'skating', 'whale', 'compass', 'skeleton', 'moon'],
  night: ['moon', 'web', 'roots', 'flowerBed', 'paving', 'footprints', 'serpent'],
  harbour: ['compass', 'anchor', 'helm', 'net', 'whale', 'bay', 'skeleton'],
  factory: ['gear', 'cog', 'fan', 'spanner', 'bay', 'paving'],
  crystal: ['geode', 'basalt', 'caveHorse', 'ammonite', 'roots', 'skeleton', 'snowflake'],
  ruins: ['eye', 'serpent', 'sun', 'paving', 'moon', 'bird', 'roots'],
};
