import { findPlace, islandOf, numberOf, type Place } from '../../machines/campaign-data.ts';
import { currentLevel, currentPlace } from '../../machines/context.ts';
import type { GameEvent } from '../../machines/events.ts';
import { landingOf, levelsReached } from '../../machines/progress.ts';
import type { SoundName } from '../../src/game/audio/sounds.ts';
import { distance } from '../../src/game/world/vector.ts';
import type { IslandCamera } from '../art/island/island-camera.ts';
import { type GameRun, onPress } from '../game-run.ts';
import { DIRECTIONS } from '../ui/directions.ts';
import { PLACE_RADIUS } from './island-view.ts';
import { knownCampaign } from './known-campaign.ts';
import { nextStop, placeToward } from './next-place.ts';

/** Generous, so that a click on a place's name counts. */
const CLICK_RADIUS = PLACE_RADIUS * 2.2;
/** Enough to type a route ahead, and too few for a mashed key to drive on for long. */
const MOST_WAITING = 3;

/** Where the ferry can take the player, once it crosses. */
export type Voyage = 'across' | 'home';

interface CardCommands {
  pickLevel(id: string): void;
  playLevel(id: string): void;
  /** The one that is picked, where there is a choice. */
  voyage(): Voyage | undefined;
  pickVoyage(voyage: Voyage): void;
  sail(voyage: Voyage): void;
}

interface MapView {
  camera(): IslandCamera | undefined;
  /** Says why a press came to nothing. */
  refuse(words: string): void;
  /** The chart does not hear of that pick. */
  onVoyagePicked(): void;
}

/** Turns presses and clicks on the map into events. Returns what the card's buttons do. */
export function takeMapInput(run: GameRun, view: MapView): CardCommands {
  const campaign = knownCampaign(run.snapshot.context);
  const { speaker, controls } = run.data;
  const here = (): string => run.snapshot.context.place;
  const isStanding = (): boolean => run.snapshot.matches({ map: 'standing' });
  /** What the player asked for while the tank was on the road. */
  let waiting: (() => void)[] = [];
  let picked: Voyage = 'across';

  function voyage(): Voyage | undefined {
    const { context } = run.snapshot;
    return currentPlace(context).kind === 'exit' && landingOf(context) ? picked : undefined;
  }

  function pickVoyage(choice: Voyage): void {
    picked = choice;
    view.onVoyagePicked();
  }

  function runWaiting(): void {
    while (isStanding() && waiting.length > 0) waiting.shift()?.();
  }

  function whenStanding(step: () => void): void {
    if (waiting.length < MOST_WAITING) waiting.push(step);
    runWaiting();
  }

  /** Sends the event, and says why if the chart refuses it. */
  function trySending(event: GameEvent, sound: SoundName | undefined, whyNot: () => string): boolean {
    const isTaken = run.snapshot.can(event);
    const heard = isTaken ? sound : 'refuse';
    if (heard) speaker.play(heard);
    if (!isTaken) view.refuse(whyNot());
    run.send(event);
    return isTaken;
  }

  function drive(to: string | undefined): void {
    if (to === undefined) return;
    pickVoyage('across');
    const { name, opensAfter = '' } = findPlace(campaign, to);
    const whyNot = (): string => `The road to ${name} opens when you win ${numberOf(campaign, opensAfter)}.`;
    if (!trySending({ type: 'drive', to }, 'drive', whyNot)) waiting = [];
  }

  function enter(): void {
    trySending(
      { type: voyage() === 'across' ? 'sail' : 'confirm' },
      'menuChoose',
      () => 'There is nothing to play here. Drive on.',
    );
  }

  function pick(id: string, sound?: SoundName): boolean {
    return trySending({ type: 'pickLevel', id }, sound, () => `You have not reached ${numberOf(campaign, id)} yet.`);
  }

  /** Goes round the levels that are reached, or the ferry's voyages. */
  function pickBeside(by: number): void {
    const { context } = run.snapshot;
    const place = currentPlace(context);
    if (voyage()) {
      pickVoyage(picked === 'home' ? 'across' : 'home');
      speaker.play('menuMove');
    }
    if (place.kind !== 'region') return;

    const reached = levelsReached(context, place);
    const level = reached.at((reached.indexOf(currentLevel(context)) + by) % reached.length);
    if (level && reached.length > 1) pick(level.id, 'menuMove');
  }

  function travelTo(destination: string): void {
    const next = nextStop(campaign, here(), destination);
    if (next !== undefined && next !== destination) waiting.unshift(() => travelTo(destination));
    drive(next);
  }

  for (const [action, direction] of DIRECTIONS) {
    onPress(run, action, () =>
      whenStanding(() => drive(placeToward(campaign, here(), view.camera()?.directionOf(direction) ?? direction))),
    );
  }
  onPress(run, 'previous', () => whenStanding(() => pickBeside(-1)));
  onPress(run, 'next', () => whenStanding(() => pickBeside(1)));
  onPress(run, 'confirm', () => whenStanding(enter));
  onPress(run, 'press', () => document.activeElement?.closest('.levels') && whenStanding(enter));
  onPress(run, 'back', () => run.send({ type: 'back' }));
  onPress(run, 'watch', () => run.data.battleFeed.toWatch && run.send({ type: 'watch' }));
  // Escape pauses too, but here it goes back.
  onPress(run, 'pause', ({ button }) => button !== 'Escape' && run.send({ type: 'openJoin' }));

  onPress(run, 'click', () => {
    const camera = view.camera();
    if (!camera) return;

    const away = ({ at }: Place): number => distance(camera.show(at), camera.shownAt(controls.clickedAt));
    const [place] = islandOf(campaign, here()).places.toSorted((a, b) => away(a) - away(b));
    if (!place || away(place) > CLICK_RADIUS) return;

    waiting = [];
    whenStanding(() => (place.id === here() ? enter() : travelTo(place.id)));
  });

  run.onTick(runWaiting);

  // A button belongs to the place that the tank is driving to, so the drive ends there.
  function instead(step: () => unknown): void {
    waiting = [];
    if (run.takesInput) whenStanding(step);
  }
  return {
    pickLevel: (id) => instead(() => pick(id)),
    playLevel: (id) => instead(() => (currentPlace(run.snapshot.context).kind === 'secret' || pick(id)) && enter()),
    voyage,
    pickVoyage,
    sail(choice) {
      pickVoyage(choice);
      instead(enter);
    },
  };
}
