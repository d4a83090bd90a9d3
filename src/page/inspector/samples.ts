import type { InspectorOptions } from 'finite-front/inspector';
import { levelsOf, placesOf } from '../../../machines/campaign-data.ts';
import { RUN_LENGTH } from '../../../machines/expedition/roads.ts';
import { offersOf } from '../../../machines/expedition/run.ts';
import type { GameMachine, GameSnapshot } from '../../../machines/game.ts';
import { progressOf } from '../../../machines/progress.ts';
import { peopleIn } from '../../../machines/seats.ts';
import { sampleRun } from '../../game/expedition/sample-run.ts';
import { levelWith, sketch } from '../../game/levels/sketch.ts';
import { sampleSaveOf } from './sample-save.ts';

const POINTS = 100;
const SMALLEST_MAP = levelWith({ name: 'Sample', goal: 'reachExit', seconds: 10, layout: sketch('P....E') });
const NEAR_THE_END = sampleRun(RUN_LENGTH - 1, 'roads');
const COURSE = { seed: NEAR_THE_END.seed, rank: NEAR_THE_END.rank };

function seatsOf({ context }: GameSnapshot): { seat: number }[] {
  return context.seats.map(({ id }) => ({ seat: id }));
}

/** The payloads that the inspector offers, and searches with. */
export const SAMPLES: InspectorOptions<GameMachine>['samples'] = {
  drive: ({ context }) => placesOf(context.campaign).map(({ id }) => ({ to: id })),
  pickLevel: ({ context }) => levelsOf(context.campaign).map(({ id }) => ({ id })),
  failed: [{ message: 'A test' }],
  livesSet: ({ context }) => [{ areEndless: !context.hasEndlessLives }],
  saveOpened: ({ context }) => [{ saved: progressOf(context) }, { saved: sampleSaveOf(context.campaign) }],
  join: [{ device: 'keys' }, { device: 'secondKeys' }],
  unplugged: ({ context }) => peopleIn(context.seats).map(({ device }) => ({ device })),
  changeSeat: seatsOf,
  leave: seatsOf,
  mapOpened: [{ level: SMALLEST_MAP }],
  test: [{ level: SMALLEST_MAP }],
  setOut: [{ course: COURSE }],
  runOpened: [{ course: COURSE }],
  // Any state takes it, and a run that could come at any time would multiply every search.
  runLoaded: (snapshot) =>
    snapshot.matches('expedition') ? [{ run: NEAR_THE_END, logbook: snapshot.context.logbook }] : [],
  pickUpgrade: ({ context: { run } }) => (run ? offersOf(run).map((id) => ({ id })) : []),
  pickRoad: [{ road: 0 }, { road: 1 }],
  won: [{}, { tookSecretExit: true }],
  scored: [
    { points: POINTS, by: 'star' },
    { points: POINTS, by: 'tank' },
  ],
};
