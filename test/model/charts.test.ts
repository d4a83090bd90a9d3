import { createModel, type Step } from 'finite-front/testing';
import { describe, expect, test } from 'vitest';
import { type AnyMachineSnapshot, type AnyStateMachine, StateMachine } from 'xstate';
import { BRAINS } from '../../machines/brains/index.ts';
import { type Campaign, levelsOf, miniGamesOf, placesOf, secretsOf } from '../../machines/campaign-data.ts';
import { DEVICES } from '../../machines/devices.ts';
import { type GameMachine, type GameSnapshot, gameMachine } from '../../machines/game.ts';
import { endingOf, isFreed } from '../../machines/progress.ts';
import { areShared, personWith } from '../../machines/seats.ts';
import { CAMPAIGN } from '../../src/game/levels/campaign.ts';
import { walkAll } from '../support/actor-driver.ts';
import { TWO_ISLANDS, TWO_REGIONS } from '../support/chart.ts';
import { IS_LONG, sweep } from '../support/sweep.ts';
import {
  type GameStep,
  INTO_A_RUN,
  isInSecret,
  isPlay,
  keepsExpeditionApart,
  keepsRunFinite,
  keepsSeatsAtTheStart,
  keepsWorkshopAtTheStart,
  modelOptions,
  takesSecretExit,
} from './game-model.ts';
import { expectFullCoverage } from './report.ts';

test('every machine in machines/ has a model here', () => {
  const modules = Object.values<object>(import.meta.glob('../../machines/**/*.ts', { eager: true }));
  const machines = modules
    .flatMap(Object.values)
    .flatMap((value) => (value?.constructor === Object ? Object.values(value) : value))
    .filter((value) => value instanceof StateMachine);
  expect(new Set(machines)).toEqual(new Set([gameMachine, ...Object.values(BRAINS), ...Object.values(DEVICES)]));
});

test.each(Object.values<AnyStateMachine>(BRAINS).map((brain) => [brain.id, brain] as const))(
  'the brain of the %s takes every transition, and never sticks',
  async (id, brain) => {
    const model = createModel(brain);
    model.checkChart();
    expectFullCoverage(`${id}, in Node`, await walkAll(model, brain));

    const strikes = (snapshot: AnyMachineSnapshot) =>
      Object.values<any>(snapshot.getMeta()).some(({ deed, rams }) => deed || rams);
    if (id !== 'target') model.checkGoal('a strike', strikes);
  },
);

test.each(Object.entries<AnyStateMachine>(DEVICES))(
  'the %s takes every transition, and can always come back to rest',
  async (id, device) => {
    const model = createModel(device);
    model.checkChart();
    expectFullCoverage(`${id}, in Node`, await walkAll(model, device));
    model.checkGoal('its first state', (snapshot) => snapshot.matches(device.config.initial));
  },
);

/**
 * These multiply the situations, and do the same at every stage. With the shipped campaign they are tried in the
 * first two. With the short campaign they are tried everywhere.
 */
function isAside({ event }: GameStep) {
  return ['failed', 'mapOpened', 'pause', 'openSettings', 'livesSet', 'restart', 'watch', 'replayOpened'].includes(
    event.type,
  );
}

function isTriedInTheLongCampaign(step: GameStep) {
  const { won, hasEndlessLives } = step.from.context;
  if (hasEndlessLives) return ['livesSet', 'died'].includes(step.event.type);
  if (isInSecret(step.from) && ['pause', 'restart'].includes(step.event.type)) return true;
  // Lives multiply them too, and are lost only as far as the second island's first two levels.
  const isLoss = step.event.type === 'died' || step.wait !== undefined;
  if (won.length > 21 && isLoss && step.from.matches({ play: { mode: { campaign: 'PLAYING' } } })) return false;
  return won.length < 2 || !isAside(step);
}

/**
 * Crossings and secrets would each multiply the situations, so they come last, and one after another: the ferry crosses
 * with every prize, and then the secrets are found and solved in order. The referee's walks take them at any time.
 */
function keepsExtrasForLast(step: GameStep) {
  const { from, event } = step;
  const { campaign, won, prizes, secrets, pickedLevel, hasEndlessLives } = from.context;
  if (event.type === 'sail')
    return !from.can(event) || (prizes.length === miniGamesOf(campaign).length && !hasEndlessLives);
  if (!takesSecretExit(step)) return true;

  const isNext = secretsOf(campaign)[secrets.length]?.foundIn === pickedLevel;
  return (
    isNext &&
    !hasEndlessLives &&
    won.length === levelsOf(campaign).length + secrets.length &&
    isFreed(from.context, campaign)
  );
}

