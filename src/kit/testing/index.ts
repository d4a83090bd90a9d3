export { createActorDriver } from './actor-driver.ts';
export { createModel } from './create-model.ts';
export type { Coverage, Driver, Model, ModelOptions, PathItem, Step, Walk } from './model.ts';
export { createRecorder, type Recorder, type Recording } from './recorder.ts';
