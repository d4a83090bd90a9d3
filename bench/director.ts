import { type Comparison, FRAME_MS, median, sideBySide } from './comparison.ts';
import { DIRECTOR, type Rig } from './rig.ts';

const LIVE_ROUNDS = 80;

export function switching(rig: Rig): Promise<Comparison[]> {
  return rig.withPage(DIRECTOR, async (page) => {
    const frames: Record<'director' | 'hand', number[]> = { director: [], hand: [] };
    const live = (way: 'director' | 'hand') => async (): Promise<number> => {
      // Events fall at all times between two frames, and at the same ones for both.
      const delayMs = frames[way].length % 14;
      const timing = await page.evaluate(([by, delay]) => window.bench.switchLive(by, delay), [way, delayMs] as const);
      frames[way].push(timing.frames);
      return timing.ms;
    };
    const stepped = (isFurnished: boolean): ReturnType<typeof sideBySide> =>
      sideBySide(61, {
        ours: () => page.evaluate((furnished) => window.bench.switchStepped('director', furnished), isFurnished),
        beside: () => page.evaluate((furnished) => window.bench.switchStepped('hand', furnished), isFurnished),
      });

    const time = await sideBySide(LIVE_ROUNDS, { ours: live('director'), beside: live('hand') });
    return [
      {
        what: 'Event to new scene: frames / by hand',
        unit: '',
        ours: median(frames.director),
        beside: median(frames.hand),
        atMost: 1,
      },
      { what: 'Event to new scene: time / by hand', unit: 'ms', ...time, atMost: 1.1 },
      { what: '  the work alone / by hand', unit: 'ms', ...(await stepped(true)), atMost: 1.1 },
      { what: '  the work alone, empty scenes / by hand', unit: 'ms', ...(await stepped(false)) },
    ];
  });
}

export function idling(rig: Rig): Promise<Comparison[]> {
  return rig.withPage(DIRECTOR, async (page) => {
    const cost = (screens: number) => async (): Promise<number> =>
      1000 * (await page.evaluate((count) => window.bench.idle(count), screens));
    const costs = await sideBySide(21, { ours: cost(1000), beside: cost(10) });

    return [
      { what: 'Director in a quiet frame: 1,000 screens / 10', unit: 'µs', ...costs, atMost: 1.1 },
      {
        what: 'Director in a quiet frame / a 60 Hz frame',
        unit: 'µs',
        ours: costs.ours,
        beside: 1000 * FRAME_MS,
        atMost: 0.001,
      },
    ];
  });
}
