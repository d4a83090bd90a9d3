import type { JSX } from 'preact';
import type { Goal, Level } from '../../../machines/level.ts';
import { draftStore } from '../../../src/game/workshop/drafts/draft-store.ts';
import { newLevel } from '../../../src/game/workshop/new-level.ts';
import type { GameRun } from '../../game-run.ts';
import { Icon } from '../../ui/icon.tsx';
import type { Thumbnails } from '../../ui/thumbnails.tsx';
import { type DraftActions, DraftCard } from './draft-card.tsx';
import type { DraftList } from './draft-list.ts';
import { Remixes } from './remixes.tsx';
import { Welcome } from './welcome.tsx';

export interface ListActions extends DraftActions {
  /** It becomes a draft once it is changed. */
  begin(level: Level<Goal>): void;
  importMap(): void;
  showAll(): void;
}

interface PageProps {
  readonly run: GameRun;
  readonly list: DraftList;
  readonly thumbnails: Thumbnails;
  readonly actions: ListActions;
}

export function troubleWords(): string | undefined {
  const { failure, hasUnsaved } = draftStore();
  if (!failure) return undefined;

  const cause = `This browser's storage is ${failure}, so`;
  if (!hasUnsaved) return `${cause} drafts last only until you close this tab.`;
  const remedy = failure === 'full' ? 'Download or copy it, or delete another to make room' : 'Download or copy it';
  return `${cause} a draft that is not saved is lost when you close this tab. ${remedy}.`;
}

function Header({ run, actions }: PageProps): JSX.Element {
  const { page } = run.data;
  const ways = [
    ['Import from Tiled', actions.importMap],
    ['Play a file', page.chooseMap],
    ['Paste a code', page.pasteMap],
  ] as const;

  return (
    <header>
      <button type="button" class="key" onClick={() => run.send({ type: 'back' })}>
        Back
      </button>
      <h2>Workshop</h2>
      <nav class="keys" aria-label="Bring a map">
        {ways.map(([label, act]) => (
          <button key={label} type="button" class="key" onClick={() => act()}>
            {label}
          </button>
        ))}
      </nav>
    </header>
  );
}

function Drafts({ list, thumbnails, actions }: PageProps): JSX.Element {
  const { shown, hiddenCount } = list;

  return (
    <section aria-labelledby="drafts-heading">
      <h3 id="drafts-heading">{shown.length === 0 ? 'Make a level of your own' : 'Your drafts'}</h3>
      <ul class="cards">
        <li class="card new">
          <button type="button" class="open" data-first onClick={() => actions.begin(newLevel())}>
            <span class="picture">
              <Icon name="player-hull" />
              <Icon name="player-turret" />
            </span>
            <span class="level-name">New map</span>
          </button>
        </li>
        {shown.length === 0 && <Welcome />}
        {shown.map((draft) => (
          <DraftCard
            key={draft.id}
            draft={draft}
            isDeleted={list.isDeleted(draft)}
            thumbnails={thumbnails}
            actions={actions}
          />
        ))}
      </ul>
      {hiddenCount > 0 && (
        <button type="button" class="key more" onClick={actions.showAll}>
          Show {hiddenCount} more
        </button>
      )}
    </section>
  );
}

export function DraftsPage(props: PageProps): JSX.Element {
  const { run, thumbnails, actions } = props;
  const trouble = troubleWords();

  return (
    <div class="workshop drafts">
      <Header {...props} />
      <div>
        {trouble && <p class="trouble">{trouble}</p>}
        <Drafts {...props} />
        <Remixes won={run.snapshot.context.won} thumbnails={thumbnails} onOpen={actions.begin} />
      </div>
    </div>
  );
}
