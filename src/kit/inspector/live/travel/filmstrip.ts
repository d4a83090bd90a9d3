import type { Rewinder } from '../../../director/rewinding.ts';
import { KEPT_TICKS } from './timeline.ts';

/** In pixels. */
export const STILL = { width: 112, height: 63 };
/** A picture is taken after so many ticks, or a hundredth of all that there are if that is more. */
export const LEAST_GAP_TICKS = 30;

interface Still {
  readonly tick: number;
  readonly picture: HTMLCanvasElement;
}

interface Host {
  /** Where the game is, and how many ticks the timeline has. */
  where(): { tick: number; length: number };
}

/** Small pictures of the game's canvas, by tick. */
export class Filmstrip {
  readonly #game: Rewinder['game'];
  readonly #host: Host;
  #stills: Still[] = [];
  /** On the frame of a seek, the scenes of the time before may still be drawn. */
  #framesToSkip = 0;

  constructor(game: Rewinder['game'], host: Host) {
    this.#game = game;
    this.#host = host;
    // Only then does a WebGL canvas hold its picture.
    game.events.on('postrender', this.#photograph, this);
  }

  /** The one nearest to the middle of a stretch, if any lies in it. */
  within(from: number, to: number): HTMLCanvasElement | undefined {
    const away = ({ tick }: Still): number => Math.abs(tick - (from + to) / 2);
    return this.#stills.filter(({ tick }) => tick >= from && tick <= to).sort((a, b) => away(a) - away(b))[0]?.picture;
  }

  noteSeek(): void {
    this.#framesToSkip = 1;
  }

  forgetAfter(tick: number): void {
    this.#stills = this.#stills.filter((still) => still.tick <= tick);
  }

  stop(): void {
    this.#game.events.off('postrender', this.#photograph, this);
  }

  #photograph(): void {
    const { canvas } = this.#game;
    const { tick, length } = this.#host.where();
    const gap = Math.max(LEAST_GAP_TICKS, length / 100);
    if (this.#framesToSkip-- > 0 || !canvas?.width || !canvas.height) return;
    if (this.#stills.some((still) => Math.abs(still.tick - tick) < gap)) return;

    const picture = Object.assign(document.createElement('canvas'), STILL);
    const scale = Math.min(STILL.width / canvas.width, STILL.height / canvas.height);
    const [width, height] = [canvas.width * scale, canvas.height * scale];
    picture.getContext('2d')?.drawImage(canvas, (STILL.width - width) / 2, (STILL.height - height) / 2, width, height);
    this.#stills = [...this.#stills.filter((still) => still.tick > tick - 1.1 * KEPT_TICKS), { tick, picture }];
  }
}
