import type Phaser from 'phaser';
import type { JSX } from 'preact';
import { currentBattle, type GameContext } from '../../machines/context.ts';
import type { GameSnapshot } from '../../machines/game.ts';
import { mostWins, ROUNDS_TO_WIN } from '../../machines/match.ts';
import { isPerson, type Seat } from '../../machines/seats.ts';
import { TICK_MS } from '../../src/game/world/time.ts';
import { READY_TICKS } from '../../src/game/world/versus.ts';
import { colourOf, nameOf, spriteOf } from '../art/liveries.ts';
import { beginScene, type GameRun, onPress } from '../game-run.ts';
import { setCaption } from '../ui/caption.ts';
import { Mark } from '../ui/mark.tsx';
import { addControls, Menu, type MenuItem } from '../ui/menu.tsx';
import { Banner, type BannerWords } from './banner.tsx';
import { addHud } from './hud.tsx';
import { onResult, startBattle } from './start-battle.ts';

const ITEMS: readonly MenuItem[] = [
  { label: 'Rematch', event: { type: 'restart' } },
  { label: 'Change players', event: { type: 'back' } },
];

function isMatchOver(snapshot: GameSnapshot): boolean {
  return snapshot.matches({ play: { mode: { versus: 'matchOver' } } });
}

function winsOf({ match }: GameContext, { id }: Seat): number {
  return match.wins[id] ?? 0;
}

function wordsOfScore(context: GameContext): string {
  return context.seats.map((seat) => `${nameOf(seat.id)} ${winsOf(context, seat)}`).join('  ·  ');
}

function wordsOfWinner({ match: { lastWinner = 0 } }: GameContext, what: string): Omit<BannerWords, 'line'> {
  return {
    heading: `${nameOf(lastWinner)} ${what}`,
    colour: colourOf(lastWinner),
    emblem: spriteOf(lastWinner, 'mark'),
  };
}

function stakesOf({ match }: GameContext): string {
  return mostWins(match) === ROUNDS_TO_WIN - 1 ? 'Match point' : `First to ${ROUNDS_TO_WIN} wins`;
}

function Scores({ context }: { context: GameContext }): JSX.Element {
  return (
    <div class="scores">
      {context.seats.map((seat) => (
        <div key={seat.id} class="counter" style={{ color: colourOf(seat.id) }}>
          <Mark id={seat.id} />
          <span>{winsOf(context, seat)}</span>
          {!isPerson(seat) && <small>bot</small>}
        </div>
      ))}
    </div>
  );
}

/** The winner first, with a mark for each round won. */
function Standings({ context }: { context: GameContext }): JSX.Element {
  return (
    <dl class="standings">
      {context.seats
        .toSorted((a, b) => winsOf(context, b) - winsOf(context, a))
        .map((seat) => (
          <div key={seat.id}>
            <dt style={{ color: colourOf(seat.id) }}>
              {isPerson(seat) ? nameOf(seat.id) : `${nameOf(seat.id)} (bot)`}
            </dt>
            <dd>
              {Array.from({ length: ROUNDS_TO_WIN }, (_, round) => (
                <span key={round} class={round < winsOf(context, seat) ? undefined : 'unwon'}>
                  <Mark id={seat.id} isNamed />
                </span>
              ))}
              <span>{winsOf(context, seat)}</span>
            </dd>
          </div>
        ))}
    </dl>
  );
}

/** One round, and after the last the result of the match. */
export function createVersusScene(scene: Phaser.Scene, run: GameRun): void {
  beginScene(scene, run);
  const { speaker } = run.data;
  const context = (): GameContext => run.snapshot.context;
  const { round } = context().match;

  // Before the battle's own handler, because Escape would pause as well.
  onPress(run, 'back', () => isMatchOver(run.snapshot) && run.send({ type: 'back' }));

  const battle = startBattle(scene, run);
  const { name } = battle.world.level;
  const showResult = addHud(scene, run, {
    ...battle,
    title: `Round ${round}  ${name}`,
    order: () => (currentBattle(context()).isOutOfTime ? 'Sudden death!' : stakesOf(context())),
    countdown: 'play.mode.versus.PLAYING',
    briefing: { heading: `Round ${round}`, line: 'The last tank left wins', note: stakesOf(context()) },
    briefingMs: READY_TICKS * TICK_MS,
    teaches: round === 1 && context().seats.some(isPerson) ? ['move', 'aim', 'fire', 'mine'] : [],
    counters: () => <Scores context={context()} />,
  });
  run.onTick(() => battle.world.tick === READY_TICKS && speaker.play('menuChoose'));

  onResult(run, 'finished', () => {
    speaker.play('star');
    showResult({ ...wordsOfWinner(context(), 'takes the round'), line: wordsOfScore(context()) });
  });
  onResult(run, 'lost', () => showResult({ heading: 'A draw!', line: 'Nobody takes this round' }));

  run.watch(isMatchOver, (isOver) => {
    if (!isOver) return;
    const words = { ...wordsOfWinner(context(), 'wins the match!'), line: `After ${round} rounds` };
    showResult(undefined);
    speaker.play('won');
    setCaption(scene, words.heading, wordsOfScore(context()));
    addControls(scene, run, () => (
      <div class="screen shaded match-over">
        <Banner words={words}>
          <Standings context={context()} />
        </Banner>
        <Menu run={run} items={ITEMS} isSudden />
      </div>
    ));
  });
}
