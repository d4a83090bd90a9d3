// The build reads `levels/campaign.json` and its maps, and leaves the result here.

declare module 'virtual:campaign' {
  const campaign: ReturnType<typeof import('./read-campaign.ts').readCampaign>['campaign'];
  export default campaign;
}

declare module 'virtual:levels' {
  const levels: ReturnType<typeof import('./read-campaign.ts').readCampaign>['levels'];
  export default levels;
}
