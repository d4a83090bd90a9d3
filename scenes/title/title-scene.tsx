import Phaser from 'phaser';
import type { JSX } from 'preact';
import { isUnderWay, tallyOfWins } from '../../machines/progress.ts';
import { onFrame } from '../art/animate.ts';
import { MIDDLE } from '../art/screen.ts';
import { addText } from '../art/text.ts';
import { beginScene, type GameRun, onPress } from '../game-run.ts';
import { setCaption } from '../ui/caption.ts';
import { addControls, Item, Menu } from '../ui/menu.tsx';
import { addPrompts } from '../ui/prompts.ts';
import { SAVE_STATUS } from '../ui/save-status.ts';
import { addTopBar } from '../ui/status-bar.ts';
import { addDemoBattle } from './demo-battle.ts';
import { addLogo } from './logo.ts';

const TAGLINE = 'Drive. Aim. Bank your shells round corners.';
const QUESTION = 'Start a new game?';

function TitleMenu({ run }: { run: GameRun }): JSX.Element {
  const items = [
    { label: isUnderWay(run.snapshot.context) ? 'Continue' : 'Play', event: { type: 'confirm' } },
    { label: 'New game', event: { type: 'newGame' }, opensPage: true },
    { label: 'Settings', event: { type: 'openSettings' } },
    { label: 'Play your own map', act: run.data.page.chooseMap },
  ] as const;
  return <Menu run={run} y={462} items={items} />;
}

function Question({ run }: { run: GameRun }): JSX.Element {
  return (
    <div class="sheet question sudden" role="alertdialog" aria-label={QUESTION} aria-describedby="cost">
      <div>
        <h2>{QUESTION}</h2>
        <p id="cost">
          That erases your progress ({tallyOfWins(run.snapshot.context)} levels won), your medals, your prizes and your
          best scores. Your settings stay.
        </p>
        <Item run={run} item={{ label: 'Keep my game', event: { type: 'back' } }} />
        <Item run={run} item={{ label: 'Erase and start again', event: { type: 'erase' } }} />
      </div>
    </div>
  );
}

export class TitleScene extends Phaser.Scene {
  create(run: GameRun): void {
    const { saveStore, controls } = run.data;
    const isAsking = (): boolean => run.snapshot.matches({ title: 'asking' });

    beginScene(this, run);
    addDemoBattle(this, run);
    addLogo(this);
    addTopBar(this);
    const tagline = addText(this, '', { x: MIDDLE.x, y: 31, size: 24, face: 'body' });
    onFrame(this, () => {
      tagline.setText(saveStore.status === 'failing' ? SAVE_STATUS.failing : TAGLINE);
      setCaption(this, ...(isAsking() ? [QUESTION] : ['Finite Front', tagline.text]));
    });

    addControls(this, run, () => (isAsking() ? <Question run={run} /> : <TitleMenu run={run} />));
    addPrompts(this, controls, {
      at: { x: 1130, y: 694 },
      prompts: () => (controls.device === 'touch' ? [] : [['confirm', 'Choose']]),
    });
    onPress(run, 'back', () => isAsking() && run.send({ type: 'back' }));
  }
}
