import { expect, test } from 'vitest';
import { createActor, SimulatedClock } from 'xstate';
import { gameMachine } from '../../machines/game.ts';
import { guardInputsOf } from '../../machines/guard-inputs.ts';
import { CAMPAIGN } from '../../src/game/levels/built-in.ts';
import { statesIn } from '../../src/kit/inspector/diagram/diagram.ts';
import { sampleSaveOf } from '../../src/page/inspector/sample-save.ts';
import { modelOptions } from '../model/game-model.ts';
import { inspectionOf } from '../support/inspection.ts';

/** Play cannot reach these within a search, so the way to them opens a save, as it does in the game's inspector. */
const isFar = (id: string) => /crossing|secret/.test(id);

function inspectGame({ opensASave = false } = {}) {
  const { input, samples } = modelOptions(CAMPAIGN);
  const actor = createActor(gameMachine, { input, clock: new SimulatedClock() }).start();
  // These lead to no state of their own, and would each multiply every search.
  const asides = { addBot: [], changeSeat: [], livesSet: [] };
  const saveOpened = opensASave ? [{ saved: sampleSaveOf(CAMPAIGN) }] : [];
  return inspectionOf(actor, {
    samples: { ...samples, ...asides, saveOpened },
    reduce: ({ context }) => guardInputsOf(context),
  });
}

test('every state of the game can be gone to, from the start, a level and the end', async () => {
  const ids = statesIn(inspectGame().diagram!.root).flatMap(({ id, type }) => (type === 'history' ? [] : id));

  for (const from of ['loading', 'campaign', 'end']) {
    for (const to of ids) {
      const inspection = inspectGame({ opensASave: isFar(to) });
      await inspection.goTo(from);
      await inspection.goTo(to);
      expect(inspection.view().active, `${from} to ${to}: ${inspection.notice()}`).toContain(to);
      inspection.destroy();
    }
  }
});

test('the path is the shortest, of real events and delays, and each is logged', async () => {
  const inspection = inspectGame();
  await inspection.goTo('gameOver');

  const death = 'died, after respawn';
  expect(inspection.notice()).toBe(`Arrived by 9 events: loaded, confirm, confirm, ${death}, ${death}, ${death}.`);
  expect(inspection.log().filter((line) => line.startsWith('inspector'))).toHaveLength(9);
  expect(inspection.actor.getSnapshot().context.lives).toBe(0);
});
