import type { JSX } from 'preact';
import { useId, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { DiagramState } from '../../diagram/diagram.ts';
import type { Chart } from './use-chart.ts';

const MOST_LISTED = 100;

/** Those that have every word in their path, id, tags or description. One that is named so comes first. */
function search(states: readonly DiagramState[], query: string): DiagramState[] {
  const whole = query.trim().toLowerCase();
  const rankOf = ({ key, path }: DiagramState): number =>
    [key, path].some((name) => name.toLowerCase() === whole) ? 0 : key.toLowerCase().includes(whole) ? 1 : 2;

  return states
    .filter(({ id, path, tags, description }) => {
      // The id that XState makes up begins with the machine's, which would fit every state.
      const text = [path, id.endsWith(`.${path}`) ? '' : `#${id}`, ...tags.map((tag) => `#${tag}`), description]
        .join(' ')
        .toLowerCase();
      return whole.split(/\s+/).every((word) => text.includes(word));
    })
    .sort((a, b) => rankOf(a) - rankOf(b));
}

export function StateSearch({ chart }: { chart: Chart }): JSX.Element {
  const [query, setQuery] = useState('');
  const [isOpen, setOpen] = useState(false);
  const [index, setIndex] = useState(0);
  const [id, list] = [useId(), useRef<HTMLDivElement>(null)];
  const found = useMemo(() => search(chart.states, query), [chart.states, query]);
  const listed = isOpen ? found.slice(0, MOST_LISTED) : [];

  useLayoutEffect(() => chart.setMatches(isOpen && query.trim() !== '' ? found : undefined), [found, isOpen]);
  useLayoutEffect(() => void list.current?.children[index]?.scrollIntoView({ block: 'nearest' }), [index]);

  function choose(state: DiagramState | undefined): void {
    if (!state) return;
    chart.reveal(state.id);
    setOpen(false);
    setQuery('');
    setIndex(0);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter') choose(listed[index]);
    const step = { ArrowDown: 1, ArrowUp: listed.length - 1 }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    setIndex(listed.length > 0 ? (index + step) % listed.length : 0);
    setOpen(true);
  }

  return (
    <div class="search">
      <input
        role="combobox"
        aria-label="Find a state"
        aria-expanded={listed.length > 0}
        aria-controls={id}
        aria-autocomplete="list"
        aria-activedescendant={listed[index] && `${id}-${index}`}
        placeholder="Find a state"
        spellcheck={false}
        autocomplete="off"
        value={query}
        onInput={({ currentTarget }) => {
          setQuery(currentTarget.value);
          setIndex(0);
          setOpen(true);
        }}
        onClick={() => setOpen(true)}
        onBlur={() => setOpen(false)}
        onKeyDown={onKeyDown}
      />
      <div
        class="popup"
        role="listbox"
        aria-label="States"
        id={id}
        ref={list}
        tabindex={-1}
        hidden={listed.length === 0}
        onMouseDown={(event) => event.preventDefault()}
      >
        {listed.map((state, at) => (
          // biome-ignore lint/a11y: the focus and the keys are the field's.
          <div
            key={state.id}
            role="option"
            id={`${id}-${at}`}
            aria-selected={at === index}
            onClick={() => choose(state)}
          >
            {state.path}
          </div>
        ))}
      </div>
      {isOpen && found.length === 0 && (
        <p class="popup" role="alert">
          No state fits.
        </p>
      )}
    </div>
  );
}
