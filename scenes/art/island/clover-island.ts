import { COLOURS } from '../colours.ts';
import type { Geography } from './geography.ts';

const GULL_ROCK =
  'M236 104C232 78 268 70 296 72C330 72 362 80 360 102C358 124 322 130 292 130C262 130 239 124 236 104Z';
const WRECK_REEF =
  'M1106 508C1100 474 1140 462 1172 464C1212 466 1246 482 1240 514C1234 544 1196 550 1164 548C1132 546 1110 534 1106 508Z';

export const CLOVER_ISLAND: Geography = {
  coast:
    'M92 400C70 330 120 310 128 262C134 205 200 172 280 180C350 186 400 170 440 132C490 92 580 104 660 98' +
    'C760 90 840 100 890 140C930 168 980 150 1050 146C1140 142 1215 190 1208 275C1202 350 1160 392 1085 405' +
    'C1030 415 1050 470 1020 515C985 565 900 566 820 560C730 552 690 572 610 562C530 552 480 566 400 562C300 556 240 566 170 540C110 516 112 450 92 400Z' +
    GULL_ROCK +
    WRECK_REEF,
  beach: COLOURS.sand,
  cliff: COLOURS.earth,
  provinces: [
    ['meadow', 'M0 0H1280V720H0z'],
    ['desert', 'M545 720C520 560 575 500 548 420C535 370 560 345 600 330L1280 330V720z'],
    [
      'snow',
      'M410 0C420 120 440 190 470 235C500 275 540 300 580 335C620 362 660 330 720 350C780 368 840 345 900 365L1000 0z',
    ],
    ['night', 'M905 0C880 130 915 180 890 250C872 300 880 350 930 385C970 412 1040 400 1100 440H1280V0z'],
  ],
  rivers: [
    {
      course: 'M472 232C495 285 548 320 540 380C532 430 572 490 535 590',
      bank: COLOURS.sand,
      flow: COLOURS.water,
      glint: COLOURS.foam,
    },
  ],
  fields: [
    { x: 232, y: 500, width: 110, height: 44, tilt: 0.04, hedge: COLOURS.grassBlade, soil: '#e9c95a', crop: '#cfa53a' },
    { x: 250, y: 352, width: 78, height: 52, tilt: -0.06, hedge: COLOURS.grassBlade, soil: '#bd8d55', crop: '#96693a' },
    { x: 345, y: 375, width: 44, height: 44, tilt: 0.1, hedge: COLOURS.grassBlade, soil: '#6fb54d', crop: '#4f9a3d' },
  ],
  decks: [
    { x: 549, y: 462, width: 56, tilt: -0.4 },
    { x: 120, y: 232, width: 80, tilt: 0.3 },
  ],
  scenery: [
    ['tree', 262, 205, 0.9],
    ['tree', 300, 222, 1],
    ['pine', 352, 200, 0.9],
    ['pine', 395, 192, 0.8],
    ['tree', 128, 345, 0.8],
    ['butt', 440, 258, 0.7],
    ['butt', 476, 290, 0.75],
    ['tree', 148, 500, 0.85],
    ['tent', 482, 400, 0.8],
    ['tent', 500, 522, 0.7],
    ['crate', 462, 424, 0.4],
    ['mesa', 800, 405, 0.8],
    ['pyramid', 975, 440, 0.7],
    ['cactus', 610, 400, 0.9],
    ['cactus', 590, 520, 0.8],
    ['cactus', 790, 528, 0.85],
    ['cactus', 885, 412, 0.7],
    ['crate', 990, 505, 0.45],
    ['crate', 972, 490, 0.4],
    ['snow-mountain', 660, 128, 0.9],
    ['snow-mountain', 812, 135, 0.85],
    ['snow-mountain', 738, 135, 1.1],
    ['snow-pine', 610, 270, 0.9],
    ['snow-pine', 575, 282, 0.8],
    ['snow-pine', 640, 300, 0.75],
    ['snow-pine', 850, 195, 0.85],
    ['snow-pine', 835, 315, 0.8],
    ['igloo', 780, 330, 0.6],
    ['snowman', 470, 150, 0.7],
    ['fortress', 1095, 195, 1],
    ['dark-tree', 945, 195, 0.9],
    ['dark-tree', 985, 182, 0.8],
    ['dead-tree', 1005, 225, 0.8],
    ['dark-tree', 1175, 255, 0.85],
    ['dark-tree', 1150, 300, 1],
    ['dead-tree', 1135, 352, 0.8],
    ['dark-tree', 930, 335, 0.9],
    ['mushroom', 965, 372, 0.7],
    ['mushroom', 1105, 285, 0.6],
    ['mushroom', 1075, 380, 0.55],
    ['beacon', 338, 92, 0.55],
    ['hulk', 1212, 490, 0.8],
    ['palm', 1124, 476, 0.65],
  ],
  ferry: { x: 72, y: 172 },
  windmill: { x: 280, y: 295 },
};
