import { type Campaign, findPlace, neighboursOf, secretsOf } from '../../../machines/campaign-data.ts';
import { freshProgress, type Progress } from '../../../machines/progress.ts';

/**
 * Stands one road from a secret and from a ferry that crosses, to which no search could play its way.
 * It holds only the win that this takes, since each level that can be picked widens every search.
 */
export function sampleSaveOf(campaign: Campaign): Progress {
  const [secret] = campaign.islands.slice(-1).flatMap(secretsOf);
  const [place] = secret ? neighboursOf(campaign, secret.id) : [];
  if (!secret || !place) return freshProgress(campaign);

  const { opensAfter } = findPlace(campaign, place);
  return { ...freshProgress(campaign), place, won: opensAfter ? [opensAfter] : [], secrets: [secret.id] };
}
