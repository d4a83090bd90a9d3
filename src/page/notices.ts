/** Something to do about a notice: a button, which closes it unless it `stays`, or a link to a new tab. */
export type Offer = { readonly label: string } & (
  | { act(): void; readonly stays?: boolean }
  | { readonly href: string }
);

function controlFor(offer: Offer): HTMLElement {
  const textContent = offer.label;
  if ('href' in offer)
    return Object.assign(document.createElement('a'), { textContent, href: offer.href, target: '_blank' });

  const button = Object.assign(document.createElement('button'), { type: 'button', textContent });
  if (!offer.stays) button.addEventListener('click', clearNotice);
  button.addEventListener('click', () => offer.act());
  return button;
}

/**
 * Shows a message over the game, which goes on. It stays until it is dismissed, or the next takes its place.
 * Returns the element that holds the words.
 */
export function showNotice(words: string, offers: readonly Offer[] = [], field?: HTMLTextAreaElement): HTMLElement {
  const card = document.createElement('div');
  const message = Object.assign(document.createElement('p'), { textContent: words });
  card.append(message, field ?? '', ...[...offers, { label: 'Dismiss', act: () => {} }].map(controlFor));

  // Its clicks, the keys that press its buttons, and all that is typed into it, are not the game's.
  card.addEventListener('pointerdown', (event) => event.stopPropagation());
  card.addEventListener('keydown', (event) => {
    if (field || ['Enter', ' '].includes(event.key)) event.stopPropagation();
    if (field && event.key === 'Escape') clearNotice();
  });
  document.getElementById('notice')?.replaceChildren(card);
  return message;
}

export function clearNotice(): void {
  document.getElementById('notice')?.replaceChildren();
}

export function hasNotice(): boolean {
  return document.getElementById('notice')?.hasChildNodes() ?? false;
}

/** A word or two in the corner, for as long as it holds. */
export function showBadge(id: 'muted' | 'unsaved', words: string): void {
  const badge = document.getElementById(id);
  if (badge && badge.textContent !== words) badge.textContent = words;
}
