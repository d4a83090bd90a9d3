import { anything, checkFields, mustBe, optional } from '../../chart/shapes.ts';
import type { Transition } from './transition.ts';

const BLACK = 0x000000;
const IRIS_SIDES = 96;
const DIRECTIONS = { left: [-1, 0], right: [1, 0], up: [0, -1], down: [0, 1] } as const;

interface Colouring {
  readonly color?: number;
}

interface Heading {
  readonly direction?: keyof typeof DIRECTIONS;
}

function easeInOut(progress: number): number {
  return (1 - Math.cos(Math.PI * progress)) / 2;
}

function colorOf(options: Colouring, transition: string): number {
  const color = optional(mustBe('a number such as 0xff8800', Number.isInteger));
  checkFields<Colouring>(options, { color }, `the options of ${transition}()`);
  return options.color ?? BLACK;
}

/** Fades out to a colour, and in from it. */
export function fade(duration = 300, options: Colouring = {}): Transition {
  const color = colorOf(options, 'fade');
  const transition: Transition = {
    duration,
    cover: ({ amount, graphics, width, height }) => graphics.fillStyle(color, amount).fillRect(0, 0, width, height),
  };
  // Nothing moves in a fade, so it is its own reduced form.
  return { ...transition, reduced: transition };
}

/** A circle closes on the old screen, and opens on the new. */
export function iris(duration = 600, options: Colouring = {}): Transition {
  const color = colorOf(options, 'iris');
  return {
    duration,
    reduced: fade(duration, { color }),
    cover: ({ amount, graphics, width, height }) => {
      graphics.fillStyle(color);
      if (amount === 1) {
        graphics.fillRect(0, 0, width, height);
        return;
      }

      const toCorner = Math.hypot(width, height) / 2;
      function ring(radius: number, turn: 1 | -1): void {
        for (let side = 0; side <= IRIS_SIDES; side++) {
          const angle = (turn * side * 2 * Math.PI) / IRIS_SIDES;
          graphics.lineTo(width / 2 + radius * Math.cos(angle), height / 2 + radius * Math.sin(angle));
        }
      }

      // One shape with a hole, because Canvas and WebGL have no kind of mask in common.
      graphics.beginPath();
      ring(toCorner * 1.1, 1);
      ring(toCorner * (1 - easeInOut(amount)), -1);
      graphics.closePath().fillPath();
    },
  };
}

/** The new screen pushes the old one away in a direction. */
export function slide(duration = 400, options: Heading = {}): Transition {
  checkFields<Heading>(options, { direction: anything }, 'the options of slide()');
  const { direction = 'left' } = options;
  if (!Object.hasOwn(DIRECTIONS, direction)) {
    throw new TypeError(`A slide goes ${Object.keys(DIRECTIONS).join(', ')}, not "${direction}".`);
  }
  const [across, down] = DIRECTIONS[direction];

  return {
    duration,
    reduced: { duration, reveal: ({ progress, picture }) => picture.setAlpha(1 - progress) },
    reveal: ({ progress, picture, moveScenes, width, height }) => {
      const eased = easeInOut(progress);
      // Whole pixels, so that no seam shows between the two.
      const [x, y] = [across * Math.round(width * eased), down * Math.round(height * eased)];
      picture.setPosition(x, y);
      moveScenes(x - across * width, y - down * height);
    },
  };
}
