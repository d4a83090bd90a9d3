import type { Piece } from '../../../src/game/workshop/drawing.ts';
import type { PieceName, Plan } from '../../../src/game/workshop/plan.ts';
import { POWER_NAMES } from '../../art/power-names.ts';

type Words = readonly [label: string, does: string];

const CONVEYOR = 'Carries tanks and mines. Drag the way it should run.';
const MIRROR = 'Sends shells along a row or a column. Power turns it.';
const FRIEND: Words = ["Friend's start", 'Where a second, third or fourth player begins.'];

export const PIECE_WORDS: Readonly<Record<PieceName, Words>> = {
  ground: ['Ground', 'Open to all.'],
  wall: ['Wall', 'Stops tanks, and bounces shells.'],
  water: ['Water', 'Stops tanks. Shells fly over.'],
  crate: ['Crate', 'Breaks when it is shot. A pickup can hide under it.'],
  mud: ['Mud', 'Slows tanks down.'],
  ice: ['Ice', 'Tanks slide on it.'],
  thicket: ['Thicket', 'Hides whoever is in it.'],

  player: ['Start', 'Where you begin.'],
  player2: FRIEND,
  player3: FRIEND,
  player4: FRIEND,
  exit: ['Exit flag', 'The place to reach, for you or a truck.'],
  secretExit: ['Secret exit', 'Wins the level, whatever its goal.'],
  base: ['Base', 'You must keep it whole.'],
  truck: ['Truck', 'Drives to the flag while you are near it.'],
  star: ['Star', 'To collect.'],
  shield: [POWER_NAMES.shield, 'Takes one hit for you.'],
  rapid: [POWER_NAMES.rapid, 'A quicker gun, for a while.'],
  spread: [POWER_NAMES.spread, 'Three shells at once, for a while.'],
  freeze: [POWER_NAMES.freeze, 'Stops every enemy, for a while.'],
  mine: ['Mine', 'Blows up when a tank comes near.'],

  chaser: ['Chaser', 'Hunts you, revs and lunges.'],
  sentry: ['Sentry', 'Stands still, and fires when it sees you.'],
  gunner: ['Gunner', 'Closes in, circles and fires.'],
  patroller: ['Patroller', 'Keeps to its round, and fires at what its lamps light.'],
  sniper: ['Sniper', 'Fires fast shells, off walls.'],
  miner: ['Miner', 'Runs away, laying mines.'],
  mortar: ['Mortar', 'Lobs bombs over walls.'],
  bulwark: ['Bulwark', 'Is armoured in front, and fires a fan.'],
  lurker: ['Lurker', 'Is almost invisible until it takes aim.'],
  target: ['Target', 'Glides to and fro, and does no harm.'],
  operator: ['Operator', 'Shoots switches back off.'],
  splitter: ['Splitter', 'Leaves two mites when it is destroyed.'],
  mite: ['Mite', 'Is small and quick, and lunges.'],
  shielder: ['Shielder', 'Keeps shells off the enemies near it.'],
  rocketeer: ['Rocketeer', 'Fires a rocket that follows you.'],
  harvester: ['Harvester', 'Charges, and is dazed by walls. It needs gaps two tiles wide.'],
  scarab: ['Scarab', 'Burrows, and bursts out under you.'],
  citadel: ['Citadel', 'Hides behind a turning wall.'],
  marshal: ['Marshal', 'Is armoured in front, and calls lurkers.'],
  warden: ['Warden', 'Slams gates. It needs a switch.'],
  furnace: ['Furnace', 'Opens to a blast. It needs barrels that return.'],
  prism: ['Prism', 'Is hurt only by way of a mirror in its row or column.'],
  phantom: ['Phantom', 'Jumps between portals.'],

  plate: ['Plate', 'Gives power while a tank is on it, and for 4 s after.'],
  switch: ['Switch', 'Each shell turns its power on or off.'],
  gate: ['Gate', 'Opens when a plate or a switch gives it power.'],
  openGate: ['Open gate', 'Closes when it has power.'],
  bridge: ['Bridge', 'Comes out over water when it has power.'],
  openBridge: ['Open bridge', 'Spans water, until it has power.'],
  portal: ['Portal', 'Passes tanks and shells to its other end. Place two.'],
  barrel: ['Barrel', 'Blows up when it is shot, and lights the next.'],
  conveyorRight: ['Conveyor →', CONVEYOR],
  conveyorDown: ['Conveyor ↓', CONVEYOR],
  conveyorLeft: ['Conveyor ←', CONVEYOR],
  conveyorUp: ['Conveyor ↑', CONVEYOR],
  mirror: ['Mirror /', MIRROR],
  backMirror: ['Mirror \\', MIRROR],
};

export function wordsOfPiece({ name, brain }: Piece, { details }: Plan): Words {
  const own = brain === undefined ? undefined : details.brains?.[brain];
  return own ? [own.name.trim() || PIECE_WORDS[name][0], 'Has a brain that you wrote.'] : PIECE_WORDS[name];
}
