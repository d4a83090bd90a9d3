import type { Driver } from 'finite-front/testing';
import { expect } from 'vitest';
import { currentRun } from '../../machines/context.ts';
import { RUN_LENGTH } from '../../machines/expedition/roads.ts';
import { isUnfinished, nextRoadsOf, offersOf, roadOf, stageOf } from '../../machines/expedition/run.ts';
import { UPGRADES } from '../../machines/expedition/upgrades.ts';
import type { GameMachine, GameSnapshot } from '../../machines/game.ts';
import { REWARDS } from '../../scenes/ui/run-words.ts';
import { generateArena } from '../../src/game/expedition/generate-arena.ts';
import type { GamePage } from '../support/game-page.ts';

interface Eyes {
  sees(...words: (string | RegExp)[]): Promise<void>;
  seesNo(words: RegExp): Promise<void>;
  isOn(screen: string, scene: string, expected: GameSnapshot): Promise<void>;
}

export function expeditionChecksIn(game: GamePage, { sees, seesNo, isOn }: Eyes): Driver<GameMachine>['states'] {
  const textsOf = (selector: string) => game.page.locator(selector).allTextContents();

  async function seesBuild({ context }: GameSnapshot) {
    const names = currentRun(context).upgrades.map((id) => expect.stringContaining(UPGRADES[id].name));
    expect(await textsOf('.expedition .build li')).toEqual(names);
  }

  return {
    'expedition.camp': (state) => isOn('expedition', 'expedition.camp', state),
    async 'expedition.camp.menu'({ context: { run, invitation } }) {
      await sees('Expedition', 'New run', 'Daily run', 'Back');
      await (run ? sees(isUnfinished(run) ? 'Continue' : 'Last run') : seesNo(/^(Continue|Last run)$/));
      await (invitation ? sees('Shared run') : seesNo(/^Shared run$/));
    },
    async 'expedition.camp.asking'() {
      await sees('Give up your run?', 'Give it up');
      expect(await game.focused()).toBe('Keep my run');
    },
    async 'expedition.upgrade'(state) {
      const run = currentRun(state.context);
      await isOn('upgrade', 'expedition.upgrade', state);
      await sees(/^Pick an upgrade/, String(run.lives));
      await seesBuild(state);
      expect(await textsOf('.offer strong')).toEqual(offersOf(run).map((id) => UPGRADES[id].name));
    },
    async 'expedition.roads'(state) {
      const run = currentRun(state.context);
      await isOn('roads', 'expedition.roads', state);
      await sees(`Pick a road to battle ${run.legs.length + 1}`, String(run.lives));
      await seesBuild(state);
      expect(await textsOf('.road')).toEqual(
        nextRoadsOf(run).map(({ reward }) => expect.stringContaining(REWARDS[reward].words)),
      );
    },
    async 'expedition.summary'(state) {
      const run = currentRun(state.context);
      await isOn('summary', 'expedition.summary', state);
      await sees('New run', 'Share', 'Camp');
      await seesBuild(state);
      if (stageOf(run) === 'won') await sees('Expedition won!', 'Go on');
      else await sees(`Fallen in battle ${run.legs.length}`).then(() => seesNo(/^Go on$/));
      expect(await game.page.locator('.arena').count()).toBe(run.legs.length);
    },

    async 'play.mode.leg'(state) {
      const { legs, lives, upgrades } = currentRun(state.context);
      await isOn('level', 'play.mode.leg', state);
      // The life that is at stake is shown until the battle is lost.
      await sees(
        new RegExp(`^Battle ${legs.length} of ${RUN_LENGTH}`),
        String(lives + Number(state.hasTag('playing'))),
      );
      // The page picks a new run's seed.
      const run = currentRun(await game.context());
      expect([(await game.world()).level, run.upgrades]).toEqual([generateArena(roadOf(run)), upgrades]);
    },
    async 'play.mode.leg.PLAYING'() {
      await seesNo(/points {2}·|li(fe|ves)( left)?$/);
      expect((await game.world()).outcome).toBe('undecided');
    },
    'play.mode.leg.FINISHED': ({ context }) =>
      sees(/^\+[\d,]+ points/, stageOf(currentRun(context)) === 'won' ? 'The expedition is won!' : /^Your reward: /),
    'play.mode.leg.LOST': ({ context }) =>
      sees(
        context.battle!.isOutOfTime ? 'Out of time!' : 'Knocked out!',
        currentRun(context).lives === 0 ? 'No lives left' : 'Last life',
      ),
  };
}
