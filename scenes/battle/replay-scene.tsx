import type Phaser from 'phaser';
import type { JSX } from 'preact';
import { SOLO } from '../../machines/battle.ts';
import { findLevel } from '../../src/game/levels/built-in.ts';
import type { Playback } from '../../src/game/replay/playback.ts';
import { recordBot } from '../../src/game/replay/record-bot.ts';
import { lengthOf, type Replay } from '../../src/game/replay/replay.ts';
import { type BattleResult, battleResultOf } from '../../src/game/replay/result.ts';
import { SKILLS } from '../../src/game/world/bot/bot.ts';
import { ticks } from '../../src/game/world/time.ts';
import { onFrame } from '../art/animate.ts';
import { ArenaView } from '../art/arena/arena-view.ts';
import { nameOf } from '../art/liveries.ts';
import { motionSettingsOf } from '../art/reduced-motion.ts';
import { addToCaptures } from '../captured-state.ts';
import { beginScene, type GameRun, onPress } from '../game-run.ts';
import { setCaption } from '../ui/caption.ts';
import { addControls } from '../ui/menu.tsx';
import { type Prompt, Prompts } from '../ui/prompts.tsx';
import { Score } from '../ui/status-bar.tsx';
import { AllyBar, BossBar, PowerTimers, ShellCounter } from './gauges.tsx';
import { wordsOfLoss } from './loss-words.ts';
import { playbackFor } from './scene-state.ts';
import { showBattle } from './show-battle.ts';
import { Transport } from './transport.ts';

const OUTCOMES: Readonly<Record<Exclude<BattleResult['outcome'], 'lost'>, string>> = {
  won: 'Won',
  outOfTime: 'Out of time',
  draw: 'A draw',
  over: 'Time!',
  unfinished: 'It ends here',
};
/** In a square of 12. */
const SIGNS = {
  play: 'M2 1l9 5-9 5z',
  pause: 'M2 1h3v10H2zM7 1h3v10H7z',
  back: 'M8 2L1 6l7 4zM9 2h2v8H9z',
  forward: 'M4 2l7 4-7 4zM1 2h2v8H1z',
};
const PROMPTS: readonly Prompt[] = [
  ['pick', 'Step'],
  ['pauseKey', 'Pause'],
  ['back', 'Back'],
];

/** Such as `0:07.25`. */
function timeOf(tick: number): string {
  const hundredths = Math.floor((100 * tick) / ticks(1));
  return `${Math.floor(hundredths / 6000)}:${((hundredths % 6000) / 100).toFixed(2).padStart(5, '0')}`;
}

/** For a playtest, or one who asks before any battle. */
function demonstration(): Replay {
  return recordBot({ ...SOLO, level: findLevel('1-2'), seed: 1 }, SKILLS.expert).replay;
}

function newsOf(playback: Playback): string {
  if (playback.wentAstrayAt !== undefined) return `Damaged: it goes another way by ${timeOf(playback.wentAstrayAt)}`;
  if (!playback.isAtEnd) return 'Replay';
  const { outcome, winner } = battleResultOf(playback.world);
  if (outcome === 'lost') return wordsOfLoss(playback.world);
  return winner === undefined ? OUTCOMES[outcome] : `${nameOf(winner)} takes the round`;
}

function SignButton({ sign, label, press }: { sign: keyof typeof SIGNS; label: string; press(): void }): JSX.Element {
  return (
    <button type="button" class={`slab ${sign}`} aria-label={label} title={label} onClick={press}>
      <svg viewBox="0 0 12 12" aria-hidden="true">
        <path d={SIGNS[sign]} />
      </svg>
    </button>
  );
}

function TransportBar({
  run,
  playback,
  transport,
}: {
  run: GameRun;
  playback: Playback;
  transport: Transport;
}): JSX.Element {
  const { replay } = playback;
  const { page } = run.data;
  const { tick, isPlaying, speed } = transport;
  const button = (label: string, press: () => void): JSX.Element => (
    <button type="button" class="slab" onClick={press}>
      {label}
    </button>
  );

  // Play comes first, so that it has the focus. The styles put the step back before it.
  return (
    <div class="transport">
      <div class="keys">
        <SignButton
          sign={isPlaying ? 'pause' : 'play'}
          label={isPlaying ? 'Pause' : 'Play'}
          press={() => transport.toggle()}
        />
        <SignButton sign="back" label="Step back" press={() => transport.stepBy(-1)} />
        <SignButton sign="forward" label="Step forward" press={() => transport.stepBy(1)} />
        <button type="button" class="slab speed" aria-label={`Speed ${speed}×`} onClick={() => transport.nextSpeed()}>
          {speed}×
        </button>
      </div>
      <label class="slab row">
        <input
          type="range"
          aria-label="Position"
          aria-valuetext={timeOf(tick)}
          max={lengthOf(replay)}
          value={tick}
          data-stride={ticks(1)}
          onInput={({ currentTarget }) => transport.seek(currentTarget.valueAsNumber)}
        />
        <span class="reading" aria-hidden="true">
          {timeOf(tick)}
        </span>
      </label>
      <div class="ways">
        {button('Save', () => page.saveReplay(replay))}
        {button('Copy link', () => page.copyReplayLink(replay))}
        {button('Back', () => run.send({ type: 'back' }))}
      </div>
    </div>
  );
}

/** The viewer. It tells the chart nothing of the battle, so watching changes no progress. */
export function createReplayScene(scene: Phaser.Scene, run: GameRun): void {
  beginScene(scene, run);
  const { battleFeed, saveStore, controls } = run.data;
  const playback = playbackFor(run, () => battleFeed.toWatch ?? demonstration());
  const { name, goal } = playback.world.level;
  const view = new ArenaView(scene, playback.world, () => motionSettingsOf(saveStore.settings), 'replay');
  const transport = new Transport(playback, showBattle(run, playback, view), Object(run.restored).transport);
  addToCaptures(run, () => ({ transport: transport.setting }));

  onFrame(scene, (ageMs, frameMs) => {
    if (run.takesInput) transport.advance(run.clock.paused ? 0 : frameMs);
    view.draw(playback.world, { blend: transport.blend, ageMs, isOver: false });
    setCaption(scene, name, newsOf(playback));
  });

  addControls(scene, run, () => (
    <div class="replay">
      <div class="bar">
        <div class="name">
          <h2>{name}</h2>
          <p class={playback.isAtEnd || playback.wentAstrayAt !== undefined ? 'news' : undefined}>{newsOf(playback)}</p>
        </div>
        {controls.device !== 'touch' && <Prompts controls={controls} prompts={PROMPTS} />}
        <div class="counters">
          <AllyBar world={playback.world} />
          <ShellCounter world={playback.world} />
          {goal === 'beatBoss' && <BossBar world={playback.world} />}
          {goal !== 'lastTank' && <Score label="POINTS" points={battleResultOf(playback.world).points} />}
        </div>
      </div>
      <PowerTimers world={playback.world} />
      <TransportBar run={run} playback={playback} transport={transport} />
    </div>
  ));

  onPress(run, 'previous', () => transport.stepBy(-1));
  onPress(run, 'next', () => transport.stepBy(1));
  // Escape pauses too, but here it goes back.
  onPress(run, 'pause', ({ button }) => button !== 'Escape' && transport.toggle());
  onPress(run, 'restart', () => transport.seek(0));
  onPress(run, 'back', () => run.send({ type: 'back' }));
}
