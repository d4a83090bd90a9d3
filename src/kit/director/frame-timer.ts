import type Phaser from 'phaser';

/**
 * Returns a function that says how long each frame really took. Phaser's own figure is smoothed, and
 * counts as a sixtieth of a second at most while the window lacks focus or has only just gained it.
 */
export function frameTimer({ loop }: Phaser.Game): (time: number, delta: number) => number {
  let lastTime: number | undefined;

  return (time, delta) => {
    const sinceLast = time - (lastTime ?? time);
    lastTime = time;

    const isSteppedByHand = time !== loop.now;
    if (isSteppedByHand) return delta;
    // Under a limit, the raw figure covers only the last of the browser's frames.
    return loop.hasFpsLimit ? Math.max(sinceLast, 0) : loop.rawDelta;
  };
}
