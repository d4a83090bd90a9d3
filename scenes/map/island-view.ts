import Phaser from 'phaser';
import { findPlace, islandOf, numberOf, type Place, type Secret, secretsOf } from '../../machines/campaign-data.ts';
import { currentIsland, currentPlace, type GameContext } from '../../machines/context.ts';
import { DRIVE_MS } from '../../machines/map.ts';
import { isCleared, islandAhead, isOpen } from '../../machines/progress.ts';
import { teamOf } from '../../machines/seats.ts';
import { findLevel } from '../../src/game/levels/built-in.ts';
import { isBoss } from '../../src/game/world/tank-kinds.ts';
import { directionTo, turnToward, type Vector, ZERO } from '../../src/game/world/vector.ts';
import { onFrame, wave } from '../art/animate.ts';
import { COLOURS, hex } from '../art/colours.ts';
import type { IslandCamera } from '../art/island/island-camera.ts';
import { addIslandGround } from '../art/island/island-ground.ts';
import { alongRoad, roadsOf } from '../art/island/roads.ts';
import { spriteOf } from '../art/liveries.ts';
import { PRIZES } from '../art/prizes.ts';
import { prefersReducedMotion } from '../art/reduced-motion.ts';
import { roomFor } from '../art/screen.ts';
import type { SpriteName } from '../art/sprite-names.ts';
import { Sprite } from '../art/sprites.ts';
import type { GameRun } from '../game-run.ts';
import { knownCampaign } from './known-campaign.ts';
import { addMovingScenery } from './moving-scenery.ts';
import { addTrail, riseOf } from './secret-trail.ts';
import { labelOf, type Stage } from './stage.ts';

export const PLACE_RADIUS = 34;
/** In radians a millisecond. */
const TANK_TURN = 0.016;

const RIMS: Readonly<Record<Place['kind'], string>> = {
  region: COLOURS.red,
  miniGame: COLOURS.gold,
  secret: COLOURS.violet,
  crossroads: COLOURS.sandShade,
  exit: COLOURS.blue,
};

/** A region shows its boss. */
function iconOf(place: Place): SpriteName {
  if (place.kind === 'miniGame') return PRIZES[place.prize].icon;
  if (place.kind === 'secret') return 'secret-key';
  if (place.kind !== 'region') return place.kind === 'exit' ? 'ferry' : 'tent';

  const boss = place.levels.flatMap(({ id }) => findLevel(id).layout.enemies).find(({ kind }) => isBoss(kind));
  return boss ? `${boss.kind}-hull` : 'star';
}

function isDoneAt(place: Place, context: GameContext): boolean {
  if (place.kind === 'region') return isCleared(context, place);
  return place.kind === 'secret' ? context.won.includes(place.level.id) : context.prizes.includes(place.id);
}

function addPlace(stage: Stage, place: Place, context: GameContext): void {
  const { scene, add } = stage;
  const at = stage.camera.show(place.at);
  const { x, y } = at;
  const isDone = isDoneAt(place, context);
  const canReach = isOpen(context, place);
  const isToPlay = (place.kind === 'region' || place.kind === 'secret') && canReach && !isDone;

  if (isToPlay || (place.kind === 'exit' && islandAhead(context))) {
    const ring = add(new Sprite(scene, 'ring', at));
    stage.onFrame((ageMs) => ring.magnify(1.1 + 0.9 * ((ageMs / 1300) % 1)).setAlpha(1 - ((ageMs / 1300) % 1)));
  }

  add(scene.add.graphics())
    .fillStyle(hex(COLOURS.ink))
    .fillCircle(x, y + 3, PLACE_RADIUS + 3)
    .fillStyle(hex(canReach ? (isDone ? COLOURS.green : RIMS[place.kind]) : COLOURS.steel))
    .fillCircle(x, y, PLACE_RADIUS)
    .fillStyle(hex(canReach ? COLOURS.cream : COLOURS.slate))
    .fillCircle(x, y, PLACE_RADIUS - 6);

  const mark = add(new Sprite(scene, canReach ? iconOf(place) : 'lock', at));
  mark.magnify(Math.min(48 / mark.displayWidth, 1.1));
  if (isDone) add(new Sprite(scene, 'flag', { x: x + 30, y: y - 22 }));
  add(labelOf(stage, place.name, { x, y: y + 37 }, 21).setOrigin(0.5, 0));
}

/** It grows out of its islet, once the trail has reached it. */
function addSecret(stage: Stage, run: GameRun, secret: Secret): void {
  const { x, y } = stage.camera.show(secret.at);
  addTrail(stage, run, secret);
  const group = stage.add(stage.scene.add.container());

  function add<TObject extends Phaser.GameObjects.GameObject>(object: TObject): TObject {
    group.add(object);
    return object;
  }
  addPlace({ ...stage, add }, secret, run.snapshot.context);
  stage.onFrame(() => {
    const size = riseOf(run, secret, 1);
    group.setScale(size).setPosition(x * (1 - size), y * (1 - size));
  });
}

