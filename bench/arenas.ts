import { RUN_LENGTH, roadsTo } from '../machines/expedition/roads.ts';
import { generateArena } from '../src/game/expedition/generate-arena.ts';
import { type Comparison, FRAME_MS, percentile } from './comparison.ts';

const RUNS = 20;

export async function arenas(): Promise<Comparison[]> {
  const roads = Array.from({ length: RUNS * RUN_LENGTH }, (_, index) =>
    roadsTo({ seed: Math.floor(index / RUN_LENGTH), rank: 1 }, 1 + (index % RUN_LENGTH)),
  ).flat();
  const times = roads.map((road) => {
    const began = performance.now();
    generateArena(road);
    return performance.now() - began;
  });

  return [
    {
      what: 'Generating an arena, 95th percentile / a 60 Hz frame',
      unit: 'ms',
      ours: percentile(times, 95),
      beside: FRAME_MS,
      atMost: 0.5,
    },
  ];
}
