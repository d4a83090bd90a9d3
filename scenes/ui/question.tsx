import type { ComponentChildren, JSX } from 'preact';
import type { GameRun } from '../game-run.ts';
import { Item, type MenuItem } from './menu.tsx';

interface QuestionProps {
  readonly run: GameRun;
  readonly heading: string;
  /** The label of the way back, which has the focus. */
  readonly keep: string;
  readonly goAhead: MenuItem;
  /** What going ahead costs. */
  readonly children: ComponentChildren;
}

/** Asks before something is lost for good. */
export function Question({ run, heading, keep, goAhead, children }: QuestionProps): JSX.Element {
  return (
    <div class="sheet question sudden" role="alertdialog" aria-label={heading} aria-describedby="cost">
      <div>
        <h2>{heading}</h2>
        <p id="cost">{children}</p>
        <Item run={run} item={{ label: keep, event: { type: 'back' } }} />
        <Item run={run} item={goAhead} />
      </div>
    </div>
  );
}
