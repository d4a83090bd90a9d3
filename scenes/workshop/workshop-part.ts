// One chunk holds the whole Workshop.

export { createDraftsScene } from './drafts/drafts-scene.tsx';
export { createEditorScene } from './editor/editor-scene.tsx';
