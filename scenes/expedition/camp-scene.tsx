import type Phaser from 'phaser';
import type { JSX } from 'preact';
import { type Course, type Run, winsOf } from '../../machines/expedition/run.ts';
import { levelWith, sketch } from '../../src/game/levels/sketch.ts';
import type { GameRun } from '../game-run.ts';
import { setCaption } from '../ui/caption.ts';
import { Item } from '../ui/menu.tsx';
import { Question } from '../ui/question.tsx';
import { DailyRun, Invitation, LatestRun, NewRun } from './camp-cards.tsx';
import { addPage } from './page.tsx';
import { setOut } from './setting-out.ts';
import { nameOfCourse, standingOf, termsOf } from './words.ts';

const TAGLINE = 'Twelve battles, two lives, and an upgrade for every win. No two runs are alike.';
const QUESTION = 'Give up your run?';
const CLEARING = levelWith({
  name: 'Camp',
  look: 'meadow',
  layout: sketch(`
    ~~~~..................##.
    ~~~....................#.
    ~~.......................
    .........................
    .#..........P............
    .##......................
    .........................
    .......................#.
    ......................##.
    .........................
    .#.....................~~
    .##......,,,.........~~~~
    ........,,,,,.......~~~~~
  `),
});

function GiveUp({ run, latest, course }: { run: GameRun; latest: Run; course: Course }): JSX.Element {
  const goAhead = { label: 'Give it up', act: () => setOut(run, course) };

  return (
    <Question run={run} heading={QUESTION} keep="Keep my run" goAhead={goAhead}>
      Setting out again ends the run that has come to battle {winsOf(latest) + 1}
      {latest.counts && !latest.isEndless ? ", and that is then its day's result" : ''}. Your bests stay.
    </Question>
  );
}

function Camp({ run }: { run: GameRun }): JSX.Element {
  const { run: latest, invitation } = run.snapshot.context;

  // What is most wanted comes first, and so has the focus.
  return (
    <div class="sheet expedition camp">
      <section>
        <p class="tagline">{TAGLINE}</p>
        {invitation && <Invitation run={run} course={invitation} />}
        {latest && <LatestRun run={run} latest={latest} />}
        <NewRun run={run} />
        <DailyRun run={run} />
      </section>
      <header>
        <Item run={run} item={{ label: 'Back', event: { type: 'back' } }} />
        <h2>Expedition</h2>
      </header>
    </div>
  );
}

export function createCampScene(scene: Phaser.Scene, run: GameRun): void {
  addPage(scene, run, CLEARING, () => {
    const { run: latest, invitation, nextCourse, logbook } = run.snapshot.context;
    if (latest && nextCourse && run.snapshot.matches({ expedition: { camp: 'asking' } })) {
      setCaption(scene, QUESTION);
      return <GiveUp run={run} latest={latest} course={nextCourse} />;
    }

    const shared = invitation && `A shared run: ${nameOfCourse(invitation)}. ${termsOf(invitation, logbook)}`;
    setCaption(scene, 'Expedition', TAGLINE, shared, latest && standingOf(latest));
    // A link that is opened here draws it afresh, so that its run has the focus.
    return <Camp key={shared} run={run} />;
  });
}
