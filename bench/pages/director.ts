import { direct } from 'finite-front/director';
import Phaser from 'phaser';
import { createMachine } from 'xstate';

const FRAME_MS = 1000 / 60;
const IDLE_FRAMES = 100_000;

type Way = 'director' | 'hand';

interface Timing {
  readonly ms: number;
  readonly frames: number;
}

declare global {
  interface Window {
    bench: typeof bench;
  }
}

let onCreated = (): void => {};
let isFurnished = true;

/** A modest screen: a heading, a few lines and some pictures. */
class Screen extends Phaser.Scene {
  create(): void {
    if (isFurnished) {
      for (let line = 0; line < 8; line++) this.add.text(40, 40 * line, `Line ${line} of the screen`, { fontSize: 28 });
      for (let picture = 0; picture < 100; picture++) this.add.image(12 * picture, 400, '__WHITE');
    }
    onCreated();
  }
}

async function startGame(): Promise<Phaser.Game> {
  const game = new Phaser.Game({
    type: Phaser.CANVAS,
    width: 1280,
    height: 720,
    banner: false,
    audio: { noAudio: true },
  });
  await new Promise((resolve) => game.events.once(Phaser.Core.Events.POST_RENDER, resolve));
  game.loop.sleep();
  return game;
}

/** A game of so many screens in a ring, and a way to go to the next. */
async function ringOf(way: Way, count: number): Promise<{ game: Phaser.Game; next(): void }> {
  const game = await startGame();
  const names = Array.from({ length: count }, (_, index) => `s${index}`);
  const after = (index: number): string => `s${(index + 1) % count}`;

  if (way === 'hand') {
    for (const name of names) game.scene.add(name, Screen, name === 's0');
    let at = 0;
    return { game, next: () => void game.scene.getScene(`s${at % count}`).scene.start(after(at++)) };
  }

  const states = Object.fromEntries(names.map((name, index) => [name, { on: { next: after(index) } }]));
  const table = Object.fromEntries(names.map((name) => [name, Screen]));
  // The compiler cannot check a table that is made at run time.
  const director = direct(game, createMachine({ initial: 's0', states }), table as never);
  game.headlessStep(0, FRAME_MS);
  return { game, next: () => director.actor.send({ type: 'next' }) };
}

const rings = new Map<string, ReturnType<typeof ringOf>>();

function ringFor(way: Way, count: number): ReturnType<typeof ringOf> {
  const ring = rings.get(`${way} ${count}`) ?? ringOf(way, count);
  rings.set(`${way} ${count}`, ring);
  return ring;
}

const bench = {
  /** From an event that comes so long after a frame to the end of the next scene's `create`, in the real loop. */
  async switchLive(way: Way, delayMs: number): Promise<Timing> {
    const { game, next } = await ringFor(way, 2);
    isFurnished = true;
    game.loop.wake();
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    await new Promise((resolve) => setTimeout(resolve, delayMs));

    const timing = await new Promise<Timing>((resolve) => {
      const [began, frame] = [performance.now(), game.loop.frame];
      onCreated = () => resolve({ ms: performance.now() - began, frames: game.loop.frame + 1 - frame });
      next();
    });
    game.loop.sleep();
    return timing;
  },

  /** The same with no wait for the frame, so only the work counts. In milliseconds a switch. */
  async switchStepped(way: Way, furnished: boolean): Promise<number> {
    const { game, next } = await ringFor(way, 2);
    const switches = 40;
    let created = 0;
    isFurnished = furnished;
    onCreated = () => void created++;

    const began = performance.now();
    for (let done = 0; done < switches; done++) {
      next();
      game.headlessStep(0, FRAME_MS);
    }
    if (created !== switches) throw new Error(`${switches} switches created ${created} scenes.`);
    return (performance.now() - began) / switches;
  },

  /** In milliseconds a frame. The director does all of its work on this one event. */
  async idle(screens: number): Promise<number> {
    const { game } = await ringFor('director', screens);
    const began = performance.now();
    for (let frame = 0; frame < IDLE_FRAMES; frame++) game.events.emit(Phaser.Core.Events.STEP, 0, FRAME_MS);
    return (performance.now() - began) / IDLE_FRAMES;
  },
};

window.bench = bench;
document.documentElement.dataset.screen = 'ready';
