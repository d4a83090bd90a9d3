import type Phaser from 'phaser';
import type { World } from '../../src/game/world/world.ts';
import { formatTicks } from '../art/formats.ts';
import { beginScene, type GameRun, onPress } from '../game-run.ts';
import { setCaption } from '../ui/caption.ts';
import { addControls, Menu, type MenuItem } from '../ui/menu.tsx';
import { makersWinOf, ownMapItems } from '../ui/own-map-items.ts';
import { Banner, type BannerWords } from './banner.tsx';
import { raceMaker } from './ghost.ts';
import { addGoalHud } from './goal-hud.tsx';
import { startBattle } from './start-battle.ts';
import { Tallies, wordsOfTallies } from './tallies.tsx';

function ifProven(run: GameRun, say: (time: string) => string): string | undefined {
  const win = makersWinOf(run);
  return win && say(formatTicks(win.ticks));
}

export function createOwnMapScene(scene: Phaser.Scene, run: GameRun): void {
  beginScene(scene, run);

  // Before the battle's own handler, because Escape would pause as well. Only a beaten map takes it.
  onPress(run, 'back', () => run.snapshot.can({ type: 'back' }) && run.send({ type: 'back' }));

  const { tries } = run.snapshot.context;
  const battle = startBattle(scene, run);
  const { name, hint } = battle.world.level;
  const note = (): string | undefined => ifProven(run, (time) => `Proven: its maker won it in ${time}`);
  const endRace = raceMaker(
    scene,
    run,
    battle,
    () => run.snapshot.hasTag('playing') && setCaption(scene, name, hint, note()),
  );
  const whose = run.data.openedLinks.has(battle.world.level) ? 'Shared map' : 'Your map';
  addGoalHud(scene, run, {
    ...battle,
    title: name,
    note,
    teaches: [],
    countdown: 'play.mode.ownMap.PLAYING',
    counters: () => <small>{`${ifProven(run, (time) => `Proven win: ${time}`) ?? whose}  ·  try ${tries}`}</small>,
    onWin: (heading, stars) =>
      void showWin(scene, run, battle.world, {
        heading,
        line: `Beaten on try ${tries}  ·  ${stars}`,
        race: endRace(),
      }),
  });
}

function showWin(scene: Phaser.Scene, run: GameRun, world: World, words: BannerWords): void {
  const items = (): MenuItem[] => [
    { label: 'Play again', event: { type: 'restart' } },
    ...ownMapItems(run),
    // It asks for a file, which one who came by a link has not got.
    ...(run.data.openedLinks.has(world.level) ? [] : [{ label: 'Another map', act: run.data.page.chooseMap }]),
    { label: 'Title', event: { type: 'back' } },
  ];

  setCaption(scene, words.heading, words.line, words.race, ...wordsOfTallies(world));
  addControls(scene, run, () => (
    <div class="screen">
      <Banner words={words}>
        <Tallies world={world} />
      </Banner>
      <Menu run={run} items={items()} isSudden />
    </div>
  ));
}
