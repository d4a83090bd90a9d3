import type { Driver } from 'finite-front/testing';
import { expect } from 'vitest';
import { essenceOf } from '../../machines/essence.ts';
import type { GameMachine, GameSnapshot } from '../../machines/game.ts';
import { currentLevel } from '../../machines/progress.ts';
import { findLevel, findSite } from '../../src/game/levels/overworld.ts';
import { distance } from '../../src/game/world/vector.ts';
import type { GamePage } from '../support/game-page.ts';
import { isPaused } from './game-model.ts';

/** A canvas under a curtain, or with no scene drawing, has only one. */
const FEWEST_COLOURS = 8;

/** What must be running, and what the player must see, in each state. */
export function sightsIn(game: GamePage): Driver<GameMachine>['states'] {
  async function sees(...words: (string | RegExp)[]) {
    const matchers = words.map((word) => (typeof word === 'string' ? word : expect.stringMatching(word)));
    expect(await game.texts()).toEqual(expect.arrayContaining(matchers));
  }

  async function seesNo(words: RegExp) {
    expect(await game.texts()).not.toContainEqual(expect.stringMatching(words));
  }

  async function isOn(screen: string, scene: string, expected: GameSnapshot) {
    const top = isPaused(expected) ? ['pause', [scene, 'play.mode.paused']] : [screen, [scene]];
    expect([await game.screen(), await game.scenes()]).toEqual(top);
    expect(essenceOf(await game.context())).toEqual(essenceOf(expected.context));
    expect(await game.coloursInView()).toBeGreaterThanOrEqual(FEWEST_COLOURS);
    expect(game.problems).toEqual([]);
  }

  async function seesStatus({ context }: GameSnapshot) {
    await sees(String(context.lives), (await game.context()).score.toLocaleString('en'));
  }

  async function tankToPlace({ context }: GameSnapshot) {
    return distance(await game.placeOf('player-hull'), findSite(context.place).at);
  }

  return {
    async loading(state) {
      await isOn('loading', 'loading', state);
      await sees('Rolling out…');
    },
    async title(state) {
      await isOn('title', 'title', state);
      await sees(...(essenceOf(state.context).isUnderWay ? ['Continue', 'New game'] : ['Play']));
    },

    async map(state) {
      await isOn('map', 'map', state);
      await seesStatus(state);
      // Once on the map, and once on the card.
      const { name } = findSite(state.context.place);
      expect((await game.texts()).filter((text) => text === name)).toHaveLength(2);
    },
    'map.standing': async (state) => expect(await tankToPlace(state)).toBeLessThan(1),
    'map.driving': async (state) => expect(await tankToPlace(state)).toBeGreaterThan(100),

    play: (state) => state.context.ownMap || seesStatus(state),
    async 'play.stage.level'(state) {
      const { id, name } = findLevel(currentLevel(state.context).id);
      await isOn('level', 'play.stage.level', state);
      await sees(`${id}  ${name}`);
    },
    async 'play.stage.level.PLAYING'() {
      await sees(/^\d:(?!00)\d\d$|^[1-9]:00$/);
      await seesNo(/points {2}·|li(fe|ves)( left)?$/);
      expect((await game.world()).outcome).toBe('undecided');
    },
    'play.stage.level.FINISHED': () => sees(/^\+500 points/),
    'play.stage.level.LOST': ({ context: { lives, isOutOfTime } }) =>
      sees(
        isOutOfTime ? 'Out of time!' : 'Knocked out!',
        ['No lives left', 'Last life'][lives] ?? `${lives} lives left`,
      ),

    async 'play.stage.miniGame'(state) {
      await isOn('miniGame', 'play.stage.miniGame', state);
      await sees(findSite(state.context.place).name, new RegExp(`^${(await game.context()).miniGamePoints}/`));
    },
    'play.stage.miniGame.scoring': () => seesNo(/^You scored/),
    'play.stage.miniGame.results': ({ context }) =>
      sees('0:00', essenceOf(context).hasEarnedPrize ? /^(Extra life|Armour plating|Tuned engine)!$/ : 'Time!'),

    async 'play.stage.ownMap'(state) {
      await isOn('level', 'play.stage.ownMap', state);
      await sees('Mine', `Your map  ·  try ${(await game.context()).tries}`);
    },
    'play.stage.ownMap.trying': () => seesNo(/^Play again$|another try/),
    'play.stage.ownMap.missed': () => sees(/^(Knocked out|Out of time)!$/, 'Here comes another try'),
    'play.stage.ownMap.beaten': () => sees(/^Beaten on try/, 'Play again', 'Title'),

    'play.mode.running': () => seesNo(/^Paused$/),
    async 'play.mode.paused'() {
      const before = await game.world();
      await game.step(120);
      await sees('Paused', 'Resume');
      expect(await game.world()).toEqual(before);
      expect(await game.movingScenes()).toEqual(['play.mode.paused']);
    },

    async gameOver(state) {
      await isOn('gameOver', 'gameOver', state);
      await sees('GAME OVER', 'Try again', 'Give up');
    },
    async end(state) {
      const { won, lives, campaign } = state.context;
      const levelCount = campaign.places.flatMap((place) => (place.kind === 'region' ? place.levels : [])).length;
      const unwon = lives === 0 ? 'THE FRONT FALLS' : 'HOMEWARD BOUND';

      await isOn('end', 'end', state);
      await sees(won.length === levelCount && lives > 0 ? 'VICTORY!' : unwon, `${won.length} of ${levelCount}`);
      await (lives > 0 ? sees('Back to the map') : seesNo(/^Back to the map$/));
    },
    async error(state) {
      await isOn('error', 'error', state);
      await sees('Something went wrong', /^Could not load|^The image is broken/, 'Back to the game');
    },
  };
}
