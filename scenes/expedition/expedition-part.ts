// One chunk holds the screens between an expedition's battles.

export { createCampScene } from './camp-scene.tsx';
export { createRoadsScene } from './roads-scene.tsx';
export { createSummaryScene } from './summary-scene.tsx';
export { createUpgradeScene } from './upgrade-scene.tsx';
