import Phaser from 'phaser';
import type { JSX } from 'preact';
import { isUnderWay, tallyOfWins } from '../machines/progress.ts';
import { beginScene, type GameRun, onPress } from './game-run.ts';
import { onFrame } from './look/animate.ts';
import { MIDDLE } from './look/screen.ts';
import { addText } from './look/text.ts';
import { chooseMap } from './page/own-maps.ts';
import { SAVE_STATUS } from './page/saving.ts';
import { addLogo } from './views/logo.ts';
import { addSkirmish } from './views/skirmish.ts';
import { setCaption } from './widgets/caption.ts';
import { addTopBar } from './widgets/hud.ts';
import { addControls, Item, Menu } from './widgets/menu.tsx';
import { addPrompts } from './widgets/prompts.ts';

const TAGLINE = 'Drive. Aim. Bank your shells round corners.';
const QUESTION = 'Start a new game?';

function TitleMenu({ run }: { run: GameRun }): JSX.Element {
  const items = [
    { label: isUnderWay(run.snapshot.context) ? 'Continue' : 'Play', event: { type: 'confirm' } },
    { label: 'New game', event: { type: 'newGame' }, opensPage: true },
    { label: 'Settings', event: { type: 'openSettings' } },
    { label: 'Play your own map', act: chooseMap },
  ] as const;
  return <Menu run={run} y={462} items={items} />;
}

function Question({ run }: { run: GameRun }): JSX.Element {
  return (
    <div class="sheet question sudden" role="alertdialog" aria-label={QUESTION} aria-describedby="cost">
      <div>
        <h2>{QUESTION}</h2>
        <p id="cost">
          That erases your progress ({tallyOfWins(run.snapshot.context)} levels won), your medals and your prizes. Your
          settings stay.
        </p>
        <Item run={run} item={{ label: 'Keep my game', event: { type: 'back' } }} />
        <Item run={run} item={{ label: 'Erase and start again', event: { type: 'erase' } }} />
      </div>
    </div>
  );
}

export class TitleScene extends Phaser.Scene {
  create(run: GameRun): void {
    const { keeper, controls } = run.data;
    const isAsking = (): boolean => run.snapshot.matches({ title: 'asking' });

    beginScene(this, run);
    addSkirmish(this, run);
    addLogo(this);
    addTopBar(this);
    const tagline = addText(this, '', { x: MIDDLE.x, y: 31, size: 24, face: 'body' });
    onFrame(this, () => {
      tagline.setText(keeper.status === 'failing' ? SAVE_STATUS.failing : TAGLINE);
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
