import {
  newRun,
  offersOf,
  type Run,
  stageOf,
  withRoad,
  withTryBegun,
  withUpgrade,
  withWin,
} from '../../../machines/expedition/run.ts';

/** A made-up run, which has won so many battles and come to that stage. It lost its third battle once. */
export function sampleRun(wins: number, stage: 'upgrade' | 'roads' | 'won'): Run {
  let run = newRun({ seed: 1, rank: 1 });

  while (run.legs.length < wins || stageOf(run) !== stage) {
    const [now, number] = [stageOf(run), run.legs.length];
    const tried = withTryBegun(number === 3 ? withTryBegun(run, 1) : run, 1);
    if (now === 'battle') run = withWin(tried, { seconds: 30 + 2 * number, points: 400 * number });
    else if (now === 'upgrade') run = withUpgrade(run, offersOf(run)[0] ?? 'spareTank');
    else if (now === 'roads' && number < wins) run = withRoad(run, number % 2 === 0 ? 0 : 1);
    else throw new Error(`No run is at "${stage}" after ${wins} wins.`);
  }
  return run;
}
