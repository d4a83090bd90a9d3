import type { ComponentChildren, JSX } from 'preact';
import type { GameRun } from '../game-run.ts';

/** For the line at the foot, when something is given up. */
export const UNCHANGED = 'Nothing was changed.';

interface SheetProps {
  readonly run: GameRun;
  readonly title: string;
  /** A line at the foot, which screen readers speak when it changes. */
  readonly help: string;
  /** It has four columns, where there is room. */
  readonly isWide?: boolean;
  readonly children: ComponentChildren;
}

/** A page of settings. */
export function Sheet({ run, title, help, isWide, children }: SheetProps): JSX.Element {
  return (
    <div class={isWide ? 'sheet wide' : 'sheet'} role="dialog" aria-label={title}>
      <div>
        <button type="button" class="slab close" onClick={() => run.send({ type: 'back' })}>
          Back
        </button>
        <h2>{title}</h2>
        <div class="columns">{children}</div>
        <p class="help" aria-live="polite">
          {help || null}
        </p>
      </div>
    </div>
  );
}
