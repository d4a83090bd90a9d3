import Phaser from 'phaser';
import { findPlace, islandOf, numberOf, type Place } from '../../machines/campaign-data.ts';
import { currentPlace, type GameContext } from '../../machines/context.ts';
import { DRIVE_MS } from '../../machines/map.ts';
import { isCleared, isOpen } from '../../machines/progress.ts';
import { findLevel } from '../../src/game/levels/built-in.ts';
import { isBoss } from '../../src/game/world/tank-kinds.ts';
import { directionTo, turnToward, type Vector } from '../../src/game/world/vector.ts';
import { onFrame, wave } from '../art/animate.ts';
import { COLOURS, hex } from '../art/colours.ts';
import { paintIsland } from '../art/island/paint-island.ts';
import { alongRoad, roadsInView } from '../art/island/roads.ts';
import { FERRY, WINDMILL } from '../art/island/scenery.ts';
import { addPainting } from '../art/painting.ts';
import { PRIZES } from '../art/prizes.ts';
import type { SpriteName } from '../art/sprite-names.ts';
import { Sprite } from '../art/sprites.ts';
import { addText } from '../art/text.ts';
import type { GameRun } from '../game-run.ts';

export const PLACE_RADIUS = 34;
/** In radians a millisecond. */
const TANK_TURN = 0.016;

const RIMS: Readonly<Record<Place['kind'], string>> = {
  region: COLOURS.red,
  miniGame: COLOURS.gold,
  crossroads: COLOURS.sandShade,
  exit: COLOURS.blue,
};

/** A region shows its boss. */
function iconOf(place: Place): SpriteName {
  if (place.kind === 'miniGame') return PRIZES[place.prize].icon;
  if (place.kind !== 'region') return place.kind === 'exit' ? 'ferry' : 'tent';

  const boss = place.levels.flatMap(({ id }) => findLevel(id).layout.enemies).find(({ kind }) => isBoss(kind));
  return boss ? `${boss.kind}-hull` : 'star';
}

function addPlace(scene: Phaser.Scene, place: Place, context: GameContext): void {
  const { x, y } = place.at;
  const isDone = place.kind === 'region' ? isCleared(context, place) : context.prizes.includes(place.id);
  const canReach = isOpen(context, place);

  if (place.kind === 'region' && canReach && !isDone) {
    const ring = new Sprite(scene, 'ring', place.at);
    onFrame(scene, (ageMs) => ring.magnify(1.1 + 0.9 * ((ageMs / 1300) % 1)).setAlpha(1 - ((ageMs / 1300) % 1)));
  }

  scene.add
    .graphics()
    .fillStyle(hex(COLOURS.ink))
    .fillCircle(x, y + 3, PLACE_RADIUS + 3)
    .fillStyle(hex(canReach ? (isDone ? COLOURS.green : RIMS[place.kind]) : COLOURS.steel))
    .fillCircle(x, y, PLACE_RADIUS)
    .fillStyle(hex(canReach ? COLOURS.cream : COLOURS.slate))
    .fillCircle(x, y, PLACE_RADIUS - 6);

  const mark = new Sprite(scene, canReach ? iconOf(place) : 'lock', place.at);
  mark.magnify(Math.min(48 / mark.displayWidth, 1.1));
  if (isDone) new Sprite(scene, 'flag', { x: x + 30, y: y - 22 });
  addText(scene, place.name, { x, y: y + 53, size: 21, face: 'outlined' });
}

/** On each road that leads from where the player can go to where they cannot yet, with the win that clears it. */
function addBarriers(scene: Phaser.Scene, context: GameContext): void {
  for (const [from, to] of roadsInView(context)) {
    if (!isOpen(context, from) || isOpen(context, to) || !to.opensAfter) continue;

    // On a road that climbs, it keeps clear of the name under the place above.
    const climbs = from.at.y - to.at.y > 150;
    const at = alongRoad(from, to, climbs ? 0.34 : 0.66);
    new Sprite(scene, 'barrier', at);
    addText(scene, `Win ${numberOf(context.campaign, to.opensAfter)}`, {
      x: at.x,
      y: at.y - 30,
      size: 18,
      face: 'outlined',
    });
  }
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
    const { context } = run.snapshot;
    const [cameFrom, place] = [findPlace(context.campaign, context.cameFrom), currentPlace(context)];
    const msLeft = run.clock.timeLeft('map.driving');
    let { at } = place;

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
export function addIsland(scene: Phaser.Scene, run: GameRun): void {
  addPainting(scene, (pen, random) => paintIsland(pen, random, scene, run.snapshot.context));

  new Sprite(scene, 'windmill', WINDMILL);
  const sails = new Sprite(scene, 'sails', { x: WINDMILL.x, y: WINDMILL.y - 20 });
  const ferry = new Sprite(scene, 'ferry', FERRY);
  onFrame(scene, (ageMs) => {
    sails.setRotation(ageMs / 1400);
    ferry.setY(FERRY.y + 2.5 * wave(ageMs, 2600)).setRotation(0.025 * wave(ageMs, 3400));
  });

  addBarriers(scene, run.snapshot.context);
  const { context } = run.snapshot;
  for (const place of islandOf(context.campaign, context.place).places) addPlace(scene, place, context);
  addTank(scene, run);
}
