import type Phaser from 'phaser';
import type { JSX } from 'preact';
import { findPlace } from '../../machines/campaign-data.ts';
import { completionOf } from '../../machines/completion.ts';
import { currentIsland, currentPlace, type GameContext } from '../../machines/context.ts';
import type { GameSnapshot } from '../../machines/game.ts';
import { tallyOfWins } from '../../machines/progress.ts';
import { SEAT_IDS, teamOf, unpluggedIn } from '../../machines/seats.ts';
import { beginScene, type GameRun } from '../game-run.ts';
import { setCaption } from '../ui/caption.ts';
import { addLayer } from '../ui/layer.ts';
import { Mark } from '../ui/mark.tsx';
import { Counter, LivesAndScore, Score } from '../ui/status-bar.tsx';
import { WatchButton } from '../ui/watch.tsx';
import { addIsland } from './island-view.ts';
import { LevelPicker } from './level-picker.tsx';
import { takeMapInput } from './map-input.ts';
import { describePlace, hintAt, PlaceCard } from './place-card.tsx';
import { VoyagePicker } from './voyage-picker.tsx';

function Players({ run }: { run: GameRun }): JSX.Element {
  const { seats } = run.snapshot.context;
  const team = teamOf(seats);

  return (
    // Enter belongs to the place that the tank stands on, so this takes no focus. The pause key opens it too.
    <button
      type="button"
      class="slab players"
      tabIndex={-1}
      aria-label="Players"
      onClick={() => run.send({ type: 'openJoin' })}
    >
      {team.map((id) => (
        <Mark key={id} id={id} isNamed />
      ))}
      {unpluggedIn(seats).length > 0 ? <small>Unplugged</small> : team.length < SEAT_IDS.length && '+'}
    </button>
  );
}

function Bar({ context }: { context: GameContext }): JSX.Element {
  return (
    <div class="bar">
      <div class="name">
        <h2>{currentIsland(context).name}</h2>
      </div>
      <div class="counters">
        {context.bestScore > context.score && <Score label="BEST SCORE" points={context.bestScore} />}
        <Counter icon="medal-gold" label="Levels won" figure={tallyOfWins(context, currentIsland(context), '/')} />
        <Counter icon="trophy" label="Complete" figure={`${completionOf(context)}%`} />
        <LivesAndScore context={context} />
      </div>
    </div>
  );
}

function newsOf(snapshot: GameSnapshot): string | undefined {
  const { campaign, secrets } = snapshot.context;
  const found = snapshot.matches({ map: 'revealing' }) ? secrets.at(-1) : undefined;
  return found && `A hidden road opens, to ${findPlace(campaign, found).name}!`;
}

export function createMapScene(scene: Phaser.Scene, run: GameRun): void {
  beginScene(scene, run);

  // The card also says why a press came to nothing, until the tank next moves or something else is picked.
  let [words, described] = ['', ''];
  const say = (news: string): void => {
    const { context } = run.snapshot;
    words = news;
    setCaption(scene, `Map: ${currentPlace(context).name}`, words, hintAt(context));
  };
  const commands = takeMapInput(run, { camera: addIsland(scene, run), refuse: say, onVoyagePicked: () => describe() });
  const describe = (): void => {
    const description = newsOf(run.snapshot) ?? describePlace(run.snapshot.context, commands.voyage());
    if (description !== described) say(description);
    described = description;
  };
  run.watch((snapshot) => snapshot, describe);
  if (newsOf(run.snapshot)) run.data.speaker.play('prize');

  addLayer(scene, run, () => {
    const [{ context }, voyage] = [run.snapshot, commands.voyage()];
    return (
      <div class="map">
        <Bar context={context} />
        <Players run={run} />
        {run.data.battleFeed.toWatch && <WatchButton run={run} />}
        <PlaceCard context={context} controls={run.data.controls} words={words} voyage={voyage}>
          <LevelPicker context={context} onPick={commands.pickLevel} onPlay={commands.playLevel} />
          {voyage && <VoyagePicker picked={voyage} onPick={commands.pickVoyage} onSail={commands.sail} />}
        </PlaceCard>
      </div>
    );
  });
}
