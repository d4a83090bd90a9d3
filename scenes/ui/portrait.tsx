import type { JSX } from 'preact';
import type { EnemyKind } from '../../machines/level.ts';
import { TILE_PICTURES } from '../art/tile-pictures.ts';
import { Icon } from './icon.tsx';

export function Portrait({ kind }: { kind: EnemyKind }): JSX.Element {
  return (
    <span class="portrait">
      {TILE_PICTURES[kind].map((part) => typeof part !== 'string' && <Icon key={part.name} name={part.name} />)}
    </span>
  );
}
