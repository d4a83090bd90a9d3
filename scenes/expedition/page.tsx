import type Phaser from 'phaser';
import type { ComponentChild, ComponentChildren, JSX } from 'preact';
import { currentRun } from '../../machines/context.ts';
import type { Level } from '../../machines/level.ts';
import { COLOURS } from '../art/colours.ts';
import { beginScene, type GameRun, onPress } from '../game-run.ts';
import { addBackdrop } from '../ui/backdrop.ts';
import { addBuildStyles, Build } from '../ui/build.tsx';
import { addControls, Item } from '../ui/menu.tsx';
import { Counter } from '../ui/status-bar.tsx';
import { addStyles } from '../ui/styles.ts';
import camp from './camp.css?inline';
import choices from './choices.css?inline';
import shared from './page.css?inline';
import summary from './summary.css?inline';
import { Track } from './track.tsx';

/** What every screen between battles does: it lies over an arena's ground, and Escape leads back. */
export function addPage(scene: Phaser.Scene, run: GameRun, ground: Level, draw: () => ComponentChild): void {
  beginScene(scene, run);
  addBuildStyles();
  addStyles('expedition', [shared, camp, choices, summary]);
  addBackdrop(scene, ground, { middle: `${COLOURS.ink}b8`, edge: `${COLOURS.ink}f4` });
  addControls(scene, run, draw);
  onPress(run, 'back', () => run.send({ type: 'back' }));
}

interface ChoiceProps {
  readonly run: GameRun;
  readonly heading: string;
  /** The battle that the track shows the tank at. */
  readonly at: number;
  readonly children: ComponentChildren;
}

/** Cards to choose from, among all that a run has so far. They come first, so that they have the focus. */
export function ChoicePage({ run, heading, at, children }: ChoiceProps): JSX.Element {
  const { legs, lives, upgrades } = currentRun(run.snapshot.context);

  return (
    <div class="sheet expedition choosing">
      <section>
        <Track legs={legs} at={at} />
        {children}
        <Build upgrades={upgrades} detail="names" />
      </section>
      <header>
        <Item run={run} item={{ label: 'Camp', event: { type: 'back' } }} />
        <h2>{heading}</h2>
        <Counter icon="heart" label="Lives" figure={String(lives)} />
      </header>
    </div>
  );
}
