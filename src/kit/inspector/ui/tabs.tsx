import type { JSX, TargetedKeyboardEvent } from 'preact';
import { nameOfActor, stateOfActor } from '../live/actors/names.ts';
import type { Inspection } from '../live/inspection.ts';
import type { View } from '../view.ts';
import { BreaksTab } from './breaks-tab.tsx';
import { Button } from './button.tsx';
import { LogTab } from './log-tab.tsx';
import { ValueTree } from './value-tree.tsx';

const TABS = ['Log', 'Context', 'Actors', 'Coverage', 'Breaks'] as const;
const MOST_ACTORS = 300;

export type Tab = (typeof TABS)[number];

interface Props {
  readonly inspection: Inspection;
  readonly view: View;
}

function ContextTab({ inspection }: Props): JSX.Element {
  const { context, output, error } = inspection.actor.getSnapshot();
  const isAlone = typeof context === 'object' && context !== null && output === undefined && error === undefined;
  const fields = Object.entries({ context, output, error }).filter(([, value]) => value !== undefined);
  return <ValueTree object={isAlone ? context : Object.fromEntries(fields)} />;
}

function ActorsTab({ inspection }: Props): JSX.Element {
  const { family, actor: shown } = inspection;

  return (
    <ul class="actors" data-keeps-focus tabindex={-1}>
      {family.slice(0, MOST_ACTORS).map(({ actor, address }) => (
        <li key={JSON.stringify(address)} style={{ paddingLeft: `${address.length * 18}px` }}>
          <Button isPressed={actor === shown} onClick={() => inspection.pick(address)}>
            {nameOfActor(actor)}
          </Button>{' '}
          {stateOfActor(actor)}
        </li>
      ))}
      {family.length === 1 && <li>It has no child actors now.</li>}
      {family.length > MOST_ACTORS && <li>And {family.length - MOST_ACTORS} more.</li>}
    </ul>
  );
}

function CoverageTab({ view }: Props): JSX.Element {
  const covered = new Set(view.covered);
  const arrows = (view.diagram?.arrows ?? []).toSorted((a, b) => Number(covered.has(a.id)) - Number(covered.has(b.id)));

  return (
    <ul class="coverage">
      {arrows.map(({ id, name }) => (
        <li key={id} class={covered.has(id) ? 'covered' : 'uncovered'}>
          <span>{covered.has(id) ? 'taken' : 'not yet'}</span> {name}
        </li>
      ))}
    </ul>
  );
}

const PANELS: Readonly<Record<Tab, (props: Props) => JSX.Element>> = {
  Log: LogTab,
  Context: ContextTab,
  Actors: ActorsTab,
  Coverage: CoverageTab,
  Breaks: BreaksTab,
};

export function Tabs({ tab, onTab, ...props }: Props & { tab: Tab; onTab(tab: Tab): void }): JSX.Element {
  const { inspection, view } = props;
  const Panel = PANELS[tab];
  // Only a director has a clock to freeze.
  const tabs = TABS.filter((name) => name !== 'Breaks' || inspection.timeTravel);
  const tallies: Partial<Record<Tab, string | number>> = {
    Actors: inspection.family.length,
    Breaks: inspection.breakpoints.all.length || undefined,
    Coverage: view.diagram && `${view.covered.length}/${view.diagram.arrows.length}`,
  };

  function onKeyDown(event: TargetedKeyboardEvent<HTMLElement>): void {
    const step = { ArrowLeft: tabs.length - 1, ArrowRight: 1 }[event.key];
    if (step === undefined) return;

    const index = (tabs.indexOf(tab) + step) % tabs.length;
    onTab(tabs[index] ?? tab);
    event.currentTarget.querySelectorAll('button')[index]?.focus();
  }

  return (
    <section class="tabs" aria-label="Details">
      <div class="toolbar">
        <div role="tablist" onKeyDown={onKeyDown}>
          {tabs.map((name) => (
            <button
              key={name}
              type="button"
              role="tab"
              aria-selected={name === tab}
              tabindex={name === tab ? 0 : -1}
              onClick={() => onTab(name)}
            >
              {name} <small>{tallies[name]}</small>
            </button>
          ))}
        </div>
      </div>
      <div role="tabpanel" aria-label={tab} tabindex={tab === 'Log' ? undefined : 0}>
        <Panel {...props} />
      </div>
    </section>
  );
}
