/** Shows a message over the game, which goes on. It stays until it is dismissed, or the next takes its place. */
export function showNotice(words: string): void {
  const text = Object.assign(document.createElement('p'), { textContent: words });
  const button = Object.assign(document.createElement('button'), { type: 'button', textContent: 'Dismiss' });
  button.addEventListener('click', clearNotice);

  const card = document.createElement('div');
  card.append(text, button);
  // Its clicks, and the keys that press its button, are not the game's.
  for (const type of ['pointerdown', 'keydown']) card.addEventListener(type, (event) => event.stopPropagation());
  document.getElementById('notice')?.replaceChildren(card);
}

export function clearNotice(): void {
  document.getElementById('notice')?.replaceChildren();
}
