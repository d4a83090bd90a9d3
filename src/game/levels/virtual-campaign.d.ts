/** The build reads `levels/campaign.json` and its maps, and leaves the result here. */
declare module 'virtual:campaign' {
  const contents: ReturnType<typeof import('./read-campaign.ts').readCampaign>;
  export default contents;
}
