import type { Campaign } from '../../machines/campaign-data.ts';
import { type InCampaign, isOpen } from '../../machines/progress.ts';

/** The campaign as the player knows it: without the secrets that are not found, or the roads to them. */
export function knownCampaign(progress: InCampaign): Campaign {
  const islands = progress.campaign.islands.map((island) => {
    const places = island.places.filter((place) => place.kind !== 'secret' || isOpen(progress, place));
    const roads = island.roads.filter((road) => road.every((end) => places.some(({ id }) => id === end)));
    return { ...island, places, roads };
  });
  return { ...progress.campaign, islands };
}
