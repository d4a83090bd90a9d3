import type Phaser from 'phaser';
import { type GameContext, isOpen, levelToResume } from '../../machines/progress.ts';
import { findLevel, findSite, type Site } from '../../src/game/levels/overworld.ts';
import type { GameRun } from '../game-run.ts';
import { COLOURS } from '../look/colours.ts';
import { MIDDLE } from '../look/screen.ts';
import { addText } from '../look/text.ts';
import { addPanel } from './panel.ts';
import { addPrompts, type Prompt } from './prompts.ts';

const CONFIRM_DOES: Readonly<Record<Site['kind'], string>> = {
  region: 'Attack',
  miniGame: 'Play',
  exit: 'Sail home',
  crossroads: '',
};

function describe(site: Site, context: GameContext): string {
  if (context.prizes.includes(site.id)) return 'You have won the extra life here.';
  if (!isOpen(context, site)) return `Opens when you win level ${site.opensAfter}.`;

  switch (site.kind) {
    case 'region': {
      const next = site.levels[levelToResume(context, site)];
      if (!next || context.won.includes(next.id)) return 'Cleared! Play it again for a higher score.';
      return `${site.levels.length} levels. Next up: ${next.id} ${findLevel(next.id).name}.`;
    }
    case 'miniGame':
      return `Score ${site.pointsForPrize} in ${site.seconds} seconds to win an extra life.`;
    case 'exit':
      return 'End your tour here, and read your report.';
    case 'crossroads':
      return 'The roads meet here. Pick one and drive on.';
  }
}

/** Says what is at the place where the player stands, and what they can do there. */
export function addSiteCard(scene: Phaser.Scene, run: GameRun): void {
  addPanel(scene, { x: MIDDLE.x, y: 626, width: 560, height: 70 });
  const name = addText(scene, '', { x: MIDDLE.x, y: 611, size: 28, colour: COLOURS.gold });
  const line = addText(scene, '', { x: MIDDLE.x, y: 642, size: 20, face: 'body' });

  run.watch(
    ({ context }) => findSite(context.place),
    (site) => {
      name.setText(site.name);
      line.setText(describe(site, run.snapshot.context));
    },
  );

  function prompts(): Prompt[] {
    const { context } = run.snapshot;
    const site = findSite(context.place);
    const confirm: Prompt[] =
      site.kind !== 'crossroads' && isOpen(context, site) ? [['confirm', CONFIRM_DOES[site.kind]]] : [];
    return [['move', 'Drive'], ...confirm, ['back', 'Title']];
  }
  addPrompts(scene, run.data, { at: { x: MIDDLE.x, y: 695 }, prompts });
}
