import type Phaser from 'phaser';
import { OPENING_TICKS, type World } from '../../src/game/world/world.ts';
import { type GameRun, onPress } from '../game-run.ts';
import { addLayer } from '../ui/layer.ts';
import { WatchButton } from '../ui/watch.tsx';

/** Offers the replay with a battle's result. A loss is soon gone, so it is offered while the next try opens too. */
export function addWatchButton(scene: Phaser.Scene, run: GameRun, world: World): void {
  const isAnotherTry = run.data.battleFeed.toWatch?.setup.level === world.level;
  const isOffered = (): boolean => !run.snapshot.hasTag('playing') || (isAnotherTry && world.tick < OPENING_TICKS);

  onPress(run, 'watch', () => isOffered() && run.send({ type: 'watch' }));
  addLayer(scene, run, () => isOffered() && <WatchButton run={run} />);
}
