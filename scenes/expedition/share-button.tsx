import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { isUnfinished, type Run } from '../../machines/expedition/run.ts';
import { fragmentOf } from '../../src/game/expedition/run-link.ts';
import type { GameRun } from '../game-run.ts';
import { streaksIn } from './setting-out.ts';
import { type Shared, shareText } from './share-text.ts';

export function sharedOf(run: Run): Shared {
  return { ...run, isOver: !isUnfinished(run) };
}

export function ShareButton({ run, shared }: { run: GameRun; shared: Shared }): JSX.Element {
  const [isCopied, setCopied] = useState(false);

  async function share(): Promise<void> {
    const { page } = run.data;
    const [streak, link] = [streaksIn(run.snapshot.context.logbook).now, page.linkTo(fragmentOf(shared))];
    setCopied(await page.copyResult(shareText(shared, { streak, link })));
  }

  return (
    <span class="sharing">
      <button
        type="button"
        class="slab"
        data-help="Copies your marks, your time and a link to the same run. It gives nothing away."
        onClick={share}
        onBlur={() => setCopied(false)}
      >
        Share
      </button>
      <span aria-live="polite">{isCopied && 'Copied!'}</span>
    </span>
  );
}
