import type Phaser from 'phaser';
import { isCoop } from '../../machines/context.ts';
import type { Layout } from '../../machines/level.ts';
import { type Ghost, isBetter, type Score } from '../../src/game/replay/ghosts.ts';
import { Playback } from '../../src/game/replay/playback.ts';
import { battleResultOf } from '../../src/game/replay/result.ts';
import { livingPlayers, type Player } from '../../src/game/world/world.ts';
import { onFrame } from '../art/animate.ts';
import { blendedPosition } from '../art/arena/arena-space.ts';
import { ViewList } from '../art/arena/view-list.ts';
import { formatNumber, formatTicks } from '../art/formats.ts';
import { spriteOf } from '../art/liveries.ts';
import { Sprite } from '../art/sprites.ts';
import type { GameRun } from '../game-run.ts';
import { makersWinOf } from '../ui/own-map-items.ts';
import type { LiveBattle } from './start-battle.ts';

const OPACITY = 0.36;
/** A ghost that is loaded late, or rewound, catches up by so many ticks a frame. */
const CATCH_UP_TICKS = 120;

function wordsOfRace(run: Score, ghost: Score, rival = 'your ghost'): string {
  const [gained, points] = [ghost.ticks - run.ticks, run.points - ghost.points];
  if (gained !== 0) return `${formatTicks(Math.abs(gained))} ${gained > 0 ? 'ahead of' : 'behind'} ${rival}`;
  if (points === 0) return `Level with ${rival}`;
  return `${formatNumber(Math.abs(points))} ${Math.abs(points) === 1 ? 'point' : 'points'} ${points > 0 ? 'ahead of' : 'behind'} ${rival}`;
}

/** A later release may redraw a level. */
function areAlike(a: Layout, b: Layout): boolean {
  const print = ({ width, tiles, start }: Layout): string => `${width} ${tiles} ${start.x} ${start.y}`;
  return print(a) === print(b);
}

function drawGhost(scene: Phaser.Scene, run: GameRun, { world, view }: LiveBattle, { replay }: Ghost): void {
  const playback = new Playback(replay);
  const tanks = new ViewList(view.floor, ({ id }: Player) => {
    const [hull, turret] = [new Sprite(scene, spriteOf(id, 'hull')), new Sprite(scene, spriteOf(id, 'turret'))];
    return { hull, turret, object: scene.add.container(0, 0, [hull, turret]).setAlpha(OPACITY).setName('ghost') };
  });

  onFrame(scene, () => {
    const isOn = run.data.saveStore.settings.ghosts && run.snapshot.hasTag('playing');
    const isLevel = isOn && playback.seek(world.tick, CATCH_UP_TICKS) && playback.wentAstrayAt === undefined;
    // Once it has finished, it waits where it won.
    const blend = playback.world.tick < world.tick ? 1 : run.clock.blend;

    tanks.sync(isLevel ? livingPlayers(playback.world) : [], ({ object, hull, turret }, player) => {
      object.copyPosition(blendedPosition(player, blend));
      hull.face(player.hull);
      turret.face(player.turret);
    });
  });
}

interface Race {
  /** Of the level or the mini game. */
  readonly id: string;
  /** Without a record in the save, any ghost is of a game that has been erased. */
  readonly hasRecord: boolean;
}

/** Races the level's best run. Returns what to call once this one counts: it keeps the better, and says how the race went. */
export function raceGhost(
  scene: Phaser.Scene,
  run: GameRun,
  battle: LiveBattle,
  { id, hasRecord }: Race,
): () => string | undefined {
  const { ghosts, saveStore } = run.data;
  const { world, playback } = battle;
  const key = isCoop(run.snapshot.context) ? `${id} co-op` : id;
  const isLive = run.restored === undefined;
  let hasEnded = false;
  let rival: Ghost | undefined;
  run.onEnd(() => {
    hasEnded = true;
  });

  const finding = (hasRecord ? ghosts.find(key) : Promise.resolve(undefined)).then((ghost) => {
    rival = ghost && areAlike(ghost.replay.setup.level.layout, world.level.layout) ? ghost : undefined;
    if (rival && !hasEnded) drawGhost(scene, run, battle, rival);
  });

  return () => {
    const { outcome, ticks: length, points } = battleResultOf(world);
    // The inspector can decide a battle that the world has not.
    if (outcome !== 'won' && outcome !== 'over') return undefined;

    const own = { ticks: length, points, replay: playback.replay };
    if (isLive) finding.then(() => (!rival || isBetter(own, rival) ? ghosts.keep(key, own) : undefined));
    return rival && saveStore.settings.ghosts ? wordsOfRace(own, rival) : undefined;
  };
}

/**
 * Races the win that came with a link, from whenever it is proven. Like any ghost it has a world of its own, on its own
 * seed. Returns what says how the race went.
 */
export function raceMaker(
  scene: Phaser.Scene,
  run: GameRun,
  battle: LiveBattle,
  onProven: () => void,
): () => string | undefined {
  let rival: Ghost | undefined;
  onFrame(scene, () => {
    const win = makersWinOf(run);
    if (rival || !win) return;
    rival = win;
    drawGhost(scene, run, battle, win);
    onProven();
  });

  return () => {
    const result = battleResultOf(battle.world);
    return rival && result.outcome === 'won' ? wordsOfRace(result, rival, 'the maker') : undefined;
  };
}
