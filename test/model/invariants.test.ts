import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createActor, SimulatedClock } from 'xstate';
import type { Campaign } from '../../machines/campaign.ts';
import { gameMachine } from '../../machines/game.ts';
import { CAMPAIGN } from '../../src/game/levels/overworld.ts';
import { TWO_REGIONS } from '../support/chart.ts';

const EVENTS = [
  'back',
  'newGame',
  'erase',
  'openSettings',
  'livesSet',
  'giveUp',
  'pause',
  'resume',
  'leave',
  'loaded',
  'died',
  'failed',
];
const SCORING = ['starCollected', 'enemyDestroyed'];

/** Weighted towards getting on, so that walks reach the campaign's end. */
const moves = fc.array(
  fc.oneof(
    { weight: 6, arbitrary: fc.record({ type: fc.constant('confirm') }) },
    { weight: 4, arbitrary: fc.record({ type: fc.constant('won') }) },
    { weight: 2, arbitrary: fc.record({ type: fc.constantFrom('died', 'loaded') }) },
    { weight: 5, arbitrary: fc.record({ type: fc.constant('drive'), to: fc.nat(4) }) },
    { weight: 3, arbitrary: fc.record({ type: fc.constantFrom(...EVENTS, ...SCORING, 'scored', 'scored') }) },
    { weight: 9, arbitrary: fc.record({ ms: fc.constantFrom(100, 700, 2400, 2400, 2400, 100_000) }) },
  ),
  { maxLength: 200, size: 'max' },
);

/** Follows a run from outside, with its own idea of the rules: it uses none of the chart's helpers. */
class Referee {
  won: string[] = [];
  prizes: string[] = [];
  lives = 3;
  areLivesEndless = false;
  score = 0;
  place: string;
  /** The level last begun in this visit to a region, and whether it was won. */
  last: { index: number; isWon: boolean } | undefined;
  phase = '';

  constructor(
    readonly campaign: Campaign,
    readonly seen: Set<string>,
  ) {
    this.place = campaign.start;
  }

  watch({ value, context, _nodes }: any) {
    const stage = value.play?.stage ?? {};
    const phase = stage.level ?? stage.miniGame ?? (typeof value === 'string' ? value : Object.keys(value)[0]);
    if (phase === 'title' && this.lives === 0) this.regroup();
    if (this.phase === 'FINISHED' && phase !== 'FINISHED') this.recordWin(phase);
    if (context.place !== this.place) this.drive(context.place);
    if (phase !== this.phase) this.enter(phase, context);
    this.phase = phase;

    expect(_nodes.filter(({ key }: any) => key === 'PLAYING')).toHaveLength(phase === 'PLAYING' ? 1 : 0);
    expect(context).toMatchObject({ won: this.won, lives: this.lives, score: this.score });
    expect(this.lives).toBeGreaterThanOrEqual(['map', 'title', 'PLAYING', 'scoring'].includes(phase) ? 1 : 0);
  }

  get here(): any {
    return this.campaign.places.find(({ id }) => id === this.place);
  }

  get fullLives() {
    return (
      3 + this.campaign.places.filter((place: any) => place.prize === 'life' && this.prizes.includes(place.id)).length
    );
  }

  startOver() {
    Object.assign(this, { won: [], prizes: [], lives: 3, score: 0, place: this.campaign.start });
  }

  regroup() {
    const here: string[] = this.here.levels.map(({ id }: any) => id);
    const won = here.every((id) => this.won.includes(id)) ? this.won : this.won.filter((id) => !here.includes(id));
    Object.assign(this, { won, lives: this.fullLives, score: 0 });
  }

  drive(to: string) {
    expect(this.campaign.roads.map((road) => road.toSorted())).toContainEqual([this.place, to].sort());
    this.place = to;
    if (this.here.opensAfter && !this.prizes.includes(to)) expect(this.won).toContain(this.here.opensAfter);
  }

  recordWin(next: string) {
    const { index } = this.last!;
    const all = this.campaign.places.flatMap((place) => (place.kind === 'region' ? place.levels : []));
    const wasComplete = this.won.length === all.length;
    this.won = [...new Set([...this.won, this.here.levels[index].id])];
    this.last = { index, isWon: true };

    const afterRegion = this.won.length === all.length && !wasComplete ? 'end' : 'map';
    if (next !== 'error') expect(next).toBe(index + 1 < this.here.levels.length ? 'PLAYING' : afterRegion);
    if (next === 'map' || next === 'end') this.lives = this.fullLives;
    if (next === 'end') this.seen.add('victory');
  }

  enter(phase: string, context: any) {
    this.seen.add(phase).add(this.place);
    if (this.phase === 'map' && ['PLAYING', 'scoring', 'end'].includes(phase)) {
      expect(phase).toBe({ region: 'PLAYING', miniGame: 'scoring', exit: 'end' }[this.here.kind as string]);
      if (this.here.opensAfter) expect(this.won).toContain(this.here.opensAfter);
      expect(this.prizes).not.toContain(this.place);
      this.last = undefined;
    }

    if (phase === 'PLAYING') {
      const firstNotWon = this.here.levels.findIndex(({ id }: any) => !this.won.includes(id));
      const index = this.last ? this.last.index + Number(this.last.isWon) : Math.max(firstNotWon, 0);
      expect(context.levelIndex).toBe(index);
      this.last = { index, isWon: false };
    }

    if (phase === 'FINISHED') this.score += 500;
    if (phase === 'LOST' && !this.areLivesEndless) this.lives -= 1;
    if (phase === 'gameOver') expect(this.lives).toBe(0);
    if (phase === 'results' && context.miniGamePoints >= this.here.pointsForPrize) {
      this.lives += Number(this.here.prize === 'life');
      this.prizes.push(this.place);
      this.seen.add('prize');
    }
  }
}

test.each([
  ['the shipped campaign', CAMPAIGN, ['rust-dunes']],
  ['a campaign with a locked region', TWO_REGIONS, ['victory']],
])('in %s, one level plays at a time, in order, in an open place, with a life to spend', (_name, campaign, reaches) => {
  const seen = new Set<string>();

  function holds(walk: any[]) {
    const clock = new SimulatedClock();
    const actor = createActor(gameMachine, { clock, input: { campaign, seed: 1 } }).start();
    const referee = new Referee(campaign, seen);
    const snapshots: unknown[] = [];
    let watched: unknown;
    actor.subscribe({ next: (snapshot) => snapshots.push(snapshot), error: () => {} });

    for (const { type, to = 0, ms } of walk) {
      const neighbours = campaign.roads
        .filter((road) => road.includes(referee.place))
        .map((road) => road.find((id) => id !== referee.place));
      if (type === 'erase' && actor.getSnapshot().matches({ title: 'asking' })) referee.startOver();
      if (type === 'livesSet') referee.areLivesEndless = !referee.areLivesEndless;
      if (SCORING.includes(type) && referee.phase === 'PLAYING') referee.score += 50;
      if (ms) clock.increment(ms);
      else
        actor.send({
          type,
          to: neighbours[to] ?? campaign.places[to]?.id,
          points: 50,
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

  fc.assert(fc.property(moves, holds), { seed: 1, numRuns: 300 });
  expect([...seen]).toEqual(expect.arrayContaining(['gameOver', 'prize', 'error', ...reaches]));
});
