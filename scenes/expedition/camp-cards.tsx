import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { dailyCourse } from '../../machines/expedition/days.ts';
import { type Logbook, openRankOf } from '../../machines/expedition/logbook.ts';
import { RUN_LENGTH, TOP_RANK } from '../../machines/expedition/roads.ts';
import { type Course, isUnfinished, type Run, winsOf } from '../../machines/expedition/run.ts';
import { formatNumber, formatTime } from '../art/formats.ts';
import type { GameRun } from '../game-run.ts';
import { Icon } from '../ui/icon.tsx';
import { Item } from '../ui/menu.tsx';
import { DawnPicture, RoadPicture } from './camp-pictures.tsx';
import { freshCourse, setOut, streaksIn, today } from './setting-out.ts';
import { ShareButton, sharedOf } from './share-button.tsx';
import { Track } from './track.tsx';
import { nameOfCourse, nameOfRun, standingOf, termsOf, wordsOfStreak } from './words.ts';

const RANKS = Array.from({ length: TOP_RANK }, (_, index) => index + 1);

export function Invitation({ run, course }: { run: GameRun; course: Course }): JSX.Element {
  return (
    <div class="card band invitation">
      <div class="actions">
        <Item run={run} item={{ label: 'Shared run', act: () => setOut(run, course) }} />
      </div>
      <div>
        <b>{nameOfCourse(course)}</b>
        <p>{termsOf(course, run.snapshot.context.logbook)}</p>
      </div>
    </div>
  );
}

function placeOf(run: Run): number | undefined {
  return isUnfinished(run) ? winsOf(run) + 1 : undefined;
}

export function LatestRun({ run, latest }: { run: GameRun; latest: Run }): JSX.Element {
  return (
    <div class="card band">
      <div class="actions">
        <Item run={run} item={{ label: isUnfinished(latest) ? 'Continue' : 'Last run', event: { type: 'carryOn' } }} />
        {isUnfinished(latest) && <ShareButton run={run} shared={sharedOf(latest)} />}
      </div>
      <div>
        <b>{nameOfRun(latest)}</b>
        <p>{standingOf(latest)}</p>
      </div>
      <Track legs={latest.legs} at={placeOf(latest)} />
    </div>
  );
}

function wordsOfRank(rank: number, open: number): string {
  const change = `${rank === 1 ? 'Higher ranks bring' : `Rank ${rank} brings`} more and tougher enemies, and the worst sooner.`;
  return open < TOP_RANK ? `${change} Win rank ${open} to unlock rank ${open + 1}.` : change;
}

function wordsOfBest({ bests }: Logbook, rank: number): string {
  const best = bests[rank];
  if (!best?.wins) return `No best at rank ${rank} yet`;
  const time = best.seconds === undefined ? '' : ` · won in ${formatTime(best.seconds)}`;
  return `Best: ${best.wins} ${best.wins === 1 ? 'battle' : 'battles'} · ${formatNumber(best.points)} points${time}`;
}

export function NewRun({ run }: { run: GameRun }): JSX.Element {
  const { logbook } = run.snapshot.context;
  const open = openRankOf(logbook);
  const [chosen, choose] = useState(TOP_RANK);
  const rank = Math.min(chosen, open);

  return (
    <div class="card way">
      <RoadPicture />
      <div class="actions">
        <Item run={run} item={{ label: 'New run', act: () => setOut(run, freshCourse(run.snapshot.context, rank)) }} />
        <div class="ranks">
          <span aria-hidden="true">Rank</span>
          {open === 1 && <strong>1</strong>}
          {RANKS.slice(0, open > 1 ? open : 0).map((one) => (
            <button
              key={one}
              type="button"
              class="slab"
              aria-label={`Rank ${one}`}
              aria-pressed={one === rank}
              onClick={() => choose(one)}
            >
              {one}
            </button>
          ))}
          {open < TOP_RANK && <Icon name="lock" label={`Rank ${open + 1} is locked`} />}
        </div>
      </div>
      <p>{wordsOfRank(rank, open)}</p>
      <p class="record">
        <Icon name="trophy" /> {wordsOfBest(logbook, rank)}
      </p>
    </div>
  );
}

export function DailyRun({ run }: { run: GameRun }): JSX.Element {
  const { logbook, run: latest } = run.snapshot.context;
  const [day, streaks] = [today(), streaksIn(logbook)];
  const result = logbook.days[day];
  const isUnderWay = latest?.day === day && latest.counts && !latest.isEndless && isUnfinished(latest);

  function words(): string {
    if (!result) return 'Everyone has the same run today. Your first try is the one that counts.';
    if (isUnderWay) return "Today's try is under way. To begin again is to give it up, for practice.";
    return `Today: ${winsOf(result)} of ${RUN_LENGTH} in ${formatTime(result.seconds)}. Another try is practice.`;
  }

  return (
    <div class="card way">
      <DawnPicture day={day} />
      <div class="actions">
        <Item run={run} item={{ label: 'Daily run', act: () => setOut(run, dailyCourse(today())) }} />
        {result && !isUnderWay && (
          <ShareButton run={run} shared={{ ...dailyCourse(day), ...result, counts: true, isOver: true }} />
        )}
      </div>
      {result && !isUnderWay && <Track legs={result.legs} />}
      <p>{words()}</p>
      <p class="record">
        <Icon name="star" /> {wordsOfStreak(streaks.now)}
        {streaks.best > streaks.now && ` · longest ${streaks.best}`}
      </p>
    </div>
  );
}
