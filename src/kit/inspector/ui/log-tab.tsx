import type { JSX, TargetedEvent } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { classes } from '../diagram/classes.ts';
import type { Diagram } from '../diagram/diagram.ts';
import type { Inspection } from '../live/inspection.ts';
import type { Entry } from '../live/log/event-log.ts';
import { cut, describe } from '../values/describe.ts';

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
  readonly diagram: Diagram | undefined;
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

function Words({ entry, before, diagram }: Pick<RowProps, 'entry' | 'before' | 'diagram'>): JSX.Element {
  const { type, ...payload } = entry.event;
  const name = diagram?.arrows.find(({ descriptor }) => descriptor === type)?.trigger ?? type;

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

function Row({ entry, before, diagram, when, onPick }: RowProps): JSX.Element {
  const canTravel = onPick !== undefined && entry.capture !== undefined;

  // A full log is drawn again on every event, and nearly all of it is as it was.
  return useMemo(() => {
    const words = <Words entry={entry} before={before} diagram={diagram} />;
    return (
      <li
        class={classes({ [when]: true, refused: entry.outcome !== 'taken' })}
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
  }, [entry, before, diagram, when, canTravel]);
}

/** Tab stops at one entry only, and the arrow keys go on from there. */
function moveFocus(event: KeyboardEvent): void {
  const row = event.target instanceof Element ? event.target.closest('li') : null;
  const neighbour = { ArrowUp: row?.previousElementSibling, ArrowDown: row?.nextElementSibling }[event.key];
  if (!neighbour) return;
  event.preventDefault();
  neighbour.querySelector('button')?.focus();
}

export function LogTab({ inspection }: { inspection: Inspection }): JSX.Element {
  const { eventLog, timeTravel, diagram } = inspection;
  const { entries, position } = eventLog;
  const list = useRef<HTMLOListElement>(null);
  const isReadingBack = useRef(false);

  useLayoutEffect(() => {
    const isAtTheEnd = position === entries.length - 1;
    if (!(isAtTheEnd && isReadingBack.current)) list.current?.children[position]?.scrollIntoView({ block: 'nearest' });
  }, [entries[position]]);

  function onScroll({ currentTarget: { scrollHeight, scrollTop, clientHeight } }: TargetedEvent<HTMLElement>): void {
    isReadingBack.current = position === entries.length - 1 && scrollHeight - scrollTop - clientHeight > NEAR_THE_END;
  }

  const onPick =
    timeTravel && ((entry: Entry) => inspection.attempt(() => timeTravel.travelTo(eventLog.entries.indexOf(entry))));
  const whenOf = (index: number): RowProps['when'] =>
    index < position ? 'past' : index === position ? 'now' : 'future';

  return (
    <ol
      class="log"
      aria-label="Log"
      ref={list}
      data-keeps-focus
      tabindex={timeTravel ? -1 : 0}
      onKeyDown={moveFocus}
      onScroll={onScroll}
    >
      {entries.map((entry, index) => (
        <Row
          key={keyOf(entry)}
          entry={entry}
          before={entries[index - 1]}
          diagram={diagram}
          when={whenOf(index)}
          onPick={onPick}
        />
      ))}
    </ol>
  );
}
