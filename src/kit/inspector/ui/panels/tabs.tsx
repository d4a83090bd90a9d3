import type { JSX, TargetedKeyboardEvent } from 'preact';
import type { Commands, View } from '../../view.ts';
import { Button } from '../button.tsx';
import { LogTab } from './log-tab.tsx';
import { ValueTree } from './value-tree.tsx';

const TABS = ['Log', 'Context', 'Actors', 'Coverage', 'Breaks'] as const;
const MOST_ACTORS = 300;

export type Tab = (typeof TABS)[number];

interface Props {
  readonly view: View;
  readonly commands: Commands;
}

interface TabsProps extends Props {
  readonly tab: Tab;
  /** Only a director has a clock to freeze. */
  readonly breaks?: { readonly count: number; readonly panel: JSX.Element };
  onTab(tab: Tab): void;
}

function ActorsTab({ view: { actors, past }, commands }: Props): JSX.Element {
  return (
    <ul class="actors" data-keeps-focus tabindex={-1}>
      {past && <li>These are as they are now.</li>}
      {actors.slice(0, MOST_ACTORS).map(({ address, name, state, isShown }) => (
        <li key={JSON.stringify(address)} style={{ paddingLeft: `${address.length * 18}px` }}>
          <Button isPressed={isShown} onClick={() => commands.pick(address)}>
            {name}
          </Button>{' '}
          {state}
        </li>
      ))}
      {actors.length === 1 && <li>It has no child actors now.</li>}
      {actors.length > MOST_ACTORS && <li>And {actors.length - MOST_ACTORS} more.</li>}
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

export function Tabs({ tab, onTab, breaks, ...props }: TabsProps): JSX.Element {
  const { view } = props;
  const panels: Record<Tab, JSX.Element | undefined> = {
    Log: <LogTab {...props} />,
    Context: <ValueTree object={view.data} />,
    Actors: <ActorsTab {...props} />,
    Coverage: <CoverageTab {...props} />,
    Breaks: breaks?.panel,
  };
  const tabs = TABS.filter((name) => panels[name]);
  const tallies: Partial<Record<Tab, string | number>> = {
    Actors: view.actors.length,
    Breaks: breaks?.count || undefined,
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
        {panels[tab]}
      </div>
    </section>
  );
}
