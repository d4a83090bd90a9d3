import type { UpgradeId } from '../../machines/expedition/upgrades.ts';
import { COLOURS } from '../art/colours.ts';

const { ink, cream, gold, amber, red, green, violet, foam, mist } = COLOURS;
const [BLUE, PALE_BLUE, STEEL] = ['#2f74e0', '#7dbbff', '#8a93ab'];

const shape = (path: string, fill: string): string => `<path d="${path}" fill="${fill}"/>`;
const disc = (x: number, y: number, radius: number, fill: string): string =>
  `<circle cx="${x}" cy="${y}" r="${radius}" fill="${fill}"/>`;
const thin = (path: string, colour: string, width = 2): string =>
  `<path d="${path}" stroke="${colour}" stroke-width="${width}"/>`;
/** With an outline, as the sprites have. */
const line = (path: string, colour: string, width = 2.5): string =>
  thin(path, ink, width + 3) + thin(path, colour, width);
const at = (x: number, y: number, drawing: string, degrees = 0, size = 1): string =>
  `<g transform="translate(${x} ${y}) rotate(${degrees}) scale(${size})" stroke-width="${1.7 / size}">${drawing}</g>`;
const around = (degrees: readonly number[], drawing: string): string =>
  degrees.map((turn) => at(0, 0, drawing, turn)).join('');
const SIX_WAYS = [0, 60, 120, 180, 240, 300];

// These face right, about their middle.
const SHELL = shape('M-6-4h6q6 0 8 4-2 4-8 4h-6z', gold) + shape('M-7-4h3v8h-3z', amber);
const BARREL = shape('M0-2.5h15v5H0z', mist) + shape('M13-3.5h4v7h-4z', cream);
const HULL = shape('M-11-11h22v6h-22zM-11 5h22v6h-22z', STEEL) + shape('M-10-7H8l3 3v8l-3 3h-18z', BLUE);
const TURRET = disc(0, 0, 5.5, PALE_BLUE);
const TANK = HULL + BARREL + TURRET;
const ENEMY = shape('M-7-7h14v14H-7z', STEEL) + shape('M-8-4H8v8H-8z', red) + disc(0, 0, 3, '#ffc0b8');
const MINE = around(SIX_WAYS, shape('M6-2h5v4H6z', mist)) + disc(0, 0, 8, BLUE) + disc(0, 0, 3.2, cream);
const DRONE = disc(0, 0, 5.5, green) + disc(0, 0, 1.8, cream);
const BLAST = 'M0-20l5 9 10-4-3 10 9 5-9 5 3 10-10-4-5 9-5-9-10 4 3-10-9-5 9-5-3-10 10 4z';
const BOLT = 'M3-13L-8 2h7l-2 11L8-2H1z';
const SHIELD = 'M0-17q7 5 15 5Q16 10 0 18-16 10-15-12q8 0 15-5z';
const WALL = shape('M-19-20h38v7h-38z', COLOURS.stone) + thin('M-7-19v5M7-19v5', COLOURS.stoneFace, 1.5);

