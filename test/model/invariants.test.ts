import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createActor, SimulatedClock } from 'xstate';
import type { Campaign } from '../../machines/campaign-data.ts';
import { gameMachine } from '../../machines/game.ts';
import { CAMPAIGN } from '../../src/game/levels/campaign.ts';
import { TWO_ISLANDS } from '../support/chart.ts';
import { sweep } from '../support/sweep.ts';

const EVENTS = [
  'back',
  'newGame',
  'erase',
  'openSettings',
  'livesSet',
  'giveUp',
  'pause',
  'resume',
  'leaveToMap',
  'leaveToTitle',
  'restart',
  'loaded',
  'died',
  'failed',
];

/** Weighted towards getting on, so that walks reach the campaign's end. */
const moves = fc.array(
  fc.oneof(
    { weight: 6, arbitrary: fc.record({ type: fc.constant('confirm') }) },
    { weight: 4, arbitrary: fc.record({ type: fc.constant('won'), to: fc.nat(3) }) },
    { weight: 2, arbitrary: fc.record({ type: fc.constant('sail') }) },
    { weight: 2, arbitrary: fc.record({ type: fc.constantFrom('died', 'loaded') }) },
    { weight: 5, arbitrary: fc.record({ type: fc.constant('drive'), to: fc.nat(4) }) },
    { weight: 2, arbitrary: fc.record({ type: fc.constant('pickLevel'), to: fc.nat(4) }) },
    { weight: 3, arbitrary: fc.record({ type: fc.constantFrom(...EVENTS, 'scored', 'scored', 'scored', 'scored') }) },
    { weight: 9, arbitrary: fc.record({ ms: fc.constantFrom(100, 700, 2400, 2400, 2400, 100_000) }) },
  ),
  { maxLength: 200, size: 'max' },
);

/** Follows a run from outside, with its own idea of the rules: it uses none of the chart's helpers. */
class Referee {
  won: string[] = [];
  prizes: string[] = [];
  secrets: string[] = [];
  /** Whether the latest move was a win by a secret exit. */
  tookSecretExit = false;
  lives = 3;
  areLivesEndless = false;
  score = 0;
  bestScore = 0;
  /** Scored in the battle that is on. */
  points = 0;
  place: string;
  /** The position of the level that was last picked or begun in this visit to a region. */
  index: number | undefined;
  phase = '';
  /** Where the latest win must lead. */
  next = '';
  attempt = 0;

  constructor(
    readonly campaign: Campaign,
    readonly seen: Set<string>,
  ) {
    this.place = campaign.start;
  }

  watch({ value, context, _nodes }: any) {
    const { campaign: level, miniGame, secret } = value.play?.mode ?? {};
    const top = typeof value === 'string' ? value : Object.keys(value)[0];
    const phase = level ?? (miniGame ? `mini ${miniGame}` : secret ? `secret ${secret}` : top);

    if (this.lives === 0 && (phase === 'title' || (phase === 'PLAYING' && this.phase === 'gameOver')))
      Object.assign(this, { lives: this.fullLives, score: 0 });
    if (this.phase === 'FINISHED' && phase !== 'FINISHED') this.goOn(phase);
    if (phase === 'crossing' && this.phase !== 'crossing') this.cross();
    if (context.place !== this.place) this.drive(context.place);
    if (phase !== this.phase || context.attempt > this.attempt) this.enter(phase, context);
    Object.assign(this, { phase, attempt: context.attempt, bestScore: Math.max(this.bestScore, this.score) });

    expect(_nodes.filter(({ key }: any) => key === 'PLAYING')).toHaveLength(Number(phase.endsWith('PLAYING')));
    expect(context).toMatchObject({
      won: this.won,
      secrets: this.secrets,
      lives: this.lives,
      score: this.score,
      bestScore: this.bestScore,
    });
    expect(this.lives).toBeGreaterThanOrEqual(/^map|^title|PLAYING$/.test(phase) ? 1 : 0);
  }

  get island() {
    return this.campaign.islands.find(({ places }) => places.some(({ id }) => id === this.place))!;
  }

  get places(): any[] {
    return this.island.places as any;
  }

  get roads() {
    return this.island.roads;
  }

  get here() {
    return this.places.find(({ id }) => id === this.place);
  }

  get fullLives() {
    const places = this.campaign.islands.flatMap((island): any => island.places);
    return 3 + places.filter((place) => place.prize === 'life' && this.prizes.includes(place.id)).length;
  }

  get isComplete() {
    return this.places.flatMap((place) => place.levels ?? []).every(({ id }) => this.won.includes(id));
  }

  startOver() {
    Object.assign(this, {
      won: [],
      prizes: [],
      secrets: [],
      lives: 3,
      score: 0,
      bestScore: 0,
      place: this.campaign.start,
    });
  }

  cross() {
    expect(this.phase === 'end' || this.here.kind === 'exit').toBe(true);
    expect(this.won).toEqual(
      expect.arrayContaining(
        this.campaign.islands[0]!.places.flatMap(({ levels = [] }: any) => levels.map(({ id }: any) => id)),
      ),
    );
    this.place = this.places.find(({ kind }) => kind === 'exit').sailsTo;
  }

  drive(to: string) {
    expect(this.roads.map((road) => road.toSorted())).toContainEqual([this.place, to].sort());
    Object.assign(this, { place: to, index: undefined });
    if (this.here.kind === 'secret') expect(this.secrets).toContain(to);
    if (this.here.opensAfter && !this.prizes.includes(to)) expect(this.won).toContain(this.here.opensAfter);
  }

  pick(index: number) {
    const { levels = [] } = this.here;
    if (!levels[index] || (index > 0 && !this.won.includes(levels[index - 1].id))) return;
    this.index = index;
    if (index > 0) this.seen.add('a pick');
  }

