import type { Driver } from 'finite-front/testing';
import { expect } from 'vitest';
import { findPlace, levelsOf, secretsOf } from '../../machines/campaign-data.ts';
import { completionOf } from '../../machines/completion.ts';
import { currentIsland, currentLevel, currentPlace } from '../../machines/context.ts';
import { roadOf } from '../../machines/expedition/run.ts';
import type { GameMachine, GameSnapshot } from '../../machines/game.ts';
import { guardInputsOf } from '../../machines/guard-inputs.ts';
import { isUnderWay, progressOf } from '../../machines/progress.ts';
import { areShared, unpluggedIn } from '../../machines/seats.ts';
import { nameOf } from '../../scenes/art/liveries.ts';
import { generateArena } from '../../src/game/expedition/generate-arena.ts';
import { findLevel, titleOf } from '../../src/game/levels/built-in.ts';
import { parseLevel } from '../../src/game/levels/link/level-link.ts';
import { distance } from '../../src/game/world/vector.ts';
import type { GamePage } from '../support/game-page.ts';
import { expeditionChecksIn } from './expedition-checks.ts';
import { isInLeg, isInVersus, isOnOwnLayout, isPaused } from './game-model.ts';
import { DRAFT } from './workshop.ts';

/** A canvas under a curtain, or with no scene drawing, has only one. */
const FEWEST_COLOURS = 8;
const OVERLAYS = {
  'title.settings': 'settings',
  'join.controls': 'settings',
  'play.clock.paused': 'pause',
  'play.clock.paused.settings': 'settings',
  'play.clock.watching': 'replay',
  'play.clock.paused.watching': 'replay',
};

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
      [scene, ...overlays.map(([path]) => path.replace(/.*\.watching/, '*.watching'))],
    ]);
    expect(guardInputsOf(await game.context())).toEqual(guardInputsOf(expected.context));
    expect(await game.page.locator('#loading').isVisible()).toBe(screen === 'loading');
    if (screen !== 'loading') {
      expect(await game.caption()).not.toBe('');
      expect(await game.coloursInView(screen === 'editor' ? '.board' : undefined)).toBeGreaterThanOrEqual(
        FEWEST_COLOURS,
      );
    }
    expect(game.problems).toEqual([]);
  }

  async function seesStatus(state: GameSnapshot) {
    const { hasEndlessLives, lives } = state.context;
    const { score, battle } = await game.context();
    const pending = state.hasTag('playing') && !state.matches({ play: { mode: 'miniGame' } }) ? battle!.points : 0;
    await sees(hasEndlessLives ? '∞' : String(lives), (score + pending).toLocaleString('en'));
  }

  const seesOptions = ({ context }: GameSnapshot) =>
    sees('Settings', `Endless lives ${context.hasEndlessLives ? 'On' : 'Off'}`);
  const seesControls = () => sees('Controls', 'Drive up W');

  async function seesPanel(heading: string, role: 'button' | 'combobox', name: string) {
    const panel = game.page.locator('.panel');
    expect(await panel.locator('h2').allInnerTexts()).toEqual([heading]);
    expect(await panel.getByRole(role, { name }).first().isVisible()).toBe(true);
    expect(await panel.locator(':focus').count()).toBe(1);
  }

  async function tankToPlace({ context }: GameSnapshot) {
    return distance(await game.placeOf('player-hull'), currentPlace(context).at);
  }

  async function seesAReplayPlay() {
    await sees('Save', 'Copy link');
    const [before, progress] = [(await game.world()).tick, progressOf(await game.context())];
    await game.step(5);
    expect([(await game.world()).tick - before, progressOf(await game.context())]).toEqual([5, progress]);
  }

  const checks: Driver<GameMachine>['states'] = {
    async loading(state) {
      await isOn('loading', 'loading', state);
      await sees('Rolling out…');
    },
    title: (state) => isOn('title', 'title', state),
    'title.menu'({ context }) {
      const together = areShared(context.seats) ? ' together' : '';
      return sees(
        'Expedition',
        'Two players',
        ...(isUnderWay(context) ? [`Continue${together}`, 'New game'] : [`Play${together}`]),
      );
    },
    'title.asking': () => sees('Start a new game?', 'Keep my game'),
    'title.settings.options': seesOptions,
    'title.settings.controls': seesControls,

    join: (state) => isOn('join', 'join', state),
    async 'join.seats'({ context: { seats, hasFriendlyFire } }) {
      await sees('Co-op', 'Versus', `Friendly fire ${hasFriendlyFire ? 'On' : 'Off'}`);
      expect(await game.page.locator('.seat h3').allInnerTexts()).toEqual(
        seats.map(({ id }) => expect.stringContaining(nameOf(id))),
      );
      expect((await game.context()).seats).toEqual(seats);
    },
    'join.controls': seesControls,

    ...expeditionChecksIn(game, { sees, seesNo, isOn }),

    async 'workshop.drafts'(state) {
      await isOn('workshop', 'workshop.drafts', state);
      await sees('Workshop', 'New map', 'Mine', 'Reach the flag', 'Star Pond');
      expect(await game.caption()).toMatch(/^Workshop\. \d drafts?\.$/);
    },
    async 'workshop.editor'(state) {
      await isOn('editor', 'workshop.editor', state);
      const { run } = state.context;
      expect(await game.page.locator('.editor .status').textContent()).toMatch(
        run ? generateArena(roadOf(run)).name : /^Mine Reach the flag +· +0:08$/,
      );
    },
    async 'workshop.editor.drawing'() {
      expect(await game.button('Done').count()).toBe(0);
      await sees('Draw', 'Pieces', 'Test');
    },
    'workshop.editor.palette': () => seesPanel('Pieces', 'button', 'Sniper'),
    async 'workshop.editor.details'() {
      await seesPanel('Details', 'combobox', 'Goal');
      expect(await game.page.getByRole('textbox', { name: 'Name' }).inputValue()).toBe('Mine');
    },
    'workshop.editor.brain': () => seesPanel('Your own enemies', 'button', 'Gunner'),
    async 'workshop.editor.botTrying'() {
      await expect
        .poll(() => game.step(5).then(() => game.texts()), { interval: 1, timeout: 30_000 })
        .toContain('The bot won every try.');
      await seesPanel('The bot tries it', 'button', 'the par');
    },
    async 'workshop.editor.sharing'() {
      await seesPanel('Share', 'button', 'Copy');
      expect(parseLevel(await game.page.getByRole('textbox', { name: 'The link' }).inputValue()).layout).toEqual(
        DRAFT.layout,
      );
    },

    async map(state) {
      await isOn('map', 'map', state);
      await seesStatus(state);
      await sees(`${completionOf(await game.context())}%`);
      for (const { id, name } of secretsOf(currentIsland(state.context)))
        expect((await game.texts()).includes(name)).toBe(state.context.secrets.includes(id));
      // Once on the map, and once on the card.
      const { name } = currentPlace(state.context);
      expect((await game.texts()).filter((text) => text === name)).toHaveLength(2);
    },
    async 'map.standing'(state) {
      // Friends park side by side.
      expect(await tankToPlace(state)).toBeLessThan(areShared(state.context.seats) ? 35 : 1);
      if (currentPlace(state.context).kind !== 'region') return;

      const title = titleOf(state.context.campaign, currentLevel(state.context).id);
      await sees(new RegExp(`^(Next up|Play again): ${title}$`));
      expect(await game.page.locator('.levels [aria-current=true]').getAttribute('title')).toBe(title);
    },
    'map.driving': async (state) => expect(await tankToPlace(state)).toBeGreaterThan(100),
    'map.revealing': ({ context: { campaign, secrets } }) =>
      sees(`A hidden road opens, to ${findPlace(campaign, secrets.at(-1)!).name}!`),
    async crossing(state) {
      await isOn('crossing', 'crossing', state);
      await sees(`Sailing to ${currentIsland(state.context).name}`);
    },

    play: (state) => isOnOwnLayout(state) || isInVersus(state) || isInLeg(state) || seesStatus(state),
    async 'play.mode.campaign'(state) {
      const { id } = currentLevel(state.context);
      const { name } = findLevel(id);
      await isOn('level', 'play.mode.campaign', state);
      await sees(`${id}  ${name}`);
      expect((await game.world()).players.map((player) => player.id)).toEqual(state.context.battle!.setup.players);
    },
    async 'play.mode.campaign.PLAYING'() {
      await sees(/^\d:(?!00)\d\d$|^[1-9]:00$/);
      await seesNo(/points {2}·|li(fe|ves)( left)?$/);
      expect((await game.world()).outcome).toBe('undecided');
    },
    'play.mode.campaign.FINISHED': ({ context }) =>
      sees(/^\+500 points/, context.battle!.tookSecretExit ? 'A secret exit!' : /medal[!.]/),
    'play.mode.campaign.LOST': ({ context: { lives, battle } }) =>
      sees(
        battle!.isOutOfTime ? 'Out of time!' : 'Knocked out!',
        ['No lives left', 'Last life'][lives] ?? `${lives} lives left`,
      ),

    async 'play.mode.secret'(state) {
      await isOn('level', 'play.mode.secret', state);
      await sees(`X-1  ${findLevel('s-1').name}`);
    },
    'play.mode.secret.PLAYING': () => seesNo(/points {2}·|costs no life/),
    'play.mode.secret.FINISHED': () => sees(/^\+500 points/, /medal[!.]/),
    'play.mode.secret.LOST': () => sees('A puzzle costs no life. Try again'),

    async 'play.mode.miniGame'(state) {
      await isOn('miniGame', 'play.mode.miniGame', state);
      await sees(currentPlace(state.context).name, new RegExp(`^${(await game.context()).battle!.points}(/|$)`));
    },
    'play.mode.miniGame.PLAYING': () => seesNo(/^You scored/),
    'play.mode.miniGame.FINISHED': ({ context: { battle } }) =>
      sees('0:00', battle!.isFirstWin ? /^(Extra life|Armour plating|Tuned engine)!$/ : /^(New best|Time)!$/),
    'play.mode.miniGame.LOST': () => sees('0:00', 'Time!'),

    async 'play.mode.ownMap'(state) {
      await isOn('level', 'play.mode.ownMap', state);
      await sees('Mine', `Your map  ·  try ${(await game.context()).tries}`);
    },
    'play.mode.ownMap.PLAYING': () => seesNo(/^Play again$|another try/),
    'play.mode.ownMap.LOST': () => sees(/^(Knocked out|Out of time)!$/, 'Here comes another try'),
    'play.mode.ownMap.FINISHED': () => sees(/^Beaten on try/, 'Play again', 'Title'),

    async 'play.mode.test'(state) {
      await isOn('level', 'play.mode.test', state);
      await sees('Mine');
      expect((await game.world()).level.layout).toEqual(DRAFT.layout);
    },
    async 'play.mode.test.PLAYING'(state) {
      await seesNo(/^Share$|another try/);
      if (!isPaused(state)) await sees('T Edit');
    },
    'play.mode.test.LOST': () => sees(/^(Knocked out|Out of time)!$/, 'Here comes another try'),
    'play.mode.test.FINISHED': () => sees(/^Won in/, 'Edit', 'Share', 'Play again'),

    async 'play.mode.versus'(state) {
      const { match, seats } = state.context;
      await isOn('level', 'play.mode.versus', state);
      await sees(new RegExp(`^Round ${match.round}  `));
      expect(await game.page.locator('.scores span').allInnerTexts()).toEqual(
        seats.map(({ id }) => String(match.wins[id])),
      );
    },
    async 'play.mode.versus.PLAYING'({ context }) {
      await sees(context.battle!.isOutOfTime ? 'Sudden death!' : /^(First to 5 wins|Match point)$/);
      expect((await game.world()).outcome).toBe('undecided');
    },
    'play.mode.versus.FINISHED': () => sees('Blue takes the round'),
    'play.mode.versus.LOST': () => sees('A draw!'),
    'play.mode.versus.matchOver': () => sees('Blue wins the match!', 'Rematch'),

    'play.clock.running': () => seesNo(/^Paused$/),
    async 'play.clock.paused'() {
      const before = await game.world();
      await game.step(120);
      expect(await game.world()).toEqual(before);
      expect(await game.movingScenes()).toEqual((await game.scenes()).slice(-1));
    },
    async 'play.clock.paused.menu'(state) {
      if (unpluggedIn(state.context.seats).length > 0)
        return sees(/Green's gamepad is unplugged$/, 'Go on without Green');
      await sees('Paused', 'Resume');
      await (isInLeg(state) ? sees('Retreat to camp (costs a life)') : seesNo(/^Retreat/));
      await (state.can({ type: 'restart' }) ? sees('Restart') : seesNo(/^Restart$/));
    },
    'play.clock.paused.settings.options': seesOptions,
    'play.clock.paused.settings.controls': seesControls,

    async gameOver(state) {
      await isOn('gameOver', 'gameOver', state);
      await sees('GAME OVER', 'Try again', 'Give up', 'Title');
    },
    async end(state) {
      const { lives } = state.context;
      const levels = levelsOf(currentIsland(state.context));
      const [won, levelCount] = [levels.filter(({ id }) => state.context.won.includes(id)), levels.length];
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

  // The viewer hides all that lies under it, and a result makes way for the pause menu.
  const isHidden = (path: string, state: GameSnapshot) =>
    JSON.stringify(state.value).includes('watching') || (isPaused(state) && /FINISHED|LOST|matchOver/.test(path));
  const unlessHidden = ([path, check]: [string, any]) => [
    path,
    (state: GameSnapshot) => isHidden(path, state) || check(state),
  ];
  const overABattle = (state: GameSnapshot) =>
    isOn('replay', `play.mode.${Object.keys(Object(state.value).play.mode)}`, state).then(seesAReplayPlay);
  return {
    ...Object.fromEntries(Object.entries(checks!).map(unlessHidden)),
    'play.clock.watching': overABattle,
    'play.clock.paused.watching': overABattle,
    replay: (state) => isOn('replay', 'replay', state).then(seesAReplayPlay),
  };
}
