import type Phaser from 'phaser';
import type { JSX } from 'preact';
import { currentRun } from '../../machines/context.ts';
import { type Logbook, logged, openRankOf } from '../../machines/expedition/logbook.ts';
import { RUN_LENGTH, TOP_RANK } from '../../machines/expedition/roads.ts';
import { type Run, roadOf, stageOf, winsOf } from '../../machines/expedition/run.ts';
import type { Goal, Level } from '../../machines/level.ts';
import { generateArena } from '../../src/game/expedition/generate-arena.ts';
import { onFrame } from '../art/animate.ts';
import { addFallingStars } from '../art/falling-stars.ts';
import type { GameRun } from '../game-run.ts';
import { Build } from '../ui/build.tsx';
import { setCaption } from '../ui/caption.ts';
import { focusedHelp } from '../ui/focus.ts';
import { Icon } from '../ui/icon.tsx';
import { Thumbnail, Thumbnails } from '../ui/thumbnails.tsx';
import { type Figure, figuresOf, unlockedBy } from './figures.ts';
import { markOf } from './marks.ts';
import { addPage } from './page.tsx';
import { freshCourse, setOut, streaksIn } from './setting-out.ts';
import { ShareButton, sharedOf } from './share-button.tsx';
import { Stop } from './track.tsx';
import { TriggerGuard } from './trigger-guard.ts';
import { MARK_WORDS, nameOfRun, wordsOfStreak } from './words.ts';

function headingOf(run: Run): string {
  if (stageOf(run) === 'won') return 'Expedition won!';
  return `${run.isEndless ? 'Won, and fallen' : 'Fallen'} in battle ${run.legs.length}`;
}

function newsOf(run: Run, logbook: Logbook): string[] {
  const rank = unlockedBy(run);
  return [
    ...(rank ? [`Rank ${rank} is unlocked!`] : []),
    ...(run.counts ? [wordsOfStreak(streaksIn(logbook).now)] : []),
  ];
}

function Figures({ figures }: { figures: readonly Figure[] }): JSX.Element {
  return (
    <dl class="figures">
      {figures.map(({ name, value, best, isNewBest }) => (
        <div key={name} class={isNewBest ? 'card new-best' : 'card'}>
          <dt>{name}</dt>
          <dd>{value}</dd>
          <dd class="note">{isNewBest ? 'New best!' : best && `Best ${best}`}</dd>
        </div>
      ))}
    </dl>
  );
}

interface ArenasProps {
  readonly expedition: Run;
  /** Those that are generated so far. */
  readonly arenas: readonly Level<Goal>[];
  readonly thumbnails: Thumbnails;
  edit(number: number): void;
}

function Arenas({ expedition: { legs }, arenas, thumbnails, edit }: ArenasProps): JSX.Element {
  return (
    <div class="arenas">
      {Array.from({ length: Math.max(legs.length, RUN_LENGTH) }, (_, index) => {
        const [number, arena, mark] = [index + 1, arenas[index], markOf(legs[index], true)];
        if (mark === 'ahead') return <span key={number} class="unreached" />;
        const words = `Battle ${number}, ${MARK_WORDS[mark]}`;
        return (
          <button
            key={number}
            type="button"
            class="slab arena"
            aria-label={`${words}. Open it in the editor`}
            data-help={`${words}${arena ? `: ${arena.name}` : ''}. Opens in the editor.`}
            onClick={() => edit(number)}
          >
            {arena && <Thumbnail thumbnails={thumbnails} level={arena} />}
            <Stop mark={mark} />
          </button>
        );
      })}
    </div>
  );
}

export function createSummaryScene(scene: Phaser.Scene, run: GameRun): void {
  const { context } = run.snapshot;
  const expedition = currentRun(context);
  const logbook = logged(context.logbook, expedition);
  const [isWon, heading] = [stageOf(expedition) === 'won', headingOf(expedition)];
  // A run that went on after its win, and fell, keeps it.
  const hasTrophy = winsOf(expedition) >= RUN_LENGTH;
  const [figures, news] = [figuresOf(expedition), newsOf(expedition, logbook)];
  const nextRank = Math.min(unlockedBy(expedition) ?? expedition.rank, openRankOf(logbook));
  const [guard, thumbnails] = [new TriggerGuard(scene, run), new Thumbnails(scene, run)];
  const arenaOf = (number: number): Level<Goal> => generateArena(roadOf(expedition, number));
  const arenas: Level<Goal>[] = [];

  function edit(number: number): void {
    if (!guard.admits()) return;
    run.data.workshop.toEdit = { level: arenaOf(number) };
    run.send({ type: 'edit' });
  }

  const button = (label: string, help: string, act: () => void): JSX.Element => (
    <button type="button" class="slab" data-help={help} onClick={() => guard.admits() && act()}>
      {label}
    </button>
  );

  addPage(scene, run, arenaOf(expedition.legs.length), () => (
    <div class={hasTrophy ? 'sheet expedition summary won' : 'sheet expedition summary'}>
      <section>
        <div class="verdict">
          <Icon name={hasTrophy ? 'trophy' : 'wreck'} />
          <div>
            <h2>{heading}</h2>
            <p>
              {nameOfRun(expedition)}
              {news.map((words) => (
                <b key={words}>{words}</b>
              ))}
            </p>
          </div>
        </div>
        <nav class="actions" aria-label="Menu">
          {isWon &&
            button('Go on', 'Keep your build, and see how far it gets. The win is yours whatever comes.', () =>
              run.send({ type: 'carryOn' }),
            )}
          {button('New run', `New roads, at rank ${nextRank} of ${TOP_RANK}.`, () =>
            setOut(run, freshCourse(run.snapshot.context, nextRank)),
          )}
          <ShareButton run={run} shared={sharedOf(expedition)} />
          {button('Camp', 'The daily run, the ranks and your bests.', () => run.send({ type: 'back' }))}
        </nav>
        <div class="haul">
          <Figures figures={figures} />
          <Build upgrades={expedition.upgrades} detail="names" />
        </div>
        <Arenas expedition={expedition} arenas={arenas} thumbnails={thumbnails} edit={edit} />
        <p class="hint">{focusedHelp() || 'Any arena opens in the editor.'}</p>
      </section>
    </div>
  ));
  // One in a frame, so that none stalls.
  onFrame(scene, () => arenas.length < expedition.legs.length && arenas.push(arenaOf(arenas.length + 1)));

  if (isWon) addFallingStars(scene);
  if (isWon) run.data.speaker.play('prize');
  setCaption(
    scene,
    heading,
    nameOfRun(expedition),
    ...figures.map(({ name, value, isNewBest }) => `${name}: ${value}${isNewBest ? ', a new best' : ''}`),
    ...news,
  );
}
