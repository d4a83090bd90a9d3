import type { JSX } from 'preact';
import type { Draft } from '../../../src/game/workshop/drafts/draft-store.ts';
import { Icon } from '../../ui/icon.tsx';
import type { Thumbnails } from '../../ui/thumbnails.tsx';
import { Glyph } from '../ui/glyph.tsx';
import type { SoundDraft } from './draft-list.ts';
import { LevelCard, nameOf } from './level-card.tsx';
import { whenOf } from './when.ts';

export interface DraftActions {
  open(draft: SoundDraft): void;
  duplicate(draft: SoundDraft): void;
  copy(draft: SoundDraft): void;
  download(draft: Draft): void;
  remove(draft: Draft): void;
  restore(draft: Draft): void;
}

interface DraftCardProps {
  readonly draft: Draft;
  readonly isDeleted: boolean;
  readonly thumbnails: Thumbnails;
  readonly actions: DraftActions;
}

const UNREADABLE = {
  damaged: { name: 'A damaged draft', why: 'It cannot be opened, and is kept as it is.' },
  newer: { name: 'A newer draft', why: 'It needs a newer version of the game.' },
};

function SmallKey({ verb, name, act }: { verb: 'Duplicate' | 'Delete'; name: string; act(): void }): JSX.Element {
  return (
    <button type="button" class="key" aria-label={`${verb} ${name}`} title={verb} onClick={act}>
      <Glyph name={verb === 'Delete' ? 'delete' : 'duplicate'} />
    </button>
  );
}

function WordKey({ label, name, act }: { label: string; name: string; act(): void }): JSX.Element {
  return (
    <button type="button" class="key" aria-label={`${label}: ${name}`} onClick={act}>
      {label}
    </button>
  );
}

export function DraftCard({ draft, isDeleted, thumbnails, actions }: DraftCardProps): JSX.Element {
  const name = draft.kind === 'sound' ? nameOf(draft.level) : UNREADABLE[draft.kind].name;
  const download = <WordKey label="Download" name={name} act={() => actions.download(draft)} />;
  const remove = <SmallKey verb="Delete" name={name} act={() => actions.remove(draft)} />;

  if (isDeleted) {
    return (
      <li class="deleted" data-draft={draft.id}>
        <p class="level-name">{name}</p>
        <p>is deleted</p>
        <WordKey label="Undo" name={name} act={() => actions.restore(draft)} />
      </li>
    );
  }

  if (draft.kind !== 'sound') {
    return (
      <li class="card unreadable" data-draft={draft.id}>
        <Icon name={draft.kind === 'damaged' ? 'wreck' : 'lock'} />
        <p class="level-name">{name}</p>
        <small>{UNREADABLE[draft.kind].why}</small>
        <div class="keys">
          {download}
          {remove}
        </div>
      </li>
    );
  }

  return (
    <li class="card" data-draft={draft.id}>
      <LevelCard thumbnails={thumbnails} level={draft.level} onOpen={() => actions.open(draft)} />
      <div class="keys">
        <small class={draft.isSaved ? 'when' : 'when fault'}>
          {draft.isSaved ? whenOf(draft.savedAt, Date.now()) : 'Not saved'}
        </small>
        <SmallKey verb="Duplicate" name={name} act={() => actions.duplicate(draft)} />
        {remove}
      </div>
      {!draft.isSaved && (
        <div class="keys rescue">
          {download}
          <WordKey label="Copy" name={name} act={() => actions.copy(draft)} />
        </div>
      )}
    </li>
  );
}
