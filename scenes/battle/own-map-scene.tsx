import Phaser from 'phaser';
import type { World } from '../../src/game/world/world.ts';
import { beginScene, type GameRun, onPress } from '../game-run.ts';
import { setCaption } from '../ui/caption.ts';
import { addControls, Menu } from '../ui/menu.tsx';
import { Banner, type BannerWords } from './banner.tsx';
import { addGoalHud } from './goal-hud.tsx';
import { startBattle } from './start-battle.ts';
import { Tallies, wordsOfTallies } from './tallies.tsx';

export class OwnMapScene extends Phaser.Scene {
  create(run: GameRun): void {
    beginScene(this, run);

    // Before the battle's own handler, because Escape would pause as well. Only a beaten map takes it.
    onPress(run, 'back', () => run.snapshot.can({ type: 'back' }) && run.send({ type: 'back' }));

    const { tries } = run.snapshot.context;
    const battle = startBattle(this, run);
    addGoalHud(this, run, {
      ...battle,
      title: battle.world.level.name,
      teaches: [],
      countdown: 'play.mode.ownMap.PLAYING',
      counters: () => <small>{`Your map  ·  try ${tries}`}</small>,
      onWin: (heading, stars) =>
        void this.#showWin(run, battle.world, { heading, line: `Beaten on try ${tries}  ·  ${stars}` }),
      lineOfLoss: () => 'Here comes another try',
    });
  }

  #showWin(run: GameRun, world: World, words: BannerWords): void {
    const items = [
      { label: 'Play again', event: { type: 'restart' } },
      { label: 'Another map', act: run.data.page.chooseMap },
      { label: 'Title', event: { type: 'back' } },
    ] as const;

    setCaption(this, words.heading, words.line, ...wordsOfTallies(world));
    addControls(this, run, () => (
      <div class="screen">
        <Banner words={words}>
          <Tallies world={world} />
        </Banner>
        <Menu run={run} items={items} isSudden />
      </div>
    ));
  }
}
