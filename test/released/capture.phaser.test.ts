import { expect, test } from 'vitest';
import { gameMachine } from '../../machines/game.ts';
import { CAMPAIGN } from '../../src/game/levels/campaign.ts';
import { migrateCapture } from '../../src/page/migrate-capture.ts';
import { openTheatre } from '../support/theatre.ts';
import capture from './fixtures/0.1/capture.json';

test("a capture of a player's own map, paused with 6.43 s left, plays on from there", async () => {
  const theatre = await openTheatre();
  const { director } = theatre.direct(
    gameMachine,
    {},
    { input: { campaign: CAMPAIGN, seed: 9 }, migrate: migrateCapture },
  );
  const innermost = () => JSON.stringify(director.actor.getSnapshot().value);

  director.restore(capture as any);
  expect(innermost()).toMatch(/ownMap.*paused/);
  director.actor.send({ type: 'resume' });
  theatre.step(385);
  expect(director.actor.getSnapshot().context.battle.isOutOfTime).toBe(false);
  theatre.step(1);
  expect(director.actor.getSnapshot().context.battle.isOutOfTime).toBe(true);
  theatre.step(42);
  expect(director.actor.getSnapshot().context).toMatchObject({ tries: 2, lives: 4, prizes: ['gunnery-range'] });
});
