export { createInspector } from './create-inspector.tsx';
export type { Inspector, InspectorOptions } from './inspector.ts';
export { mountViewer } from './mount-viewer.ts';
