import type Phaser from 'phaser';
import { type GameContext, isCleared, isOpen, levelToResume } from '../../machines/progress.ts';
import { findLevel, findSite, type Site } from '../../src/game/levels/overworld.ts';
import { COLOURS } from '../art/colours.ts';
import { PRIZES } from '../art/prizes.ts';
import { MIDDLE } from '../art/screen.ts';
import { Sprite } from '../art/sprites.ts';
import { addText, shrinkToFit } from '../art/text.ts';
import type { GameRun } from '../game-run.ts';
import { setCaption } from '../ui/caption.ts';
import { addMedalRow } from '../ui/medal-row.ts';
import { addPanel } from '../ui/panel.ts';
import { addPrompts, type Prompt } from '../ui/prompts.ts';
import { addTouchButtons } from './touch-buttons.tsx';

const CARD = { x: MIDDLE.x, y: 630, width: 800, height: 72 };
const MEDALS = { x: CARD.x + 232, y: CARD.y - 11 };

const CONFIRM_DOES: Readonly<Record<Site['kind'], string>> = {
  region: 'Attack',
  miniGame: 'Play',
  exit: 'Sail home',
  crossroads: '',
};

function describe(site: Site, context: GameContext): string {
  switch (site.kind) {
    case 'region': {
      const next = site.levels[levelToResume(context, site)];
      return !next || isCleared(context, site)
        ? 'Cleared! Play it again for better medals.'
        : `Next up: ${next.id} ${findLevel(next.id).name}`;
    }
    case 'miniGame': {
      const { name } = PRIZES[site.prize];
      return context.prizes.includes(site.id)
        ? `You have won ${name} here.`
        : `Score ${site.pointsForPrize} in ${site.seconds} seconds to win ${name}.`;
    }
    case 'exit':
      return 'Sail home to read your report. You can come back.';
    case 'crossroads':
      return 'The road forks here. Pick a way and drive on.';
  }
}

function contentsOf(
  scene: Phaser.Scene,
  site: Site,
  context: GameContext,
  words: string,
): Phaser.GameObjects.GameObject[] {
  const x = CARD.x - CARD.width / 2 + 28;
  return [
    addText(scene, site.name, { x, y: CARD.y - 15, size: 28, colour: COLOURS.gold, align: 'left' }),
    shrinkToFit(
      addText(scene, words, { x, y: CARD.y + 17, size: 20, face: 'body', align: 'left' }),
      site.kind === 'region' ? 440 : 680,
    ),
    ...(site.kind === 'region' ? [addMedalRow(scene, MEDALS, { levels: site.levels, records: context.records })] : []),
    ...(site.kind === 'miniGame'
      ? [new Sprite(scene, PRIZES[site.prize].icon, { x: CARD.x + CARD.width / 2 - 48, y: CARD.y }).magnify(1.3)]
      : []),
  ];
}

export interface PlaceCard {
  /** Says why an order was not obeyed, until the tank next moves. */
  refuse(words: string): void;
}

/** Says what is at the place where the player stands, and what they can do there. */
export function addPlaceCard(scene: Phaser.Scene, run: GameRun): PlaceCard {
  const { controls } = run.data;
  const here = (): Site => findSite(run.snapshot.context.place);
  const confirmDoes = (): string => (isOpen(run.snapshot.context, here()) ? CONFIRM_DOES[here().kind] : '');
  addPanel(scene, CARD);
  const contents = scene.add.container();

  function show(words: string): void {
    contents.removeAll(true).add(contentsOf(scene, here(), run.snapshot.context, words));
    setCaption(scene, `Map: ${here().name}`, words);
  }
  run.watch(here, (site) => show(describe(site, run.snapshot.context)));

  function prompts(): Prompt[] {
    if (controls.device === 'touch') return [['confirm', 'a place to drive there']];
    const confirm: Prompt[] = confirmDoes() ? [['confirm', confirmDoes()]] : [];
    return [['travel', 'Drive'], ...confirm, ['back', 'Title']];
  }
  addPrompts(scene, controls, { at: { x: MIDDLE.x, y: 697 }, prompts });
  addTouchButtons(scene, run, () => ({ back: 'Title', confirm: confirmDoes() }));

  return { refuse: show };
}
