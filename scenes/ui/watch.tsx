import type { JSX } from 'preact';
import { capsFor } from '../../src/game/input/key-caps.ts';
import type { GameRun } from '../game-run.ts';

/** Opens the last battle's replay. It takes no focus, which Enter would follow: it has a key of its own. */
export function WatchButton({ run }: { run: GameRun }): JSX.Element {
  return (
    <button
      type="button"
      class="slab watch"
      tabIndex={-1}
      aria-label="Watch"
      onClick={() => run.send({ type: 'watch' })}
    >
      {capsFor(run.data.controls).watch.map((cap) => (
        <span key={cap} class="cap">
          {cap}
        </span>
      ))}
      Watch
    </button>
  );
}
