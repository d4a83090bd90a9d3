import type { Page } from 'playwright-core';

const MARK = 'frame begins';

interface Trace {
  /** `tts` is the thread's own clock in microseconds, which runs only while the thread does. */
  readonly traceEvents: readonly { readonly tts?: number; readonly args?: { data?: { message?: string } } }[];
}

/**
 * The processor time of the page's main thread in each frame, in milliseconds, from one frame's start to the next's. That
 * takes in what the browser does after the game's own code: styles, layout, the canvas's deferred painting and collecting
 * garbage. Each frame is one tick, however long it takes, so the same frames are measured on any machine.
 *
 * `goesOn` is an expression, which is asked before each frame, and may read its number as `frame`.
 */
export async function workOfFrames(page: Page, goesOn: string, { draws = true } = {}): Promise<number[]> {
  const browser = page.context().browser();
  await browser?.startTracing(page, { categories: ['devtools.timeline'] });
  await page.evaluate(`(async () => {
    finiteFront.step(0);
    for (let frame = 0; ; frame++) {
      await new Promise(requestAnimationFrame);
      console.timeStamp('${MARK}');
      if (!(${goesOn})) return;
      ${draws ? 'finiteFront.step(1)' : 'finiteFront.game.headlessStep(0, 1000 / 60)'};
    }
  })()`);

  const { traceEvents }: Trace = JSON.parse(String(await browser?.stopTracing()));
  const starts = traceEvents
    .flatMap(({ tts, args }) => (args?.data?.message === MARK && tts !== undefined ? tts / 1000 : []))
    .sort((a, b) => a - b);
  if (starts.length < 2) throw new Error("The browser's trace does not give the thread's time.");
  return starts.slice(1).map((end, frame) => end - (starts[frame] ?? end));
}
