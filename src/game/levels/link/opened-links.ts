import type { Level } from '../../../../machines/level.ts';
import type { Ghost } from '../../replay/ghosts.ts';

/** The levels that came by a link. Each has its maker's `win` from the moment that it is proven. */
export type OpenedLinks = WeakMap<Level, { readonly win?: Ghost }>;
