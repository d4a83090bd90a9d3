import type Phaser from 'phaser';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Goal, Level } from '../../machines/level.ts';
import { onFrame } from '../art/animate.ts';
import { boardDensity, paintBoard } from '../art/board/paint-board.ts';
import type { GameRun } from '../game-run.ts';

/** At once, and at the size that the canvas has on the page. */
export function paintThumbnail(canvas: HTMLCanvasElement, level: Level<Goal>, scene: Phaser.Scene): void {
  const density = boardDensity();
  const [width, height] = [canvas.clientWidth * density, canvas.clientHeight * density];
  if (width < 1 || height < 1) return;

  Object.assign(canvas, { width, height });
  paintBoard(canvas, level, scene);
  canvas.setAttribute('data-painted', '');
}

/** Paints the thumbnails that are in view, one in a frame, and frees the others. */
export class Thumbnails {
  readonly #levels = new WeakMap<Element, Level<Goal>>();
  readonly #waiting = new Set<HTMLCanvasElement>();
  readonly #observer = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) {
      if (!(target instanceof HTMLCanvasElement)) continue;
      if (isIntersecting) this.#waiting.add(target);
      else this.#free(target);
    }
  });

  constructor(scene: Phaser.Scene, run: GameRun) {
    onFrame(scene, () => this.#paintNext(scene));
    run.onEnd(() => this.#observer.disconnect());
  }

  /** Returns what undoes it. */
  show(canvas: HTMLCanvasElement, level: Level<Goal>): () => void {
    this.#levels.set(canvas, level);
    this.#observer.observe(canvas);
    return () => {
      this.#observer.unobserve(canvas);
      this.#waiting.delete(canvas);
    };
  }

  #free(canvas: HTMLCanvasElement): void {
    this.#waiting.delete(canvas);
    canvas.removeAttribute('data-painted');
    Object.assign(canvas, { width: 0, height: 0 });
  }

  #paintNext(scene: Phaser.Scene): void {
    const [canvas] = this.#waiting;
    const level = canvas && this.#levels.get(canvas);
    if (!canvas || !level || canvas.clientWidth === 0) return;

    this.#waiting.delete(canvas);
    paintThumbnail(canvas, level, scene);
  }
}

export function Thumbnail({ thumbnails, level }: { thumbnails: Thumbnails; level: Level<Goal> }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => (canvas.current ? thumbnails.show(canvas.current, level) : undefined), [thumbnails, level]);
  return <canvas ref={canvas} />;
}
