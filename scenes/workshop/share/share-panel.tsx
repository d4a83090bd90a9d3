import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import type { Goal, Level } from '../../../machines/level.ts';
import { faultsOf } from '../../../src/game/levels/checks/faults.ts';
import { printLevel } from '../../../src/game/levels/link/level-link.ts';
import { LinkError } from '../../../src/game/levels/link/link-error.ts';
import { MAP_LINK_START } from '../../../src/game/levels/link/signature.ts';
import { lengthOf, type Replay } from '../../../src/game/replay/replay.ts';
import { formatNumber, formatTicks } from '../../art/formats.ts';
import type { GameRun } from '../../game-run.ts';

/** Discord takes no longer message. */
const LONG_LINK = 2000;
const ON_THIS_COMPUTER = /^(file:|\w+:\/\/(localhost|127\.0\.0\.1|\[::1\])[:/])/;

interface ShareProps {
  readonly run: GameRun;
  readonly level: Level<Goal>;
  /** A win of exactly this level. */
  readonly proof: Replay | undefined;
}

function codeOf(level: Level<Goal>, proof?: Replay): string | LinkError {
  try {
    return printLevel(level, proof);
  } catch (error) {
    if (error instanceof LinkError) return error;
    throw error;
  }
}

function Ways({ run, name, code }: { run: GameRun; name: string; code: string }): JSX.Element {
  const { page } = run.data;
  const [link, share] = [page.linkTo(`${MAP_LINK_START}${code}`), page.sharer()];
  const [linkField, codeField] = [useRef<HTMLInputElement>(null), useRef<HTMLInputElement>(null)];
  const [news, setNews] = useState<{ about: string; words: string }>();

  async function copy(what: 'link' | 'code', field: HTMLInputElement | null, button: HTMLElement): Promise<void> {
    const isCopied = field && (await page.copyFrom(field));
    // If it is refused, the text stays selected.
    if (isCopied) button.focus();
    const words = isCopied
      ? `The ${what} is copied.`
      : `The browser would not copy it. Copy the selected ${what} yourself.`;
    setNews({ about: code, words });
  }

  async function openSheet(): Promise<void> {
    if (!(await share?.(name, link))) setNews({ about: code, words: 'The browser would not share it. Copy the link.' });
  }

  const row = (what: 'link' | 'code', value: string, field: typeof linkField): JSX.Element => (
    <div class="copy">
      <input
        ref={field}
        type="text"
        readOnly
        aria-label={`The ${what}`}
        value={value}
        onClick={() => field.current?.select()}
      />
      <button
        type="button"
        class={what === 'link' ? 'key main' : 'key'}
        data-first={what === 'link' || undefined}
        onClick={({ currentTarget }) => copy(what, field.current, currentTarget)}
      >
        Copy {what}
      </button>
    </div>
  );

  return (
    <>
      <div class="part">
        {row('link', link, linkField)}
        {share && (
          <button type="button" class="key" onClick={openSheet}>
            Send it with an app…
          </button>
        )}
        <p>
          {formatNumber(link.length)} characters, with the whole map in them.
          {link.length > LONG_LINK && ' Some chat apps cut a link this long.'}
          {ON_THIS_COMPUTER.test(link) && ' Its address works only on this computer, so send a friend the code.'}
        </p>
      </div>
      <div class="part">
        {row('code', code, codeField)}
        <p>Where a link will not open, a friend can paste this in the Workshop.</p>
      </div>
      <p class="news" role="status">
        {news?.about === code && news.words}
      </p>
    </>
  );
}

export function SharePanel({ run, level, proof }: ShareProps): JSX.Element {
  const [isAttached, setAttached] = useState(false);
  const [fault] = useMemo(() => faultsOf(level), [level]);
  const plain = useMemo(() => codeOf(level), [level]);
  const proven = useMemo(() => proof && codeOf(level, proof), [level, proof]);
  const code = isAttached && typeof proven === 'string' ? proven : plain;

  return (
    <div class="share">
      {fault && <p class="fault">This link would not play yet, and would open only in the editor. {fault.message}</p>}
      {code instanceof LinkError ? (
        <p class="fault">This map has no link, because {code.message}.</p>
      ) : (
        <Ways run={run} name={level.name} code={code} />
      )}

      <div class="part">
        <h3>Proof</h3>
        {proof && typeof proven === 'string' ? (
          <>
            <button type="button" class="key" aria-pressed={isAttached} onClick={() => setAttached(!isAttached)}>
              <span class="box" aria-hidden="true" />
              Attach my win in {formatTicks(lengthOf(proof))}
            </button>
            <p>It proves that the map can be won, and your friend races its ghost. It makes the link longer.</p>
          </>
        ) : (
          <p>
            {proven instanceof LinkError && `Your win cannot be attached, because ${proven.message}. `}
            Test this map and win it. You can then attach your win, as proof and as a ghost to race.
          </p>
        )}
      </div>

      <div class="part">
        <h3>File</h3>
        <button type="button" class="key" onClick={() => run.data.page.exportMap(level)}>
          Export for Tiled
        </button>
      </div>
    </div>
  );
}