  win() {
    const wasComplete = this.isComplete;
    this.won = [...new Set([...this.won, this.here.levels[this.index!].id])];
    this.score += this.points + 500;

    const found = this.places.find(({ foundIn }) => foundIn === this.here.levels[this.index!].id);
    const isNewSecret = this.tookSecretExit && found && !this.secrets.includes(found.id);
    if (isNewSecret) {
      this.secrets.push(found.id);
      this.seen.add('a secret');
    }

    const isLast = this.index === this.here.levels.length - 1;
    if (isLast) this.lives = this.fullLives;
    this.next = this.isComplete && !wasComplete ? 'end' : isLast || isNewSecret ? 'map' : 'PLAYING';
  }

  goOn(phase: string) {
    if (phase !== 'error') expect(phase).toBe(this.next);
    if (phase === 'end') this.seen.add('victory');
    this.index! += 1;
  }

  enter(phase: string, context: any) {
    this.seen.add(phase).add(this.place);
    if (phase === this.phase) this.seen.add('a restart');
    if (phase === 'map') this.index = undefined;
    if (this.phase === 'map' && /PLAYING$|^end/.test(phase)) {
      expect(phase).toBe(
        { region: 'PLAYING', miniGame: 'mini PLAYING', secret: 'secret PLAYING', exit: 'end' }[
          this.here.kind as string
        ],
      );
      if (this.here.opensAfter) expect(this.won).toContain(this.here.opensAfter);
    }

    if (phase.endsWith('PLAYING')) this.points = 0;
    if (phase === 'PLAYING') {
      this.index ??= Math.max(
        this.here.levels.findIndex(({ id }: any) => !this.won.includes(id)),
        0,
      );
      expect(context.battle.setup.level.id).toBe(this.here.levels[this.index].id);
    }

    if (phase === 'FINISHED') this.win();
    if (phase === 'secret FINISHED')
      Object.assign(this, {
        won: [...new Set([...this.won, this.here.level.id])],
        score: this.score + this.points + 500,
      });
    if (phase === 'LOST' && !this.areLivesEndless)
      Object.assign(this, { lives: this.lives - 1, score: this.score + this.points });
    if (phase === 'gameOver') expect(this.lives).toBe(0);
    if (/^mini [FL]/.test(phase)) expect(phase === 'mini FINISHED').toBe(this.points >= this.here.pointsForPrize);
    if (phase === 'mini FINISHED' && !this.prizes.includes(this.place)) {
      this.lives += Number(this.here.prize === 'life');
      this.prizes.push(this.place);
      this.seen.add('prize');
    }
  }
}

/** Few walks get so far by chance: through the secret exit of 1-1, and on to the short campaign's first victory. */
const TO_A_VICTORY = [
  ...[{ type: 'loaded' }, { type: 'confirm' }, { type: 'confirm' }, { type: 'won', to: 0 }, { ms: 2400 }, { ms: 1800 }],
  ...[{ type: 'confirm' }, { type: 'won', to: 1 }, { ms: 2400 }, { type: 'drive', to: 0 }, { ms: 700 }],
  ...[{ type: 'confirm' }, { type: 'won', to: 1 }, { ms: 2400 }],
];

test.each([
  ['the shipped campaign', CAMPAIGN, [], ['prize', 'rust-dunes']],
  ['a short campaign', TWO_ISLANDS, [], ['prize', 'victory', 'a secret']],
  [
    'a short campaign after a victory',
    TWO_ISLANDS,
    TO_A_VICTORY,
    ['crossing', 'north', 'secret FINISHED', 'secret LOST'],
  ],
])(
  'in %s, one level plays at a time, in order, in an open place, with a life to spend',
  (_name, campaign, opening, reaches) => {
    const seen = new Set<string>();

    function holds(walk: any[]) {
      const clock = new SimulatedClock();
      const actor = createActor(gameMachine, { clock, input: { campaign, seed: 1 } }).start();
      const referee = new Referee(campaign, seen);
      const snapshots: unknown[] = [];
      let watched: unknown;
      actor.subscribe({ next: (snapshot) => snapshots.push(snapshot), error: () => {} });

      for (const { type, to = 0, ms } of [...opening, ...walk]) {
        const neighbours = referee.roads
          .filter((road) => road.includes(referee.place))
          .map((road) => road.find((id) => id !== referee.place));
        if (type === 'erase' && actor.getSnapshot().matches({ title: 'asking' })) referee.startOver();
        if (type === 'livesSet') referee.areLivesEndless = !referee.areLivesEndless;
        if (type === 'scored' && referee.phase.endsWith('PLAYING')) referee.points += 50;
        if (type === 'pickLevel' && actor.getSnapshot().matches({ map: 'standing' })) referee.pick(to);
        referee.tookSecretExit = type === 'won' && to === 0;
        if (ms) clock.increment(ms);
        else
          actor.send({
            type,
            to: neighbours[to] ?? referee.places[to]?.id,
            id: referee.here.levels?.[to]?.id,
            points: 50,
            tookSecretExit: to === 0,
            message: 'A fault',
            areEndless: referee.areLivesEndless,
          });

        if (actor.getSnapshot().error) throw actor.getSnapshot().error;
        for (const snapshot of snapshots.splice(0)) {
          if (snapshot !== watched) referee.watch(snapshot);
          watched = snapshot;
        }
      }
    }

    fc.assert(fc.property(moves, holds), { seed: 1, numRuns: sweep(150, 300) });
    expect([...seen]).toEqual(expect.arrayContaining(['gameOver', 'error', 'a pick', 'a restart', ...reaches]));
  },
);
