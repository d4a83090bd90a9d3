// The art, the levels, the world, and the screens that any visit may need. It is fetched once the title is up.

export { quickenCanvas } from './art/canvas/quick-canvas.ts';
export { createCampaignScene, createSecretScene } from './battle/campaign-scene.tsx';
export { createMiniGameScene } from './battle/mini-game-scene.tsx';
export { createOwnMapScene } from './battle/own-map-scene.tsx';
export { createReplayScene } from './battle/replay-scene.tsx';
export { createTestScene } from './battle/test-scene.tsx';
export { createVersusScene } from './battle/versus-scene.tsx';
export { createCrossingScene } from './crossing/crossing-scene.tsx';
export { createEndScene } from './end/end-scene.tsx';
export { createGameOverScene } from './game-over/game-over-scene.tsx';
export { createJoinScene } from './join/join-scene.tsx';
export { createMapScene } from './map/map-scene.tsx';
export { createPauseScene } from './pause/pause-scene.tsx';
export { createSettingsScene } from './settings/settings-scene.tsx';
export { addDemoBattle } from './title/demo-battle.ts';
