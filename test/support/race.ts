import { assign, createMachine } from 'xstate';
import { inspectionOf } from './inspection.ts';
import { openTheatre } from './theatre.ts';

const race = createMachine({
  id: 'race',
  context: { laps: 0 },
  initial: 'menu',
  states: {
    menu: { on: { go: 'racing' } },
    racing: {
      after: { 5000: 'results' },
      on: {
        lap: { actions: assign({ laps: ({ context }) => context.laps + 1 }) },
        keep: { actions: assign({ laps: ({ event }) => event.thing }) },
        pause: 'paused',
      },
    },
    paused: {},
    results: { on: { go: 'menu' } },
  },
});

/** A small directed game, with the inspector's workings attached. */
export async function inspectRace(settings = {}) {
  const theatre = await openTheatre();
  const directed = theatre.direct(race, {
    menu: theatre.scene('menu'),
    racing: theatre.scene('racing'),
    paused: { scene: theatre.scene('paused'), pausesClock: true },
    results: theatre.scene('results'),
  });
  const inspection = inspectionOf(directed.director, settings);

  return {
    theatre,
    ...directed,
    inspection,
    timeTravel: inspection.timeTravel!,
    /** Each event comes a second after the one before. */
    play(...events: Parameters<typeof directed.send>) {
      for (const event of events) {
        directed.send(event);
        theatre.seconds(1);
      }
    },
    now() {
      theatre.step(1, 0);
      const { clock, actor } = directed.director;
      return [theatre.scenes().join(), actor.getSnapshot().context.laps, clock.timeLeft('racing')];
    },
  };
}
