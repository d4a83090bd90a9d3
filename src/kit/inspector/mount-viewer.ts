/** Fills this page with the pop-out's viewer. Call it from the page that `viewerUrl` names. */
export async function mountViewer(): Promise<void> {
  // Loaded late, so that XState 4 stays out of every other page.
  const { showViewer } = await import('./pop-out/viewer.tsx');
  showViewer();
}
