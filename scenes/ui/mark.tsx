import type { JSX } from 'preact';
import { nameOf, spriteOf } from '../art/liveries.ts';
import { addressOf } from './icon.tsx';

/** A player's mark among words. Screen readers speak their name, unless it `isNamed` beside it. */
export function Mark({ id, isNamed = false }: { id: number; isNamed?: boolean }): JSX.Element {
  return <img class="mark" src={addressOf(spriteOf(id, 'mark'))} alt={isNamed ? '' : nameOf(id)} draggable={false} />;
}