/** What goes inside an SVG element of 48 by 48, about its middle. */
export const UPGRADE_DRAWINGS: Readonly<Record<UpgradeId, string>> = {
  spareTank:
    at(-3, 4, TANK, -25, 1.2) +
    at(11, -11, shape('M0 9C-12 1-10-8-4.5-8Q-1-8 0-5q1-3 4.5-3C10-8 12 1 0 9z', '#ff5a6a')),
  ricochet: WALL + at(0, 33, WALL) + line('M-19 6l8-16L2 11l7-11', cream) + at(12, -4, SHELL, -56, 0.95),
  splinter:
    WALL +
    line('M-19-2L-6-11M-6-11L8-4M-6-11L5 6M-6-11l1 18', cream, 2) +
    at(13, -2, SHELL, 25, 0.8) +
    at(8, 11, SHELL, 57, 0.8) +
    at(-5, 13, SHELL, 88, 0.8),
  rearGun: at(0, 0, HULL + around([0, 180], BARREL) + TURRET + around([0, 180], at(23, 0, SHELL, 0, 0.6)), -45, 0.95),
  twinGuns: at(
    -8,
    8,
    [-5, 5].map((y) => at(1, y, BARREL) + at(27, y, SHELL, 0, 0.8)).join('') + disc(0, 0, 10, BLUE) + TURRET,
    -45,
  ),
  longBarrel: at(
    -12,
    12,
    shape('M0-3h36v6H0z', mist) +
      shape('M34-4.5h6v9h-6zM15-4h3v8h-3z', cream) +
      disc(0, 0, 8.5, BLUE) +
      disc(0, 0, 4, PALE_BLUE) +
      line('M16-10h14M16 10h14', gold, 1.8),
    -45,
  ),
  autoloader:
    [-12, 0, 12].map((x) => at(x, -3, SHELL, -90, 1.25)).join('') + line('M-16 14h30m-4-4.5l5 4.5-5 4.5', green),
  bigBore: at(0, 0, SHELL + thin('M-2-2h3', cream, 1), -45, 2.5),
  charge: disc(0, 0, 19, '#3d8bfd') + at(0, 0, shape(BLAST, foam), 0, 0.8) + at(0, 0, shape(BOLT, gold), 0, 1.1),
  frost:
    around(SIX_WAYS, thin('M0 0v-19M-5-16l5 5 5-5', ink, 6)) +
    around(SIX_WAYS, thin('M0 0v-19M-5-16l5 5 5-5', foam, 3)) +
    disc(0, 0, 4, '#fff'),
  shrapnel:
    around([0, 45, 90, 135, 180, 225, 270, 315], shape('M12-3.5l9 3.5-9 3.5z', gold)) + at(0, 0, ENEMY, 20, 0.9),
  salvage:
    at(0, -8, shape('M0-12l3.5 7.5 8 1-6 5.5 1.5 8L0 6l-7 4 1.5-8-6-5.5 8-1z', gold)) +
    shape('M-14 4h28v15h-28z', '#c98a45') +
    shape('M-14 4l-6-6 3-2 7 8zM14 4l6-6-3-2-7 8z', '#e8b070') +
    thin('M-10 9h20M-10 14h20', '#8a5a2a', 1.5),
  magnets:
    shape('M-16 0v-4a16 16 0 0 1 32 0v4H7v-4a7 7 0 0 0-14 0v4z', red) +
    shape('M-16 0h9v6h-9zM7 0h9v6H7z', cream) +
    at(0, 13, MINE, 0, 0.75),
  bigMines: shape(BLAST, amber) + at(0, 0, MINE, 30, 1.25),
  decoy:
    line('M-3 8v-27', cream, 2) +
    shape('M-2-19l18 6-18 7z', red) +
    at(-3, 10, MINE, 0, 0.95) +
    line('M13 4q4 6 0 12M-18 4q-3 6 0 12', gold, 1.8),
  dash: line('M-20-8h9M-21 0h8M-20 8h9', gold) + at(4, 0, TANK, 0, 1.05),
  pulse: line('M0-19a19 19 0 1 0 .01 0', violet, 2) + line('M0-12a12 12 0 1 0 .01 0', foam, 2) + disc(0, 0, 6, BLUE),
  ram: at(-8, 0, HULL + TURRET, 0, 1.1) + shape('M4-16h5l9 5-8 4 12 7-12 7 8 4-9 5H4z', cream),
  guard: line('M15-6A16 16 0 1 1 4-15.5', green, 1.5) + at(-1, 0, TANK, 90, 0.7) + at(12, -12, DRONE, 0, 1.25),
  hover:
    line('M-19 16q3-4 6.5 0t6.5 0 6.5 0 6.5 0 6.5 0 6 0', COLOURS.water) +
    thin('M-9 7v3M0 7v3M9 7v3', foam) +
    at(2, -13, BARREL) +
    shape('M-8-8q0-10 8-10t8 10z', PALE_BLUE) +
    shape('M-13-9h26l3 7h-32z', BLUE) +
    shape('M-15-3h30a3.5 3.5 0 0 1 0 7h-30a3.5 3.5 0 0 1 0-7z', gold),
  scatter: at(
    -13,
    13,
    around([-44, -22, 0, 22, 44], thin('M13 0h7', cream, 1.8) + at(28, 0, SHELL, 0, 0.7)) + disc(0, 0, 7, BLUE),
    -45,
  ),
  piercing: at(0, 0, line('M-25 0h40', cream) + at(-4, 0, ENEMY, 90, 1.35) + at(19, 0, SHELL, 0, 1.1), -45),
  seeker:
    line('M10-18a8 8 0 1 0 .01 0M10-21v5M10-4v5M-1-10h5M16-10h5', red, 2) +
    line('M-19-6q-2 28 17 19', cream, 2) +
    at(3, 9, SHELL, -50, 1.05),
  bursting: shape(BLAST, red) + at(0, 0, shape(BLAST, cream), 22, 0.62) + at(0, 0, SHELL, -45),
  lightning: at(-13, 13, ENEMY, 0, 0.9) + at(13, -13, ENEMY, 0, 0.9) + at(0, 0, shape(BOLT, gold), 22, 1.5),
  turret: at(-5, 5, at(0, 0, MINE, 30, 1.3) + at(0, 0, BARREL, 0, 1.2) + TURRET + at(27, 0, SHELL, 0, 0.65), -45),
  wingman: at(0, 7, TANK, -90, 0.85) + [-15, 15].map((x) => at(x, 8, DRONE) + at(x, -10, SHELL, -90, 0.85)).join(''),
  dynamo: at(0, 0, shape(SHIELD, '#3d8bfd'), 0, 1.15) + at(0, 0, shape(BOLT, gold), 0, 0.9),
  glacis:
    at(-10, 0, HULL + TURRET) + shape('M1-17l9 4q5 13 0 26l-9 4q6-17 0-34z', cream) + line('M20-14l-6 11 7 11', red, 2),
};
