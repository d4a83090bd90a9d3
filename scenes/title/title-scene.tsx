import Phaser from 'phaser';
import type { JSX } from 'preact';
import { completionOf } from '../../machines/completion.ts';
import { isUnderWay } from '../../machines/progress.ts';
import { areShared } from '../../machines/seats.ts';
import type { Controls } from '../../src/game/input/controls.ts';
import { hasKeys } from '../../src/game/input/has-keys.ts';
import { onFrame } from '../art/animate.ts';
import { beginScene, type GameRun, onPress } from '../game-run.ts';
import { MAIN } from '../parts.ts';
import { setCaption } from '../ui/caption.ts';
import { Icon } from '../ui/icon.tsx';
import { addControls, Item, Menu } from '../ui/menu.tsx';
import { type Prompt, Prompts } from '../ui/prompts.tsx';
import { Question } from '../ui/question.tsx';
import { SAVE_STATUS } from '../ui/save-status.ts';
import { Logo } from './logo.tsx';

const TAGLINE = 'Drive. Aim. Bank your shells round corners.';
const QUESTION = 'Start a new game?';

function promptsFor({ device }: Controls): Prompt[] {
  if (device === 'touch') return [];
  // In a frame, the keys are the host page's until the player gives them to the game.
  return device === 'keyboard' && !hasKeys() ? [['focus', 'the game to use the keys']] : [['confirm', 'Choose']];
}

function TitleMenu({ run }: { run: GameRun }): JSX.Element {
  const { context } = run.snapshot;
  const play = isUnderWay(context) ? 'Continue' : 'Play';
  const items = [
    { label: areShared(context.seats) ? `${play} together` : play, event: { type: 'confirm' } },
    { label: 'Expedition', event: { type: 'openExpedition' } },
    { label: 'Two players', event: { type: 'openJoin' } },
    { label: 'Workshop', event: { type: 'openWorkshop' } },
    { label: 'Settings', event: { type: 'openSettings' } },
  ] as const;
  return <Menu run={run} items={items} />;
}

function Erase({ run }: { run: GameRun }): JSX.Element {
  const goAhead = { label: 'Erase and start again', event: { type: 'erase' } } as const;

  return (
    <Question run={run} heading={QUESTION} keep="Keep my game" goAhead={goAhead}>
      That erases your progress ({completionOf(run.snapshot.context)}% complete), your medals, your prizes and your best
      scores. Your settings, drafts and expeditions stay.
    </Question>
  );
}

/** The menu does not wait for the battle behind it. Returns whether that has come. */
function addBattleWhenLoaded(scene: Phaser.Scene, run: GameRun): () => boolean {
  let isAdded = false;

  onFrame(scene, () => {
    if (!MAIN.part || isAdded || !run.snapshot.matches('title')) return;
    isAdded = true;
    MAIN.part.addDemoBattle(scene, run);
  });
  // Not before this frame has been drawn. If it fails, the next screen asks again, and says so.
  if (!MAIN.part) setTimeout(() => MAIN.load().catch(() => {}));
  return () => isAdded;
}

export class TitleScene extends Phaser.Scene {
  create(run: GameRun): void {
    const { saveStore, controls } = run.data;
    const isAsking = (): boolean => run.snapshot.matches({ title: 'asking' });
    const tagline = (): string => (saveStore.status === 'failing' ? SAVE_STATUS.failing : TAGLINE);
    const completion = (): string => `${completionOf(run.snapshot.context)}% complete`;

    beginScene(this, run);
    const hasBattle = addBattleWhenLoaded(this, run);
    onFrame(this, () => setCaption(this, ...(isAsking() ? [QUESTION] : ['Finite Front', tagline()])));

    addControls(this, run, () => (
      <>
        <div class={hasBattle() ? 'screen title' : 'screen title bare'}>
          <p class="bar">{tagline()}</p>
          <Logo />
          {!isAsking() && <TitleMenu run={run} />}
          <div class="saved-game">
            {isUnderWay(run.snapshot.context) && (
              <p class="card completion">
                <Icon name="trophy" />
                <span>{completion()}</span>
              </p>
            )}
            {!isAsking() && (
              <Item run={run} item={{ label: 'New game', event: { type: 'newGame' }, opensPage: true }} />
            )}
          </div>
          <Prompts controls={controls} prompts={promptsFor(controls)} />
        </div>
        {isAsking() && <Erase run={run} />}
      </>
    ));
    onPress(run, 'back', () => isAsking() && run.send({ type: 'back' }));
  }
}
