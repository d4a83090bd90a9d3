import type { Vector } from '../../world/vector.ts';
import type { Meaning } from '../tileset.ts';

/** Something wrong with a level. */
export interface Fault {
  /** A whole sentence, or a few. */
  readonly message: string;
  /** The middle of the tile at fault, if there is one. */
  readonly at?: Vector;
  /** Which of the things on that tile is meant. */
  readonly name?: Meaning['name'];
  /** How to mend it in Tiled, where that is not plain. */
  readonly inTiled?: string;
  /** It holds only for a player who starts where this one does. */
  readonly isFromStart?: boolean;
}

export type Subject = Required<Pick<Fault, 'name' | 'at'>>;

export function faultOf({ name, at }: Subject, message: string): Fault {
  return { message, at, name };
}
