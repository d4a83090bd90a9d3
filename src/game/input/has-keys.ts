/** False in a frame while the keys are the host page's. Giving anything the focus then would take them from it. */
export function hasKeys(): boolean {
  return window.top === window || document.hasFocus();
}
