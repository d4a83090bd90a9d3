import type { Director } from 'finite-front/director';
import type { Inspector } from 'finite-front/inspector';
import type { GameMachine } from '../../../machines/game.ts';
import type { Services } from '../../game/services.ts';

function isTyping(event: KeyboardEvent): boolean {
  const [target] = event.composedPath();
  return target instanceof HTMLTextAreaElement || (target instanceof HTMLInputElement && target.type !== 'range');
}

/** Lets the backquote key show and hide the inspector, which is not loaded until it is first shown. */
export function offerInspector(
  director: Director<GameMachine>,
  services: Services,
  { isOpen }: { isOpen: boolean },
): void {
  let inspector: Inspector | undefined;
  let isWanted = false;

  async function load(): Promise<void> {
    try {
      const { inspectGame } = await import('./game-inspector.ts');
      if (isWanted) inspector ??= inspectGame(director, services);
    } catch (cause) {
      isWanted = false;
      console.error(new Error('The inspector could not be opened.', { cause }));
    }
  }

  function toggle(): void {
    if (inspector) {
      inspector.isOpen = !inspector.isOpen;
    } else {
      isWanted = !isWanted;
      if (isWanted) load();
    }
  }

  // On the way down, because the inspector keeps its keys from the rest of the page.
  window.addEventListener(
    'keydown',
    (event) => {
      const isShortcut = event.ctrlKey || event.metaKey || event.altKey;
      if (event.code === 'Backquote' && !event.repeat && !isShortcut && !isTyping(event)) toggle();
    },
    { capture: true },
  );
  if (isOpen) toggle();
}
