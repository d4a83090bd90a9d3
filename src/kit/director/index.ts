export { direct } from './direct.ts';
export type { Director, DirectorOptions, StartingPoint } from './director.ts';
export type { Capture } from './machine/capture.ts';
export type { GameClock, SceneRun } from './scene-run.ts';
export type { ScreenTable } from './screen-table.ts';
export { AssetError } from './stage/watch-load.ts';
export type { StatePath } from './state-path.ts';
export { fade, iris, slide } from './transitions/built-in.ts';
export type { Transition } from './transitions/transition.ts';
