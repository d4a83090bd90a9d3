import { expect, test } from 'vitest';
import { createActor, SimulatedClock } from 'xstate';
import { gameMachine } from '../../machines/game.ts';
import { CAMPAIGN } from '../../src/game/levels/campaign.ts';
import { statesIn } from '../../src/kit/inspector/diagram/diagram.ts';
import { SAMPLES } from '../../src/page/inspector/samples.ts';
import { searchKeyOf } from '../../src/page/inspector/search-key.ts';
import { inspectionOf } from '../support/inspection.ts';
import { IS_LONG, sweep } from '../support/sweep.ts';

/** As the game's inspector searches. */
function inspectGame() {
  const actor = createActor(gameMachine, { input: { campaign: CAMPAIGN, seed: 1 }, clock: new SimulatedClock() });
  return inspectionOf(actor.start(), { samples: SAMPLES, reduce: searchKeyOf } as any);
}

/** Each of these takes seconds to find. */
const isDeep = (id: string) => /revealing|miniGame\.(FINISHED|LOST)|matchOver|gameOver/.test(id);

test.each(sweep(['loading'], ['loading', 'campaign', 'end']))('every state can be gone to from %s', async (from) => {
  const ids = statesIn(inspectGame().diagram!.root).flatMap(({ id, type }) => (type === 'history' ? [] : id));

  for (const to of ids.filter((id) => IS_LONG || !isDeep(id))) {
    const inspection = inspectGame();
    await inspection.goTo(from);
    await inspection.goTo(to);
    expect(inspection.view().active, `${from} to ${to}: ${inspection.notice()}`).toContain(to);
    inspection.destroy();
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
