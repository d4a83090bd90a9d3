import type { JSX, TargetedEvent } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { classes } from '../drawing/classes.ts';
import type { Message, Party } from '../live/log/message-log.ts';
import type { View } from '../view.ts';
import { Button } from './button.tsx';

const OUTSIDE: Party = { key: 'outside', name: 'outside' };
/** In pixels. */
const NEAR_THE_END = 60;
const ROWS_OF_A_PAGE = 25;

/** Every word must be found, and none that has a minus before it. */
function fits({ from = OUTSIDE, to, name, payload, result }: Message, filter: string): boolean {
  const text = [from.name, to.name, name, payload, result].join(' ').toLowerCase();
  const words = filter.toLowerCase().split(/\s+/);
  return words.every((word) =>
    word.startsWith('-') ? word === '-' || !text.includes(word.slice(1)) : text.includes(word),
  );
}

/** As they first took part, but for the outside, which leads. */
function partiesIn(messages: readonly Message[]): Party[] {
  const parties = new Map(messages.flatMap(({ from = OUTSIDE, to }) => [from, to]).map((party) => [party.key, party]));
  return [...parties.values()].sort((a, b) => Number(b === OUTSIDE) - Number(a === OUTSIDE));
}

/** The browser skips a page that is out of sight. They go by serial, so that a row stays on its page as the log moves on. */
function pagesOf(messages: readonly Message[]): [number: number, page: Message[]][] {
  const pages = new Map<number, Message[]>();
  for (const message of messages) {
    const number = Math.floor(message.serial / ROWS_OF_A_PAGE);
    pages.set(number, [...(pages.get(number) ?? []), message]);
  }
  return [...pages];
}

function Row({
  message,
  from,
  to,
  isFuture,
}: {
  message: Message;
  from: number;
  to: number;
  isFuture: boolean;
}): JSX.Element {
  return useMemo(() => {
    const { at, name, payload, result, isRefused } = message;
    return (
      <li
        class={classes({ future: isFuture, refused: isRefused })}
        style={{ '--left': Math.min(from, to), '--span': Math.abs(from - to) }}
      >
        <span class="at">{(at / 1000).toFixed(2)}</span>
        <span class="words" title={`${name} ${payload} ${result}`}>
          <span class="unseen">
            From {(message.from ?? OUTSIDE).name} to {message.to.name}:{' '}
          </span>
          <b>{name}</b> {result && <span class="result">{isRefused ? result : `→ ${result}`} </span>}
          {payload && <code>{payload}</code>}
        </span>
        <i class={from === to ? 'itself' : from < to ? 'rightward' : 'leftward'} />
      </li>
    );
  }, [message, from, to, isFuture]);
}

/** The events between the actors, with a line down the page for each actor. */
export function Sequence({ view: { messages, messagesUntil }, filter }: { view: View; filter: string }): JSX.Element {
  const [hidden, setHidden] = useState<readonly Party[]>([]);
  const scroller = useRef<HTMLElement>(null);
  const isReadingBack = useRef(false);

  const { shown, parties } = useMemo(() => {
    const passing = messages.filter(
      (message) =>
        fits(message, filter) &&
        !hidden.some(({ key }) => key === (message.from ?? OUTSIDE).key || key === message.to.key),
    );
    return { shown: passing, parties: partiesIn(passing) };
  }, [messages, filter, hidden]);
  const columns = new Map(parties.map(({ key }, column) => [key, column]));
  const isFuture = ({ at }: Message): boolean => messagesUntil !== undefined && at > messagesUntil;
  const latest = shown.findLastIndex((message) => !isFuture(message));

  useLayoutEffect(() => {
    if (isReadingBack.current && messagesUntil === undefined) return;
    scroller.current?.querySelectorAll('li')[latest]?.scrollIntoView({ block: 'nearest' });
  }, [shown[latest]?.serial]);

  function onScroll({ currentTarget: { scrollHeight, scrollTop, clientHeight } }: TargetedEvent<HTMLElement>): void {
    isReadingBack.current = messagesUntil === undefined && scrollHeight - scrollTop - clientHeight > NEAR_THE_END;
  }

  return (
    <>
      <section
        class="sequence"
        aria-label="Sequence"
        ref={scroller}
        data-keeps-focus
        tabindex={0}
        style={{ '--count': parties.length }}
        onScroll={onScroll}
      >
        <div class="parties">
          {parties.map((party) => (
            <Button key={party.key} label={`Hide ${party.name}`} onClick={() => setHidden([...hidden, party])}>
              {party.name}
            </Button>
          ))}
        </div>
        <div class="messages">
          {pagesOf(shown).map(([number, page]) => (
            <ol key={number} style={{ '--rows': page.length }}>
              {page.map((message) => (
                <Row
                  key={message.serial}
                  message={message}
                  from={columns.get((message.from ?? OUTSIDE).key) ?? 0}
                  to={columns.get(message.to.key) ?? 0}
                  isFuture={isFuture(message)}
                />
              ))}
            </ol>
          ))}
        </div>
        {shown.length === 0 && (
          <p class="blank">
            {messages.length > 0 ? 'No event passes the filter.' : 'Events will show here as the actors get them.'}
          </p>
        )}
      </section>
      {hidden.length > 0 && (
        <div class="toolbar left-out">
          Hidden:
          {hidden.map((party) => (
            <Button
              key={party.key}
              label={`Show ${party.name}`}
              onClick={() => setHidden(hidden.filter((other) => other !== party))}
            >
              {party.name}
            </Button>
          ))}
        </div>
      )}
    </>
  );
}