/** Beyond the first level, or in the long form the first island, the asides are tried only in the states that it lacks. */
function isTriedInTheShortCampaign(step: GameStep) {
  const { from, event } = step;
  const { won, place, hasEndlessLives } = from.context;
  if (won.length <= sweep(0, 3) && !['quay', 'north'].includes(place)) return true;
  if (hasEndlessLives && event.type === 'livesSet') return true;
  if (['livesSet', 'mapOpened', 'replayOpened', 'openSettings'].includes(event.type)) return false;
  return !isAside(step) || place === 'cove' || from.matches('crossing') || from.matches({ map: 'revealing' });
}

/** To search the shipped one takes the longest. */
const CAMPAIGNS: [string, Campaign][] = [['a short campaign', TWO_ISLANDS]];
if (IS_LONG) CAMPAIGNS.push(['the shipped campaign', CAMPAIGN]);

describe.each(CAMPAIGNS)('with %s', (name, campaign) => {
  const options = modelOptions(campaign);
  const model = createModel(gameMachine, {
    ...options,
    // Any level that is reached can be picked, with any lives and prizes.
    limit: 100_000,
    pairs: campaign === TWO_ISLANDS,
    allows: (step) =>
      options.allows(step) &&
      keepsSeatsAtTheStart(step) &&
      keepsWorkshopAtTheStart(step) &&
      keepsExpeditionApart(step) &&
      keepsRunFinite(step) &&
      keepsExtrasForLast(step) &&
      (campaign === TWO_ISLANDS ? isTriedInTheShortCampaign(step) : isTriedInTheLongCampaign(step)),
  });

  /** These models never lead from a run back to the campaign. `expedition.test.ts` has those that do. */
  function checkGoal(
    goal: string,
    isReached: (snapshot: GameSnapshot) => boolean,
    using: (step: Step<GameMachine>) => boolean,
  ) {
    model.checkGoal(goal, (snapshot) => snapshot.context.run !== undefined || isReached(snapshot), {
      using: (step) => step.to.context.run === undefined && using(step),
    });
  }

  test('every state can be reached, and every transition can fire', () => model.checkChart());

  test('a real actor takes every transition', async () => {
    expectFullCoverage(`game, in Node, with ${name}`, await walkAll(model, gameMachine));
  });

  test.each<[string, (snapshot: GameSnapshot) => boolean]>([
    ['the title', (snapshot) => snapshot.matches('title')],
    ['a victory', (snapshot) => snapshot.matches('end') && endingOf(snapshot.context) === 'victory'],
    ['the final victory', (snapshot) => snapshot.matches('end') && endingOf(snapshot.context) === 'finalVictory'],
    ...placesOf(campaign).map(({ id }): [string, any] => [
      `the map at ${id}`,
      (snapshot: GameSnapshot) => snapshot.matches({ map: 'standing' }) && snapshot.context.place === id,
    ]),
  ])('from anywhere, play can reach %s', (goal, isReached) => checkGoal(goal, isReached, isPlay));

  test('a run with a life left can be won without losing a life or any progress', () => {
    checkGoal(
      'the final victory',
      ({ context }) => context.lives === 0 || endingOf(context) === 'finalVictory',
      (step) =>
        isPlay(step) &&
        step.event.type !== 'erase' &&
        step.to.context.lives >= step.from.context.lives &&
        step.to.context.won.length >= step.from.context.won.length,
    );
  });
});

test('two can play the short campaign to victory from anywhere, whenever a pad is unplugged', () => {
  const options = modelOptions(TWO_REGIONS);
  const seats = (['keys', 'pad1'] as const).map((device, id) => ({ id, ...personWith([], device) }));
  const model = createModel(gameMachine, {
    ...options,
    input: { ...options.input, seats },
    allows: (step) =>
      options.allows(step) &&
      keepsWorkshopAtTheStart(step) &&
      !INTO_A_RUN.includes(step.event.type) &&
      (IS_LONG || !['mapOpened', 'openWorkshop', 'edit', 'failed', 'saveOpened'].includes(step.event.type)) &&
      !['openJoin', 'leave', 'livesSet', 'openSettings', 'watch', 'replayOpened'].includes(step.event.type),
  });

  const isVictory = (snapshot: GameSnapshot) =>
    snapshot.matches('end') && endingOf(snapshot.context) === 'finalVictory';
  model.checkGoal('a victory of both', (snapshot) => isVictory(snapshot) && areShared(snapshot.context.seats), {
    using: isPlay,
  });
});
