import { showNotice } from './notices.ts';

declare global {
  interface WindowEventMap {
    /** Only in Chromium, and only while the game is not installed. */
    beforeinstallprompt: Event & { prompt(): Promise<unknown> };
  }
}

let offer: WindowEventMap['beforeinstallprompt'] | undefined;

/** Runs something that a browser allows only just after a gesture, which a pad's button may not count as. */
function withGesture(act: () => void): void {
  if (navigator.userActivation?.isActive === false)
    showNotice('The browser allows this only by keyboard, mouse or touch.');
  else act();
}

export function chooseFiles(inputId: string): void {
  withGesture(() => document.getElementById(inputId)?.click());
}

export function onFilesChosen(inputId: string, open: (files: File[]) => void): void {
  const input = document.querySelector<HTMLInputElement>(`#${inputId}`);
  input?.addEventListener('change', () => {
    open([...(input.files ?? [])]);
    // So that choosing the same file again counts as a change.
    input.value = '';
  });
}

export function setFullScreen(isWanted: boolean): void {
  const refused = (): unknown => showNotice('The browser would not change to or from full screen.');
  if (isWanted) withGesture(() => document.documentElement.requestFullscreen().catch(refused));
  else document.exitFullscreen().catch(refused);
}

/** Keeps the browser's offer to install the game for the settings, so that no banner covers a level. */
export function holdInstallOffer(): void {
  window.addEventListener('beforeinstallprompt', (event) => {
    event.preventDefault();
    offer = event;
  });
}

/** A way to install the game, while the browser offers one. */
export function installer(): (() => void) | undefined {
  if (!offer) return undefined;

  return () =>
    withGesture(() => {
      offer?.prompt();
      offer = undefined;
    });
}

export function linkTo(fragment: string): string {
  return `${window.location.href.replace(/[?#].*/, '')}${fragment}`;
}

/** A way to the system's share sheet, where there is one. */
export function sharer(): ((title: string, url: string) => Promise<boolean>) | undefined {
  if (!navigator.canShare?.({ url: linkTo('') })) return undefined;

  return (title, url) =>
    navigator.share({ title, url }).then(
      () => true,
      // The player closed it.
      (error: unknown) => error instanceof DOMException && error.name === 'AbortError',
    );
}
