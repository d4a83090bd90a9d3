import type Phaser from 'phaser';
import type { Place } from '../../machines/campaign-data.ts';
import { currentLevel, currentPlace, type GameContext } from '../../machines/context.ts';
import { levelsReached } from '../../machines/progress.ts';
import { titleOf } from '../../src/game/levels/built-in.ts';
import { COLOURS } from '../art/colours.ts';
import { PRIZES } from '../art/prizes.ts';
import { MIDDLE, SCREEN } from '../art/screen.ts';
import { Sprite } from '../art/sprites.ts';
import { addText, shrinkToFit } from '../art/text.ts';
import type { GameRun } from '../game-run.ts';
import { setCaption } from '../ui/caption.ts';
import { addPanel } from '../ui/panel.ts';
import { addPrompts, type Prompt } from '../ui/prompts.ts';
import { addTouchButtons } from './touch-buttons.tsx';

const CARD = { x: MIDDLE.x, y: 630, width: 800, height: 72 };
/** The room that `LevelPicker` takes for each level: in screen units, and at least a finger's width in CSS pixels. */
const LEVEL_WIDTH = { least: 63, most: 88, pixels: 44 };
const LEAST_ROOM = 200;

const CONFIRM_DOES: Readonly<Record<Place['kind'], string>> = {
  region: 'Attack',
  miniGame: 'Play',
  exit: 'Sail home',
  crossroads: '',
};

function describe(context: GameContext): string {
  const place = currentPlace(context);

  switch (place.kind) {
    case 'region': {
      const { id } = currentLevel(context);
      return `${context.won.includes(id) ? 'Play again' : 'Next up'}: ${titleOf(context.campaign, id)}`;
    }
    case 'miniGame': {
      const { name } = PRIZES[place.prize];
      const best = context.miniGameBests[place.id];
      if (context.prizes.includes(place.id))
        return `You have won ${name} here. ${best ? `Can you beat your best of ${best}?` : 'Play on for a best score.'}`;
      return `Score ${place.pointsForPrize} in ${place.level.seconds} seconds to win ${name}.${best ? ` Your best is ${best}.` : ''}`;
    }
    case 'exit':
      return 'Sail home to read your report. You can come back.';
    case 'crossroads':
      return 'The road forks here. Pick a way and drive on.';
  }
}

function contentsOf(scene: Phaser.Scene, place: Place, words: string): Phaser.GameObjects.GameObject[] {
  const x = CARD.x - CARD.width / 2 + 28;
  const { least, most, pixels } = LEVEL_WIDTH;
  const levelWidth = Math.min(Math.max((pixels * SCREEN.width) / scene.game.canvas.clientWidth, least), most);
  const room = place.kind === 'region' ? Math.max(760 - levelWidth * place.levels.length, LEAST_ROOM) : 680;

  return [
    addText(scene, place.name, { x, y: CARD.y - 15, size: 28, colour: COLOURS.gold, align: 'left' }),
    shrinkToFit(addText(scene, words, { x, y: CARD.y + 17, size: 20, face: 'body', align: 'left' }), room),
    ...(place.kind === 'miniGame'
      ? [new Sprite(scene, PRIZES[place.prize].icon, { x: CARD.x + CARD.width / 2 - 48, y: CARD.y }).magnify(1.3)]
      : []),
  ];
}

export interface PlaceCard {
  /** Says why a press came to nothing, until the tank next moves or another level is picked. */
  refuse(words: string): void;
}

/** Says what is at the place where the player stands, and what they can do there. */
export function addPlaceCard(scene: Phaser.Scene, run: GameRun): PlaceCard {
  const { controls } = run.data;
  const here = (): Place => currentPlace(run.snapshot.context);
  const confirmDoes = (): string => CONFIRM_DOES[here().kind];
  addPanel(scene, CARD);
  const contents = scene.add.container();

  function show(words: string): void {
    contents.removeAll(true).add(contentsOf(scene, here(), words));
    setCaption(scene, `Map: ${here().name}`, words);
  }
  run.watch(
    ({ context }) => `${context.place} ${context.pickedLevel}`,
    () => show(describe(run.snapshot.context)),
  );

  function prompts(): Prompt[] {
    if (controls.device === 'touch') return [['confirm', 'a place to drive there']];
    const confirm: Prompt[] = confirmDoes() ? [['confirm', confirmDoes()]] : [];
    const place = here();
    const canPick = place.kind === 'region' && levelsReached(run.snapshot.context, place).length > 1;
    const pick: Prompt[] = canPick ? [['pick', 'Level']] : [];
    return [['travel', 'Drive'], ...pick, ...confirm, ['back', 'Title']];
  }
  addPrompts(scene, controls, { at: { x: MIDDLE.x, y: 697 }, prompts });
  addTouchButtons(scene, run, () => ({ back: 'Title', confirm: confirmDoes() }));

  return { refuse: show };
}
