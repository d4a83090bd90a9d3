/** Scrolls the panes round an element until it is in view, with a margin in CSS pixels above and below if there is room. */
export function scrollTo(element: Element, margin: number): void {
  // The browser's own way would scroll the page round the game's frame too.
  for (let pane = element.parentElement; pane && !pane.matches('.layer'); pane = pane.parentElement) {
    if (!/auto|scroll/.test(getComputedStyle(pane).overflow)) continue;

    const [own, view] = [element.getBoundingClientRect(), pane.getBoundingClientRect()];
    const room = Math.max(Math.min(margin, (view.height - own.height) / 2), 0);
    pane.scrollTop += Math.min(own.top - room - view.top, Math.max(own.bottom + room - view.bottom, 0));
    pane.scrollLeft += Math.min(own.left - view.left, Math.max(own.right - view.right, 0));
  }
}
