import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { nameOfState, wordsOfWay } from '../../machines/brains/words.ts';
import { BrainChart } from '../ui/brain-chart/brain-chart.tsx';
import { Icon } from '../ui/icon.tsx';
import type { BrainView } from './brain-watch.ts';

/** A brain's chart, which keeps the state of the followed enemy in view. A number counts the enemies in a state. */
export function LiveChart({ brain, states, way }: BrainView): JSX.Element {
  const [state] = states;
  const pane = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const [box, card] = [pane.current, pane.current?.querySelector<HTMLElement>('[aria-current=true]')];
    if (!box || !card) return undefined;
    // It is called once at first, and again if the phone is turned.
    const observer = new ResizeObserver(() =>
      box.scrollTo({ top: card.offsetTop - (box.clientHeight - card.offsetHeight) / 2 }),
    );
    observer.observe(box);
    return () => observer.disconnect();
  }, [brain, state]);

  function markOf(index: number): JSX.Element | false {
    const count = states.filter((one) => one === index).length;
    return states.length > 1 && count > 0 && <span class="count">{count}</span>;
  }

  return (
    <section class="live-brains" aria-label="The enemy's brain">
      <header>
        <h2>
          <Icon name="own-badge" />
          <span>{brain.name.trim() || 'Enemy'}</span>
        </h2>
        <p class="now">{state === undefined ? 'none here' : nameOfState(brain, state)}</p>
        <p>{way && `${way.percept ? 'it ' : ''}${wordsOfWay(way)}`}</p>
      </header>
      <div ref={pane} aria-hidden="true">
        <BrainChart
          brain={brain}
          isLit={(index) => index === state}
          isWayLit={({ from, percept }) => from === way?.from && percept === way.percept}
          markOf={markOf}
        />
      </div>
    </section>
  );
}
