import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { GameContext } from '../../machines/context.ts';
import { formatNumber } from '../art/formats.ts';
import type { SpriteName } from '../art/sprite-names.ts';
import { Icon } from './icon.tsx';

/** An icon and a figure on the status bar. The icon jumps when the figure changes. */
export function Counter({ icon, label, figure }: { icon: SpriteName; label: string; figure: string }): JSX.Element {
  const first = useRef(figure);

  return (
    <div class={figure === first.current ? 'counter' : 'counter changed'}>
      <Icon key={figure} name={icon} label={label} />
      <span>{figure}</span>
    </div>
  );
}

export function Score({ label, points }: { label: string; points: number }): JSX.Element {
  return (
    <div class="score">
      <small>{label}</small>
      <span>{formatNumber(points)}</span>
    </div>
  );
}

export function LivesAndScore({
  context,
  score = context.score,
}: {
  context: GameContext;
  score?: number;
}): JSX.Element {
  return (
    <>
      <Counter icon="heart" label="Lives" figure={context.hasEndlessLives ? '∞' : String(context.lives)} />
      <Score label="SCORE" points={score} />
    </>
  );
}

export function wordsOfLives(lives: number): string {
  if (lives === 0) return 'No lives left';
  return lives === 1 ? 'Last life' : `${lives} lives left`;
}
