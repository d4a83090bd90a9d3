export { type Director, direct, type StartingPoint } from './direct.ts';
export type { SceneRun } from './scene-run.ts';
export type { ScreenTable } from './screen-table.ts';
export { fade } from './transitions.ts';
