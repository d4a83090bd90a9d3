import type { Showing } from '../../src/game/replay/battle-feed.ts';
import type { Playback } from '../../src/game/replay/playback.ts';
import type { Vector } from '../../src/game/world/vector.ts';
import type { WorldEvent } from '../../src/game/world/world.ts';
import { tilesToPixels } from '../art/arena/arena-space.ts';
import type { ArenaView } from '../art/arena/arena-view.ts';
import { landingsIn } from '../art/arena/staging/cues.ts';
import type { GameRun } from '../game-run.ts';
import { playEvent } from './sounds.ts';

/** Puts a battle on the feed for the length of a run. Returns a way to have what a tick brought seen and heard. */
export function showBattle(
  run: GameRun,
  playback: Playback,
  view: ArenaView,
  edit?: Showing['edit'],
): (events: readonly WorldEvent[]) => void {
  const { battleFeed, speaker } = run.data;

  function placeOf(point: Vector): Vector {
    const [{ x, y }, { width, height }] = [view.camera.toScreen(tilesToPixels(point)), view.camera.screen];
    return { x: x / width, y: y / height };
  }

  run.onEnd(
    battleFeed.show({
      get world() {
        return playback.world;
      },
      get replay() {
        return playback.replay;
      },
      placeOf,
      edit,
    }),
  );

  let tickShown = playback.world.tick;
  return (events) => {
    view.show(playback.world, events);
    battleFeed.publish(events);
    for (const event of events) playEvent(speaker, event, placeOf(event.at).x);

    for (const { at } of landingsIn(playback.world, tickShown)) {
      view.staging.land(at);
      speaker.play('roar');
    }
    tickShown = playback.world.tick;
  };
}
