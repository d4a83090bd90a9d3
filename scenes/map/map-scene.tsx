import Phaser from 'phaser';
import { islandOf } from '../../machines/campaign-data.ts';
import { tallyOfWins } from '../../machines/progress.ts';
import { COLOURS } from '../art/colours.ts';
import { addText, formatNumber } from '../art/text.ts';
import { beginScene, type GameRun } from '../game-run.ts';
import { addLayer } from '../ui/layer.ts';
import { addCounter, addStatusBar, LINE_Y } from '../ui/status-bar.ts';
import { addIsland } from './island-view.ts';
import { LevelPicker } from './level-picker.tsx';
import { takeMapInput } from './map-input.ts';
import { addPlaceCard } from './place-card.ts';

export class MapScene extends Phaser.Scene {
  create(run: GameRun): void {
    beginScene(this, run);
    const { context } = run.snapshot;

    addIsland(this, run);
    addStatusBar(this, run, islandOf(context.campaign, context.place).name);
    addCounter(this, { x: 870, icon: 'medal-gold', read: () => tallyOfWins(run.snapshot.context, '/') });
    if (context.bestScore > context.score) {
      const best = addText(this, formatNumber(context.bestScore), { x: 815, y: LINE_Y, size: 26, align: 'right' });
      addText(this, 'BEST SCORE', {
        x: 803 - best.width,
        y: LINE_Y + 2,
        size: 16,
        colour: COLOURS.mist,
        align: 'right',
      });
    }

    const { playLevel, pickLevel } = takeMapInput(run, addPlaceCard(this, run));
    addLayer(this, run, () => <LevelPicker context={run.snapshot.context} onPick={pickLevel} onPlay={playLevel} />);
  }
}
