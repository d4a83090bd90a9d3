import type { JSX } from 'preact';
import type { Goal, Level } from '../../../machines/level.ts';
import { UNTITLED } from '../../../src/game/workshop/new-level.ts';
import { GOAL_WORDS } from '../../ui/goal-words.ts';
import { Thumbnail, type Thumbnails } from '../../ui/thumbnails.tsx';

interface LevelCardProps {
  readonly thumbnails: Thumbnails;
  readonly level: Level<Goal>;
  /** In the picture's corner. */
  readonly tag?: string;
  onOpen(): void;
}

export function nameOf({ name }: Level<Goal>): string {
  return name.trim() || UNTITLED;
}

/** A button that shows a level. */
export function LevelCard({ thumbnails, level, tag, onOpen }: LevelCardProps): JSX.Element {
  return (
    <button type="button" class="open" onClick={onOpen}>
      <Thumbnail thumbnails={thumbnails} level={level} />
      <span class="level-name">{nameOf(level)}</span> <small>{GOAL_WORDS[level.goal].order}</small>{' '}
      {tag && <span class="tag">{tag}</span>}
    </button>
  );
}
