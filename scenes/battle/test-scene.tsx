import type Phaser from 'phaser';
import type { ComponentChild } from 'preact';
import { battleResultOf } from '../../src/game/replay/result.ts';
import { formatTicks } from '../art/formats.ts';
import { beginScene, type GameRun, onPress } from '../game-run.ts';
import { setCaption } from '../ui/caption.ts';
import { addControls, Menu } from '../ui/menu.tsx';
import { Banner, type BannerWords } from './banner.tsx';
import { addGoalHud } from './goal-hud.tsx';
import { addLiveBrains } from './live-brains.tsx';
import { startBattle } from './start-battle.ts';

const EDIT_KEY = 'KeyT';
const AFTER_A_WIN = [
  { label: 'Edit', event: { type: 'edit' } },
  { label: 'Share', event: { type: 'share' } },
  { label: 'Play again', event: { type: 'restart' } },
] as const;

/** One press leads back: the key that began the test, a pad's B, or the button that this returns. */
function offerEditor(run: GameRun): () => ComponentChild {
  const { controls } = run.data;
  const edit = (): void => run.send({ type: 'edit' });
  const isKeyFree = (): boolean => controls.actionsOf(EDIT_KEY).length === 0;

  function onKeyDown({ code, repeat, ctrlKey, metaKey, altKey, target }: KeyboardEvent): void {
    const isOurs = target === document.body || (target instanceof Element && target.closest('#game') !== null);
    if (code === EDIT_KEY && isOurs && !(repeat || ctrlKey || metaKey || altKey) && isKeyFree() && run.takesInput)
      edit();
  }

  window.addEventListener('keydown', onKeyDown);
  run.onEnd(() => window.removeEventListener('keydown', onKeyDown));
  // Until it is won, Escape pauses, as in any battle.
  run.onEnd(
    controls.onPress((actions) => run.takesInput && actions.includes('back') && !actions.includes('pause') && edit()),
  );

  return () => {
    const cap = { keyboard: isKeyFree() && controls.labelOf(EDIT_KEY), gamepad: 'B', touch: undefined }[
      controls.device
    ];
    return (
      !run.snapshot.hasTag('finished') && (
        <button type="button" class="slab edit" onClick={edit}>
          {cap && (
            <span class="cap" aria-hidden="true">
              {cap}
            </span>
          )}{' '}
          Edit
        </button>
      )
    );
  };
}

function showWin(scene: Phaser.Scene, run: GameRun, words: BannerWords): void {
  setCaption(scene, words.heading, words.line);
  addControls(scene, run, () => (
    <div class="screen">
      <Banner words={words} />
      <Menu run={run} items={AFTER_A_WIN} isSudden />
    </div>
  ));
}

/** Plays the editor's draft. */
export function createTestScene(scene: Phaser.Scene, run: GameRun): void {
  beginScene(scene, run);
  // Before the battle's own handler, because Escape would pause as well.
  onPress(run, 'back', () => run.snapshot.hasTag('finished') && run.send({ type: 'edit' }));
  addLiveBrains(scene, run);
  const battle = startBattle(scene, run);
  const { world, playback } = battle;

  addGoalHud(scene, run, {
    ...battle,
    title: world.level.name,
    teaches: [],
    countdown: 'play.mode.test.PLAYING',
    counters: offerEditor(run),
    onWin: (heading) => {
      // A win that the inspector handed out proves nothing.
      const isEarned = battleResultOf(world).outcome === 'won' && playback.replay.edits.length === 0;
      if (isEarned) run.data.workshop.wins.push(playback.replay);
      showWin(scene, run, {
        heading,
        line: `Won in ${formatTicks(world.tick)}. Share it, and friends can race your ghost`,
      });
      return undefined;
    },
  });
}
