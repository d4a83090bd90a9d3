import Phaser from 'phaser';
import { tallyOfWins } from '../../machines/progress.ts';
import { findSite, SITES } from '../../src/game/levels/overworld.ts';
import { nextStop, placeToward } from '../../src/game/levels/wayfinding.ts';
import { distance } from '../../src/game/world/vector.ts';
import { beginScene, type GameRun, onPress } from '../game-run.ts';
import { addCounter, addStatusBar } from '../ui/status-bar.ts';
import { addIsland, PLACE_RADIUS } from './island-view.ts';
import { addPlaceCard, type PlaceCard } from './place-card.ts';

const DIRECTIONS = [
  ['up', { x: 0, y: -1 }],
  ['down', { x: 0, y: 1 }],
  ['left', { x: -1, y: 0 }],
  ['right', { x: 1, y: 0 }],
] as const;

/** Generous, so that a click on a place's name counts. */
const CLICK_RADIUS = PLACE_RADIUS * 2.2;
/** Enough to type a route ahead, and too few for a mashed key to drive on for long. */
const MOST_WAITING = 3;

function takeOrders(run: GameRun, card: PlaceCard): void {
  const here = (): string => run.snapshot.context.place;
  const isStanding = (): boolean => run.snapshot.matches({ map: 'standing' });
  /** What the player asked for while the tank was on the road. */
  let waiting: (() => void)[] = [];

  function obey(): void {
    while (isStanding() && waiting.length > 0) waiting.shift()?.();
  }

  function order(step: () => void): void {
    if (waiting.length < MOST_WAITING) waiting.push(step);
    obey();
  }

  function drive(to: string | undefined): void {
    if (to === undefined) return;
    const canGo = run.snapshot.can({ type: 'drive', to });
    run.data.speaker.play(canGo ? 'drive' : 'refuse');
    if (canGo) {
      run.send({ type: 'drive', to });
    } else {
      waiting = [];
      card.refuse(`The road to ${findSite(to).name} opens when you win ${findSite(to).opensAfter}.`);
    }
  }

  function enter(): void {
    const canEnter = run.snapshot.can({ type: 'confirm' });
    run.data.speaker.play(canEnter ? 'menuChoose' : 'refuse');
    if (!canEnter) card.refuse('There is nothing to play here. Drive on.');
    run.send({ type: 'confirm' });
  }

  function travelTo(destination: string): void {
    const next = nextStop(here(), destination);
    if (next !== undefined && next !== destination) waiting.unshift(() => travelTo(destination));
    drive(next);
  }

  for (const [action, direction] of DIRECTIONS) {
    onPress(run, action, () => order(() => drive(placeToward(here(), direction))));
  }
  onPress(run, 'confirm', () => order(enter));
  onPress(run, 'back', () => run.send({ type: 'back' }));

  onPress(run, 'click', () => {
    const site = SITES.find(({ at }) => distance(at, run.data.controls.clickedAt) < CLICK_RADIUS);
    if (!site) return;

    waiting = [];
    order(() => (site.id === here() ? enter() : travelTo(site.id)));
  });

  run.onTick(obey);
}

export class MapScene extends Phaser.Scene {
  create(run: GameRun): void {
    beginScene(this, run);

    addIsland(this, run);
    addStatusBar(this, run, 'Clover Island');
    addCounter(this, { x: 885, icon: 'medal-gold', read: () => tallyOfWins(run.snapshot.context, '/') });
    takeOrders(run, addPlaceCard(this, run));
  }
}
