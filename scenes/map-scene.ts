import Phaser from 'phaser';
import { levelsOf } from '../machines/campaign.ts';
import { nextStop, placeToward, SITES } from '../src/game/levels/overworld.ts';
import { distance } from '../src/game/world/vector.ts';
import { type GameRun, onPress } from './game-run.ts';
import { drawInScreenUnits } from './look/screen.ts';
import { addOverworld, SITE_RADIUS } from './views/overworld-view.ts';
import { addCounter, addStatusBar } from './widgets/hud.ts';
import { addSiteCard } from './widgets/site-card.ts';

const DIRECTIONS = [
  ['up', { x: 0, y: -1 }],
  ['down', { x: 0, y: 1 }],
  ['left', { x: -1, y: 0 }],
  ['right', { x: 1, y: 0 }],
] as const;

/** Generous, so that a click on a place's name counts. */
const CLICK_RADIUS = SITE_RADIUS * 2.2;
/** Enough to type a route ahead, and too few for a mashed key to drive on for long. */
const MOST_WAITING = 3;

function takeOrders(run: GameRun): void {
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
    if (canGo) run.send({ type: 'drive', to });
    else waiting = [];
  }

  function enter(): void {
    run.data.speaker.play(run.snapshot.can({ type: 'confirm' }) ? 'menuChoose' : 'refuse');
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
    const { pointer } = run.data.controls;
    const site = SITES.find(({ at }) => pointer && distance(at, pointer) < CLICK_RADIUS);
    if (!site) return;

    waiting = [];
    order(() => (site.id === here() ? enter() : travelTo(site.id)));
  });

  run.onTick(obey);
}

export class MapScene extends Phaser.Scene {
  create(run: GameRun): void {
    drawInScreenUnits(this);
    const { won, campaign } = run.snapshot.context;

    addOverworld(this, run);
    addStatusBar(this, run, 'Clover Island');
    addCounter(this, { x: 885, icon: 'medal-gold', read: () => `${won.length}/${levelsOf(campaign).length}` });
    addSiteCard(this, run);
    takeOrders(run);
  }
}
