export { createInspector } from './create-inspector.ts';
export type { Inspector, InspectorOptions } from './inspector.ts';
export { mountViewer } from './mount-viewer.ts';
export type { SystemInspector } from './system-inspector.ts';
