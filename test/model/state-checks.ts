import type { Driver } from 'finite-front/testing';
import { expect } from 'vitest';
import type { GameMachine, GameSnapshot } from '../../machines/game.ts';
import { guardInputsOf } from '../../machines/guard-inputs.ts';
import { currentLevel } from '../../machines/progress.ts';
import { findLevel, findSite } from '../../src/game/levels/overworld.ts';
import { distance } from '../../src/game/world/vector.ts';
import type { GamePage } from '../support/game-page.ts';

/** A canvas under a curtain, or with no scene drawing, has only one. */
const FEWEST_COLOURS = 8;
const OVERLAYS = { 'title.settings': 'settings', 'play.mode.paused': 'pause', 'play.mode.paused.settings': 'settings' };

/** What must be running, and what the player must see, in each state. */
export function stateChecksIn(game: GamePage): Driver<GameMachine>['states'] {
  async function sees(...words: (string | RegExp)[]) {
    const matchers = words.map((word) => (typeof word === 'string' ? word : expect.stringMatching(word)));
    expect(await game.texts()).toEqual(expect.arrayContaining(matchers));
  }

  async function seesNo(words: RegExp) {
    expect(await game.texts()).not.toContainEqual(expect.stringMatching(words));
  }

  async function isOn(screen: string, scene: string, expected: GameSnapshot) {
    const overlays = Object.entries(OVERLAYS).filter(([path]) => expected.matches(path as never));
    expect([await game.screen(), await game.scenes()]).toEqual([
      overlays.at(-1)?.[1] ?? screen,
      [scene, ...overlays.map(([path]) => path)],
    ]);
    if (screen !== 'loading') expect(await game.caption()).not.toBe('');
    expect(guardInputsOf(await game.context())).toEqual(guardInputsOf(expected.context));
    expect(await game.coloursInView()).toBeGreaterThanOrEqual(FEWEST_COLOURS);
    expect(game.problems).toEqual([]);
  }

  async function seesStatus({ context }: GameSnapshot) {
    await sees(
      context.hasEndlessLives ? '∞' : String(context.lives),
      (await game.context()).score.toLocaleString('en'),
    );
  }

  const seesOptions = ({ context }: GameSnapshot) =>
    sees('Settings', `Endless lives ${context.hasEndlessLives ? 'On' : 'Off'}`);
  const seesControls = () => sees('Controls', 'Drive up W');

  async function tankToPlace({ context }: GameSnapshot) {
    return distance(await game.placeOf('player-hull'), findSite(context.place).at);
  }

  return {
    async loading(state) {
      await isOn('loading', 'loading', state);
      await sees('Rolling out…');
    },
    title: (state) => isOn('title', 'title', state),
    'title.menu': ({ context }) => sees(...(guardInputsOf(context).isUnderWay ? ['Continue', 'New game'] : ['Play'])),
    'title.asking': () => sees('Start a new game?', 'Keep my game'),
    'title.settings.options': seesOptions,
    'title.settings.controls': seesControls,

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
      sees('0:00', guardInputsOf(context).hasEarnedPrize ? /^(Extra life|Armour plating|Tuned engine)!$/ : 'Time!'),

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
      expect(await game.world()).toEqual(before);
      expect(await game.movingScenes()).toEqual((await game.scenes()).slice(-1));
    },
    'play.mode.paused.menu': () => sees('Paused', 'Resume'),
    'play.mode.paused.settings.options': seesOptions,
    'play.mode.paused.settings.controls': seesControls,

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
