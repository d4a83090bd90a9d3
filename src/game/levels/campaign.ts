import campaign from 'virtual:campaign';
import type { Campaign } from '../../../machines/campaign-data.ts';

/** The islands, with a summary of each level. The levels themselves are in `built-in.ts`, which the title does without. */
export const CAMPAIGN: Campaign = campaign;
