import { createModel } from 'finite-front/testing';
import { describe, expect, test } from 'vitest';
import { RUN_LENGTH } from '../../machines/expedition/roads.ts';
import { stageOf, winsOf } from '../../machines/expedition/run.ts';
import { type GameSnapshot, gameMachine } from '../../machines/game.ts';
import { progressOf } from '../../machines/progress.ts';
import { personWith } from '../../machines/seats.ts';
import { TWO_REGIONS } from '../support/chart.ts';
import { sweep } from '../support/sweep.ts';
import { type GameStep, INTO_A_RUN, isOnExpedition, isPlay, keepsRunFinite, modelOptions } from './game-model.ts';

const PAIR = (['keys', 'pad1'] as const).map((device, id) => ({ id, ...personWith([], device) }));
const ASIDES = 'pause failed unplugged watch replayOpened'.split(' ');
const LAST_WITH_ASIDES = sweep(2, RUN_LENGTH + 1);

/** Every road, with any lives, from the title. Of the rest of the game, only the way to the map and back. */
function staysNearTheRun({ from, event }: GameStep) {
  if (['mapOpened', 'livesSet', 'leave'].includes(event.type)) return false;
  if (ASIDES.includes(event.type) && (from.context.run?.legs.length ?? 0) > LAST_WITH_ASIDES) return false;
  if (isOnExpedition(from)) return true;
  if (event.type === 'confirm') return !from.matches('map');
  return [...INTO_A_RUN, 'loaded', 'back', 'join'].includes(event.type);
}

describe.each([
  ['alone', []],
  ['with two', PAIR],
])('on an expedition, %s', (_name, seats) => {
  const options = modelOptions(TWO_REGIONS);
  const model = createModel(gameMachine, {
    ...options,
    input: { ...options.input, seats },
    allows: (step) => options.allows(step) && keepsRunFinite(step) && staysNearTheRun(step),
  });

  test.each<[string, (snapshot: GameSnapshot) => boolean]>([
    ['the camp', (snapshot) => snapshot.matches({ expedition: { camp: 'menu' } })],
    ["the campaign's map", (snapshot) => snapshot.matches('map')],
    [
      'a won run',
      (snapshot) => snapshot.matches({ expedition: 'summary' }) && stageOf(snapshot.context.run!) === 'won',
    ],
    ['a battle past the last boss', ({ context }) => (context.run?.legs.length ?? 0) > RUN_LENGTH],
  ])('from anywhere, play can reach %s', (goal, isReached) => model.checkGoal(goal, isReached, { using: isPlay }));

  test('every run can be played to its summary, with no need to give it up', () => {
    model.checkGoal('its summary', (snapshot) => !snapshot.context.run || snapshot.matches({ expedition: 'summary' }), {
      using: (step) => isPlay(step) && step.event.type !== 'setOut',
    });
  });

  test("only a win or a pick gives a life back, and the campaign's progress never changes", () => {
    const steps = model.walks().flatMap((walk) => walk.steps);
    expect(steps.some(({ to }) => to.matches({ play: { mode: { leg: 'LOST' } } }))).toBe(true);

    for (const { from, event, to } of steps) {
      const [before, after] = [from.context.run, to.context.run];
      expect(progressOf(to.context)).toEqual(progressOf(from.context));
      if (before && after && after.lives > before.lives && winsOf(after) === winsOf(before))
        expect(['setOut', 'runLoaded', 'pickUpgrade']).toContain(event.type);
    }
  });
});
