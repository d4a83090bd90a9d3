import type { Director } from 'finite-front/director';
import type { GameMachine } from '../../machines/game.ts';
import { courseIn, isRunLink } from '../game/expedition/run-link.ts';
import { hasKeys } from '../game/input/has-keys.ts';
import { isMapLink } from '../game/levels/link/signature.ts';
import { replayCodeIn } from '../game/replay/signature.ts';
import { fieldFor, offerText } from './copy-text.ts';
import { clearNotice, showNotice } from './notices.ts';
import { onceWelcome } from './once.ts';
import type { MapLinkHost } from './open-map-link.ts';

interface Host extends MapLinkHost {
  /** Throws a `ReplayError`. */
  showReplay(code: string): Promise<void>;
}

let host: Host | undefined;

function isLink(text: string): boolean {
  return isMapLink(text) || isRunLink(text) || replayCodeIn(text) !== undefined;
}

function offerRun({ director }: Host, text: string, onDone: () => void): string | undefined {
  const course = courseIn(text);
  if (!course) return 'cannot be opened, because it is cut off or damaged.';

  const event = { type: 'runOpened', course } as const;
  onceWelcome(director, event, () => {
    clearNotice();
    director.actor.send(event);
    onDone();
  });
  return undefined;
}

/** Plays the map, shows the replay or offers the run that a text holds. Returns the rest of a sentence on why it could not. */
async function open(text: string, onDone: () => void = () => {}): Promise<string | undefined> {
  if (!host) throw new Error('Links are not accepted yet.');
  if (isRunLink(text)) return offerRun(host, text, onDone);
  const replayCode = replayCodeIn(text);
  try {
    if (replayCode === undefined) (await import('./open-map-link.ts')).openMapLink(text, host, onDone);
    else await host.showReplay(replayCode).then(onDone);
    return undefined;
  } catch (error) {
    // By name, since importing the classes would bring the readers into the first load.
    const isAboutTheLink = error instanceof Error && ['LinkError', 'ReplayError'].includes(error.name);
    return isAboutTheLink ? `cannot be opened, because ${error.message}.` : `cannot be opened: ${error}`;
  }
}

async function openAddress(): Promise<void> {
  const { hash } = window.location;
  if (!isLink(hash)) return;

  // Or a reload, an hour into the campaign, would lead back to it.
  const refusal = await open(hash, () => {
    const { hash: now, pathname, search } = window.location;
    if (now === hash) window.history.replaceState(null, '', `${pathname}${search}`);
  });
  if (refusal) showNotice(`That link ${refusal}`);
}

/** For where a link cannot be followed, as in another site's frame or an installed game. */
export function pasteMap(): void {
  const field = fieldFor('The link or code');
  const words = 'Paste the link or the code of a map, a replay or an expedition.';

  async function take(): Promise<void> {
    const refusal = field.value.trim() === '' ? undefined : await open(field.value);
    message.textContent = refusal ? `That text ${refusal}` : words;
  }

  const message = showNotice(words, [{ label: 'Play', act: take, stays: true }], field);
  field.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    take();
  });
  if (hasKeys()) field.focus();
}

export function offerCode(code: string): void {
  offerText(code, {
    label: 'Your map',
    before: 'This code is your map. To go on from it, choose "Paste a code" in the Workshop, and then "Remix".',
    copied: 'Your map is copied. Keep it somewhere safe.',
  });
}

/** Opens any link that the page is given: as its address, or pasted on the title or the list of drafts. */
export function acceptLinks(director: Director<GameMachine>, given: Omit<Host, 'director'>): void {
  host = { ...given, director };

  window.addEventListener('paste', async ({ target, clipboardData }) => {
    const [text, snapshot] = [clipboardData?.getData('text') ?? '', director.actor.getSnapshot()];
    const isInField = target instanceof Element && target.matches('input, textarea');
    const isWelcome =
      snapshot.matches({ title: 'menu' }) ||
      snapshot.matches({ workshop: 'drafts' }) ||
      snapshot.matches({ expedition: 'camp' });
    const refusal = isWelcome && !isInField && isLink(text) && (await open(text));
    if (refusal) showNotice(`That text ${refusal}`);
  });
  window.addEventListener('hashchange', openAddress);
  openAddress();
}
