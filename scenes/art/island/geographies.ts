import type { Island } from '../../../machines/campaign-data.ts';
import { CLOVER_ISLAND } from './clover-island.ts';
import { EMBER_ISLAND } from './ember-island.ts';
import type { Geography } from './geography.ts';

const GEOGRAPHIES: ReadonlyMap<string, Geography> = new Map([
  ['clover-island', CLOVER_ISLAND],
  ['ember-island', EMBER_ISLAND],
]);

/** An island that has not been drawn yet looks like the first. */
export function geographyOf({ id }: Island): Geography {
  return GEOGRAPHIES.get(id) ?? CLOVER_ISLAND;
}
