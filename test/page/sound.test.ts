import { expect, test } from 'vitest';
import { createActor, SimulatedClock } from 'xstate';
import { gameMachine } from '../../machines/game.ts';
import { CAMPAIGN } from '../../src/game/levels/campaign.ts';
import { startingAt } from '../../src/kit/chart/starting-point.ts';
import { StateIndex } from '../../src/kit/chart/state-path.ts';
import { readAddress } from '../../src/page/address.ts';
import { trackFor } from '../../src/page/connect-sound.ts';

test.each([
  ['screen=title', 'menu'],
  ['screen=map', 'menu'],
  ['level=1-2', 'meadow'],
  ['level=2-1', 'desert'],
  ['level=3-4&screen=pause', 'snow'],
  ['level=4-1', 'night'],
  ['level=2-5', 'boss'],
  ['miniGame=star-rink', 'fair'],
  ['screen=gameOver', undefined],
])('the music at ?%s is %s', (query, track) => {
  const machine = startingAt(gameMachine, new StateIndex(gameMachine), readAddress(query).playtest);
  const actor = createActor(machine, { input: { campaign: CAMPAIGN, seed: 1 }, clock: new SimulatedClock() });
  expect(trackFor(actor.getSnapshot())).toBe(track);
});
