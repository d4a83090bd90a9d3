function buttonFor(label: string, act: () => void): HTMLButtonElement {
  const button = Object.assign(document.createElement('button'), { type: 'button', textContent: label });
  button.addEventListener('click', clearNotice);
  button.addEventListener('click', () => act());
  return button;
}

/** Shows a message over the game, which goes on. It stays until it is dismissed, or the next takes its place. */
export function showNotice(words: string, offer?: { label: string; act(): void }): void {
  const card = document.createElement('div');
  card.append(Object.assign(document.createElement('p'), { textContent: words }));
  if (offer) card.append(buttonFor(offer.label, offer.act));
  card.append(buttonFor('Dismiss', () => {}));

  // Its clicks, and the keys that press its buttons, are not the game's.
  card.addEventListener('pointerdown', (event) => event.stopPropagation());
  card.addEventListener('keydown', (event) => ['Enter', ' '].includes(event.key) && event.stopPropagation());
  document.getElementById('notice')?.replaceChildren(card);
}

export function clearNotice(): void {
  document.getElementById('notice')?.replaceChildren();
}

/** A word or two in the corner, for as long as it holds. */
export function showBadge(id: 'muted' | 'unsaved', words: string): void {
  const badge = document.getElementById(id);
  if (badge && badge.textContent !== words) badge.textContent = words;
}
