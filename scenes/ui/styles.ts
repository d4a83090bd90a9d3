/** For styles that come with the code that needs them, so that the two load or fail together. A name is added once. */
export function addStyles(name: string, sheets: readonly string[]): void {
  const id = `${name}-styles`;
  if (document.getElementById(id)) return;
  document.head.append(Object.assign(document.createElement('style'), { id, textContent: sheets.join('\n') }));
}
