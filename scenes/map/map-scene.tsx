import Phaser from 'phaser';
import type { JSX } from 'preact';
import { islandOf } from '../../machines/campaign-data.ts';
import { currentPlace, type GameContext } from '../../machines/context.ts';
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
import { describePlace, PlaceCard } from './place-card.tsx';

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
        <h2>{islandOf(context.campaign, context.place).name}</h2>
      </div>
      <div class="counters">
        {context.bestScore > context.score && <Score label="BEST SCORE" points={context.bestScore} />}
        <Counter icon="medal-gold" label="Levels won" figure={tallyOfWins(context, '/')} />
        <LivesAndScore context={context} />
      </div>
    </div>
  );
}

export class MapScene extends Phaser.Scene {
  create(run: GameRun): void {
    beginScene(this, run);

    // The card also says why a press came to nothing, until the tank next moves or another level is picked.
    let words = '';
    const say = (news: string): void => {
      words = news;
      setCaption(this, `Map: ${currentPlace(run.snapshot.context).name}`, words);
    };
    run.watch(
      ({ context }) => `${context.place} ${context.pickedLevel}`,
      () => say(describePlace(run.snapshot.context)),
    );

    const { playLevel, pickLevel } = takeMapInput(run, { camera: addIsland(this, run), refuse: say });
    addLayer(this, run, () => {
      const { context } = run.snapshot;
      return (
        <div class="map">
          <Bar context={context} />
          <Players run={run} />
          {run.data.battleFeed.toWatch && <WatchButton run={run} />}
          <PlaceCard context={context} controls={run.data.controls} words={words}>
            <LevelPicker context={context} onPick={pickLevel} onPlay={playLevel} />
          </PlaceCard>
        </div>
      );
    });
  }
}