/** On each road that leads from where the player can go to where they cannot yet, with the win that clears it. */
function addBarriers(stage: Stage, context: GameContext): void {
  const { scene, camera, add } = stage;

  for (const [from, to] of roadsOf(currentIsland(context))) {
    if (!isOpen(context, from) || isOpen(context, to) || !to.opensAfter) continue;

    // On a road that climbs, it keeps clear of the name under the place above.
    const climbs = camera.show(from.at).y - camera.show(to.at).y > (camera.screen.isUpright ? 100 : 150);
    const at = camera.show(alongRoad(from, to, climbs ? 0.34 : 0.66));
    add(new Sprite(scene, 'barrier', at));
    const words = `Win ${numberOf(context.campaign, to.opensAfter)}`;
    if (climbs && camera.screen.isUpright) add(labelOf(stage, words, { x: at.x + 28, y: at.y }, 18).setOrigin(0, 0.5));
    else add(labelOf(stage, words, { x: at.x, y: at.y - 15 }, 18).setOrigin(0.5, 1));
  }
}

/** Friends park side by side, and smaller. */
const FORMATIONS: readonly (readonly Vector[])[] = [
  [{ x: 0, y: 0 }],
  [
    { x: 0, y: -18 },
    { x: 0, y: 18 },
  ],
  [
    { x: 18, y: 0 },
    { x: -18, y: -18 },
    { x: -18, y: 18 },
  ],
  [
    { x: 19, y: -18 },
    { x: 19, y: 18 },
    { x: -19, y: -18 },
    { x: -19, y: 18 },
  ],
];

function addTanks({ scene, camera, add, onFrame }: Stage, run: GameRun): void {
  const team = teamOf(run.snapshot.context.seats);
  const parts = team.map((id, index) => {
    const { x, y } = FORMATIONS[team.length - 1]?.[index] ?? ZERO;
    const sprites = [
      new Sprite(scene, 'shadow', { x: 2, y: 4 }),
      new Sprite(scene, spriteOf(id, 'hull')),
      new Sprite(scene, spriteOf(id, 'turret')),
    ];
    return scene.add.container(x, y, sprites).setScale(team.length > 1 ? 0.82 : 1);
  });
  const tank = add(scene.add.container(0, 0, parts));
  let heading: Vector = camera.screen.isUpright ? { x: 0, y: -1 } : { x: 1, y: 0 };

  onFrame((ageMs, frameMs) => {
    const { context } = run.snapshot;
    const [cameFrom, place] = [findPlace(context.campaign, context.cameFrom), currentPlace(context)];
    const msLeft = run.clock.timeLeft('map.driving');
    let at = camera.show(place.at);

    if (msLeft !== undefined) {
      const progress = Phaser.Math.Easing.Sine.InOut(1 - msLeft / DRIVE_MS);
      const ahead = camera.show(alongRoad(cameFrom, place, progress + 0.01));
      at = camera.show(alongRoad(cameFrom, place, progress));
      heading = turnToward(heading, directionTo(at, ahead), TANK_TURN * frameMs);
    }

    tank
      .setPosition(at.x, at.y)
      .setRotation(Math.atan2(heading.y, heading.x))
      .setScale(1.15 + 0.03 * wave(ageMs, 700));
  });
}

/** The island, its places, and the players' tanks wherever the chart says they are. Returns a way to ask how it is shown. */
export function addIsland(scene: Phaser.Scene, run: GameRun): () => IslandCamera | undefined {
  const { context } = run.snapshot;
  const island = islandOf(knownCampaign(context), context.place);
  const objects = scene.add.container();
  const stops: (() => void)[] = [];
  let shownBy: IslandCamera | undefined;

  addIslandGround(scene, context, {
    roomIn: () => roomFor(scene, 'island'),
    onFit(camera, root) {
      shownBy = camera;
      for (const stop of stops.splice(0)) stop();
      root.add(objects.removeAll(true));

      const stage: Stage = {
        scene,
        camera,
        add(object) {
          objects.add(object);
          return object;
        },
        onFrame: (draw) =>
          void stops.push(onFrame(scene, (ageMs, frameMs) => draw(prefersReducedMotion() ? 0 : ageMs, frameMs))),
      };
      addMovingScenery(stage, context);
      addBarriers(stage, context);
      for (const secret of secretsOf(island)) addSecret(stage, run, secret);
      for (const place of island.places) if (place.kind !== 'secret') addPlace(stage, place, context);
      addTanks(stage, run);
    },
  });
  return () => shownBy;
}
