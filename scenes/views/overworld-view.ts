import Phaser from 'phaser';
import { type GameContext, isOpen } from '../../machines/progress.ts';
import { DRIVE_MS } from '../../machines/vocabulary.ts';
import { findSite, SITES, type Site } from '../../src/game/levels/overworld.ts';
import { directionTo, turnToward, type Vector } from '../../src/game/world/vector.ts';
import type { GameRun } from '../game-run.ts';
import { onFrame, wave } from '../look/animate.ts';
import { COLOURS, hex } from '../look/colours.ts';
import { addPainting } from '../look/painting.ts';
import { Sprite, type SpriteName } from '../look/sprites.ts';
import { addText } from '../look/text.ts';
import { paintOverworld } from './paint-overworld.ts';
import { alongRoad } from './roads.ts';

export const SITE_RADIUS = 34;
const WINDMILL: Vector = { x: 290, y: 268 };
const FERRY: Vector = { x: 1185, y: 392 };
/** In radians a millisecond. */
const TANK_TURN = 0.016;

const MARKS: Readonly<Record<Site['kind'], { colour: string; icon: SpriteName }>> = {
  region: { colour: COLOURS.red, icon: 'star' },
  miniGame: { colour: COLOURS.gold, icon: 'heart' },
  crossroads: { colour: COLOURS.sandShade, icon: 'tent' },
  exit: { colour: COLOURS.blue, icon: 'ferry' },
};

function addSite(scene: Phaser.Scene, site: Site, context: GameContext): void {
  const { x, y } = site.at;
  const isCleared = site.kind === 'region' && site.levels.every((level) => context.won.includes(level.id));
  const { colour, icon } = MARKS[site.kind];
  const openColour = isCleared ? COLOURS.green : colour;

  scene.add
    .graphics()
    .fillStyle(hex(COLOURS.ink))
    .fillCircle(x, y + 3, SITE_RADIUS + 3)
    .fillStyle(hex(COLOURS.cream))
    .fillCircle(x, y, SITE_RADIUS)
    .fillStyle(hex(isOpen(context, site) ? openColour : COLOURS.steel))
    .fillCircle(x, y, SITE_RADIUS - 6);

  const mark = new Sprite(scene, icon, site.at).setAlpha(isOpen(context, site) ? 1 : 0.35);
  mark.magnify(Math.min(44 / mark.displayWidth, 1.1));
  if (isCleared) new Sprite(scene, 'flag', { x: x + 30, y: y - 22 });
  addText(scene, site.name, { x, y: y + 55, size: 22, face: 'outlined' });
}

function addTank(scene: Phaser.Scene, run: GameRun): void {
  const shadow = new Sprite(scene, 'shadow', { x: 2, y: 4 });
  const tank = scene.add.container(0, 0, [
    shadow,
    new Sprite(scene, 'player-hull'),
    new Sprite(scene, 'player-turret'),
  ]);
  let heading: Vector = { x: 1, y: 0 };

  onFrame(scene, (ageMs, frameMs) => {
    const { cameFrom, place } = run.snapshot.context;
    const msLeft = run.clock.timeLeft('map.driving');
    let { at } = findSite(place);

    if (msLeft !== undefined) {
      const progress = Phaser.Math.Easing.Sine.InOut(1 - msLeft / DRIVE_MS);
      at = alongRoad(cameFrom, place, progress);
      heading = turnToward(heading, directionTo(at, alongRoad(cameFrom, place, progress + 0.01)), TANK_TURN * frameMs);
    }

    tank
      .setPosition(at.x, at.y)
      .setRotation(Math.atan2(heading.y, heading.x))
      .setScale(1.15 + 0.03 * wave(ageMs, 700));
  });
}

/** The island, its places, and the player's tank wherever the chart says it is. */
export function addOverworld(scene: Phaser.Scene, run: GameRun): void {
  addPainting(scene, (pen, dice) => paintOverworld(pen, dice, scene));

  new Sprite(scene, 'windmill', WINDMILL);
  const sails = new Sprite(scene, 'sails', { x: WINDMILL.x, y: WINDMILL.y - 20 });
  const ferry = new Sprite(scene, 'ferry', FERRY);
  onFrame(scene, (ageMs) => {
    sails.setRotation(ageMs / 1400);
    ferry.setY(FERRY.y + 2.5 * wave(ageMs, 2600)).setRotation(0.025 * wave(ageMs, 3400));
  });

  for (const site of SITES) addSite(scene, site, run.snapshot.context);
  addTank(scene, run);
}
