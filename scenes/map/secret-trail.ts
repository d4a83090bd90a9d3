import Phaser from 'phaser';
import { findPlace, neighboursOf, type Secret } from '../../machines/campaign-data.ts';
import { REVEAL_MS } from '../../machines/map.ts';
import { distance } from '../../src/game/world/vector.ts';
import { alongRoad } from '../art/island/roads.ts';
import { prefersReducedMotion } from '../art/reduced-motion.ts';
import { Sprite } from '../art/sprites.ts';
import type { GameRun } from '../game-run.ts';
import type { Stage } from './stage.ts';

const STRIDE = 27;
/** The parts of the reveal that the stones take to be laid, and that one takes to rise. */
const [LAYING, RISING] = [0.7, 0.18];

/** How far a thing has risen that lies so far along a secret's trail. Only the latest found is ever under 1. */
export function riseOf({ snapshot, clock }: GameRun, { id }: Secret, along: number): number {
  const msLeft = snapshot.context.secrets.at(-1) === id ? clock.timeLeft('map.revealing') : undefined;
  if (msLeft === undefined) return 1;

  const risen = Phaser.Math.Clamp((1 - msLeft / REVEAL_MS - along * LAYING) / RISING, 0, 1);
  return prefersReducedMotion() ? Math.ceil(risen) : Phaser.Math.Easing.Back.Out(risen);
}

/** The stepping stones that lead to a secret. */
export function addTrail({ scene, camera, add, onFrame }: Stage, run: GameRun, secret: Secret): void {
  const { campaign } = run.snapshot.context;

  for (const from of neighboursOf(campaign, secret.id).map((id) => findPlace(campaign, id))) {
    const count = Math.round(distance(camera.show(from.at), camera.show(secret.at)) / STRIDE);
    const stones = Array.from({ length: Math.max(count - 1, 0) }, (_, index) => {
      const along = (index + 1) / count;
      return { along, stone: add(new Sprite(scene, 'stepping-stone', camera.show(alongRoad(from, secret, along)))) };
    });
    onFrame(() => {
      for (const { along, stone } of stones) stone.magnify(riseOf(run, secret, along));
    });
  }
}
