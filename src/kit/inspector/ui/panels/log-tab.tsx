import type { JSX, TargetedEvent } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { classes } from '../../drawing/classes.ts';
import type { Entry } from '../../live/log/event-log.ts';
import { cut, describe } from '../../values/describe.ts';
import type { Commands, View } from '../../view.ts';

const LONGEST_TEXT = 200;
/** In pixels. */
const NEAR_THE_END = 80;

const keys = new WeakMap<Entry, number>();
let nextKey = 0;

function keyOf(entry: Entry): number {
  const key = keys.get(entry) ?? nextKey++;
  keys.set(entry, key);
  return key;
}

interface RowProps {
  readonly entry: Entry;
  readonly before: Entry | undefined;
  readonly name: string;
  readonly when: 'past' | 'now' | 'future';
  readonly onPick: ((entry: Entry) => void) | undefined;
}

/** The states that an entry led to, without those that stayed as they were. */
function summaryOf({ outcome, state, source }: Entry, before: Entry | undefined): string {
  if (outcome !== 'taken') return outcome;
  const stayed = source === 'start' ? [] : (before?.state.split(' + ') ?? []);
  const entered = state.split(' + ').filter((path) => !stayed.includes(path));
  return entered.length > 0 ? `→ ${cut(entered.join(' + '), LONGEST_TEXT)}` : '';
}

function Words({ entry, before, name }: Pick<RowProps, 'entry' | 'before' | 'name'>): JSX.Element {
  const { type: _, ...payload } = entry.event;

  return (
    <>
      <span class="at">{(entry.at / 1000).toFixed(2)}</span>
      <span data-source={entry.source}>{entry.source}</span>
      <span class="what">
        {entry.source !== 'start' && <b>{cut(name)} </b>}
        {Object.keys(payload).length > 0 && <code>{describe(payload)} </code>}
        {summaryOf(entry, before)}
        {entry.times > 1 && ` ×${entry.times}`}
        {entry.changes.length > 0 && (
          <code class="changes">{entry.changes.map((line) => cut(line, LONGEST_TEXT)).join('\n')}</code>
        )}
      </span>
    </>
  );
}

function Row({ entry, before, name, when, onPick }: RowProps): JSX.Element {
  const canTravel = onPick !== undefined && entry.outcome !== 'failed';

  // A full log is drawn again on every event, and nearly all of it is as it was.
  return useMemo(() => {
    const words = <Words entry={entry} before={before} name={name} />;
    return (
      <li
        class={classes({ [when]: true, refused: entry.outcome !== 'taken', failed: entry.outcome === 'failed' })}
        aria-current={when === 'now' ? 'step' : undefined}
      >
        {canTravel ? (
          <button type="button" class="entry" tabindex={when === 'now' ? 0 : -1} onClick={() => onPick(entry)}>
            {words}
          </button>
        ) : (
          <div class="entry">{words}</div>
        )}
      </li>
    );
  }, [entry, before, name, when, canTravel]);
}

/** Tab stops at one entry only, and the arrow keys go on from there. */
function moveFocus(event: KeyboardEvent): void {
  const row = event.target instanceof Element ? event.target.closest('li') : null;
  const neighbour = { ArrowUp: row?.previousElementSibling, ArrowDown: row?.nextElementSibling }[event.key];
  if (!neighbour) return;
  event.preventDefault();
  neighbour.querySelector('button')?.focus();
}

/** `scrollIntoView` would also scroll the panels round the list, where they do not all fit. */
function scrollToRow(list: Element, row: Element): void {
  const [outer, inner] = [list.getBoundingClientRect(), row.getBoundingClientRect()];
  list.scrollTop += Math.min(inner.top - outer.top, Math.max(inner.bottom - outer.bottom, 0));
}

export function LogTab({ view, commands }: { view: View; commands: Commands }): JSX.Element {
  const { entries, position, steps } = view.log;
  const names = new Map(view.log.names);
  // A row is kept while the log moves on under it.
  const latest = useRef(entries);
  latest.current = entries;
  const list = useRef<HTMLOListElement>(null);
  const isReadingBack = useRef(false);

  useLayoutEffect(() => {
    const isAtTheEnd = position === entries.length - 1;
    const row = list.current?.children[position];
    if (list.current && row && !(isAtTheEnd && isReadingBack.current)) scrollToRow(list.current, row);
  }, [entries[position]]);

  function onScroll({ currentTarget: { scrollHeight, scrollTop, clientHeight } }: TargetedEvent<HTMLElement>): void {
    isReadingBack.current = position === entries.length - 1 && scrollHeight - scrollTop - clientHeight > NEAR_THE_END;
  }

  const onPick = steps && ((entry: Entry) => commands.travelTo(latest.current.indexOf(entry)));
  const whenOf = (index: number): RowProps['when'] =>
    index < position ? 'past' : index === position ? 'now' : 'future';

  return (
    <ol
      class="log"
      aria-label="Log"
      ref={list}
      data-keeps-focus
      tabindex={steps ? -1 : 0}
      onKeyDown={moveFocus}
      onScroll={onScroll}
    >
      {entries.map((entry, index) => (
        <Row
          key={keyOf(entry)}
          entry={entry}
          before={entries[index - 1]}
          name={names.get(entry.event.type) ?? entry.event.type}
          when={whenOf(index)}
          onPick={onPick}
        />
      ))}
    </ol>
  );
}
