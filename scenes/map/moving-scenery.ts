import { currentIsland, type GameContext } from '../../machines/context.ts';
import { islandAhead } from '../../machines/progress.ts';
import type { Vector } from '../../src/game/world/vector.ts';
import { wave } from '../art/animate.ts';
import { COLOURS } from '../art/colours.ts';
import { geographyOf } from '../art/island/geographies.ts';
import { craterOf } from '../art/island/volcano.ts';
import { Sprite } from '../art/sprites.ts';
import { labelOf, type Stage } from './stage.ts';

const PUFFS = 5;
const PUFF_MS = 4200;

function addWindmill({ scene, add, onFrame }: Stage, at: Vector): void {
  add(new Sprite(scene, 'windmill', at));
  const sails = add(new Sprite(scene, 'sails', { x: at.x, y: at.y - 20 }));
  onFrame((ageMs) => sails.setRotation(ageMs / 1400));
}

function addSmoke({ scene, add, onFrame }: Stage, { x, y }: Vector): void {
  const puffs = Array.from({ length: PUFFS }, () => add(new Sprite(scene, 'smoke')));

  onFrame((ageMs) => {
    for (const [index, puff] of puffs.entries()) {
      const age = (ageMs / PUFF_MS + index / PUFFS) % 1;
      puff
        .setPosition(x + 110 * age ** 2, y - 6 - 48 * Math.sqrt(age))
        .magnify(0.6 + 1.2 * age)
        .setAlpha(Math.min(8 * age, 0.9, 2.5 * (1 - age)));
    }
  });
}

/** While there is an island to free beyond the sea, the ferry says so. */
function addFerry(stage: Stage, berth: Vector, context: GameContext): void {
  const ferry = stage.add(new Sprite(stage.scene, 'ferry', berth));
  stage.onFrame((ageMs) => ferry.setY(berth.y + 2.5 * wave(ageMs, 2600)).setRotation(0.025 * wave(ageMs, 3400)));

  const ahead = islandAhead(context);
  if (!ahead) return;
  const { isUpright } = stage.camera.screen;
  const at = isUpright ? { x: berth.x + 150, y: berth.y + 42 } : { x: berth.x + 12, y: berth.y - 46 };
  stage.add(labelOf(stage, `To\n${ahead.name}!`, at, 21).setOrigin(0.5, 1).setAlign('center').setColor(COLOURS.gold));
}

export function addMovingScenery(stage: Stage, context: GameContext): void {
  const { camera } = stage;
  const { windmill, volcano, ferry } = geographyOf(currentIsland(context));

  if (windmill) addWindmill(stage, camera.show(windmill));
  if (volcano) addSmoke(stage, craterOf(camera.show(volcano)));
  addFerry(stage, camera.show(ferry), context);
}
