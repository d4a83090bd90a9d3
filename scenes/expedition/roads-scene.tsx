import type Phaser from 'phaser';
import type { JSX } from 'preact';
import { currentRun, teamSetupOf } from '../../machines/context.ts';
import { type Road, RUN_LENGTH } from '../../machines/expedition/roads.ts';
import { nextRoadsOf, roadOf } from '../../machines/expedition/run.ts';
import { generateArena } from '../../src/game/expedition/generate-arena.ts';
import { nameOfBoss } from '../art/arena/staging/cues.ts';
import { formatTime } from '../art/formats.ts';
import type { GameRun } from '../game-run.ts';
import { setCaption } from '../ui/caption.ts';
import { GOAL_WORDS } from '../ui/goal-words.ts';
import { Icon } from '../ui/icon.tsx';
import { LOOK_WORDS } from '../ui/look-words.ts';
import { Portrait } from '../ui/portrait.tsx';
import { nameOfBattle, REWARDS } from '../ui/run-words.ts';
import { wordsOfLives } from '../ui/status-bar.tsx';
import { paintThumbnail } from '../ui/thumbnails.tsx';
import { addPage, ChoicePage } from './page.tsx';
import { Skull } from './track.tsx';
import { DANGER_WORDS } from './words.ts';

const SIDES = [0, 1] as const;

function orderOf({ goal, boss }: Road): string {
  return boss ? `Beat ${nameOfBoss({ kind: boss }).replace('The', 'the')}` : GOAL_WORDS[goal].order;
}

function rewardOf({ reward, number }: Road): string {
  return `${REWARDS[reward].words}${number === RUN_LENGTH ? ', if you go on' : ''}`;
}

interface RoadProps {
  readonly road: Road;
  paint(canvas: HTMLCanvasElement | null): void;
  take(): void;
}

function RoadCard({ road, paint, take }: RoadProps): JSX.Element {
  const { look, danger, reward, boss, seconds } = road;

  return (
    <button type="button" class="slab road" onClick={take}>
      <span class="view">
        <canvas ref={paint} />
        {boss && <Portrait kind={boss} />}
      </span>
      <span class="about">
        <strong>{orderOf(road)}</strong>{' '}
        <span class="danger" data-danger={danger}>
          {Array.from({ length: danger }, (_, index) => (
            <Skull key={index} />
          ))}
          {DANGER_WORDS[danger]}
        </span>{' '}
        <small>
          {LOOK_WORDS[look]} · {formatTime(seconds)}
        </small>{' '}
        <span class="reward">
          <Icon name={REWARDS[reward].icon} label="Reward:" /> {rewardOf(road)}
        </span>
      </span>
    </button>
  );
}

export function createRoadsScene(scene: Phaser.Scene, run: GameRun): void {
  const expedition = currentRun(run.snapshot.context);
  const [roads, number] = [nextRoadsOf(expedition), expedition.legs.length + 1];

  function paint(canvas: HTMLCanvasElement, road: Road): void {
    const arena = generateArena(road);
    const otherStarts = arena.layout.otherStarts?.slice(0, teamSetupOf(run.snapshot.context).players.length - 1);
    paintThumbnail(canvas, { ...arena, layout: { ...arena.layout, otherStarts } }, scene);
  }

  // The cards are made once, so their arenas are generated and painted now, while the screen is still dark.
  const cards = SIDES.map((side) => (
    <RoadCard
      key={side}
      road={roads[side]}
      paint={(canvas) => canvas && paint(canvas, roads[side])}
      take={() => run.send({ type: 'pickRoad', road: side })}
    />
  ));
  addPage(scene, run, generateArena(roadOf(expedition)), () => (
    <ChoicePage run={run} heading={`Pick a road to battle ${number}`} at={number}>
      <div class="roads">{cards}</div>
    </ChoicePage>
  ));
  setCaption(
    scene,
    'Pick a road',
    nameOfBattle(number),
    wordsOfLives(expedition.lives),
    ...roads.map((road) => `${orderOf(road)}: ${DANGER_WORDS[road.danger]}. Reward: ${rewardOf(road)}`),
  );
}
