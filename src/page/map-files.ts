import type { Director } from 'finite-front/director';
import type { GameMachine } from '../../machines/game.ts';
import type { Goal, Level } from '../../machines/level.ts';
import { fileNameOf } from '../game/levels/file-name.ts';
import { searchFor } from './address.ts';
import { chooseFiles, onFilesChosen } from './browser.ts';
import { downloadText } from './download.ts';
import { type MapRead, tellOfMap } from './map-notice.ts';
import { clearNotice, showNotice } from './notices.ts';
import { onceWelcome } from './once.ts';

type Take = (level: Level<Goal>) => void;

/** Who is to have the map that is being chosen. With nobody, it is played. */
let importer: Take | undefined;

export function chooseMap(): void {
  importer = undefined;
  chooseFiles('map-file');
}

/** Asks for a map's files, and hands over its draft, even one with faults. */
export function importMap(take: Take): void {
  importer = take;
  chooseFiles('map-file');
}

/** The writer is fetched only now, since it holds a picture of every tile. */
export async function exportMap(level: Level<Goal>): Promise<void> {
  try {
    const { writeMap } = await import('../game/levels/tiled/write-map.ts');
    downloadText(`${fileNameOf(level.name, 'map')}.tmx`, writeMap(level));
  } catch (error) {
    showNotice(`The map could not be exported: ${error}`);
  }
}

function listenForDrops(onFiles: (files: File[]) => void): void {
  const { classList } = document.documentElement;
  const hasFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes('Files') ?? false;

  window.addEventListener('dragover', (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    classList.add('dropping');
  });
  window.addEventListener('dragleave', () => classList.remove('dropping'));
  window.addEventListener('drop', (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    classList.remove('dropping');
    onFiles([...(event.dataTransfer?.files ?? [])]);
  });
}

/** In the dev server: a saved map is played at once, and a saved level of the campaign starts again. */
function listenForSaves(director: Director<GameMachine>, play: Take): void {
  import.meta.hot?.on('map-saved', (map: MapRead) => {
    if (map.level && map.faults.length === 0) play(map.level);
    tellOfMap(map);
  });

  import.meta.hot?.on('vite:beforeFullReload', () => {
    const playing = director.actor.getSnapshot().context.battle?.setup.level;
    if (!playing || !('id' in playing)) return;

    const address = new URL(window.location.href);
    address.search = searchFor(playing, address.search);
    window.history.replaceState(null, '', address);
  });
}

/** Plays each map that is dropped on the page or chosen, and says why if it cannot. `takesFirst` is offered the files before. Returns a way to play any level. */
export function acceptOwnMaps(
  director: Director<GameMachine>,
  takesFirst: (files: readonly File[]) => Promise<boolean>,
): (level: Level) => void {
  let stopWaiting: (() => void) | undefined;
  let latest: readonly File[] = [];

  function play(level: Level): void {
    const event = { type: 'mapOpened', level } as const;
    clearNotice();
    stopWaiting?.();
    stopWaiting = onceWelcome(director, event, () => director.actor.send(event));
  }

  async function open(files: readonly File[], take?: Take): Promise<void> {
    const [first, ...rest] = files;
    if (!first) return;
    latest = files;
    if (await takesFirst(files)) return;

    try {
      const { readFiles } = await import('./read-map-files.ts');
      const map = await readFiles([first, ...rest]);
      if (latest !== files) return;
      if (map.level && take) take(map.level);
      else if (map.level && map.faults.length === 0) play(map.level);
      tellOfMap(map, take && 'imported');
    } catch (error) {
      // By name, since importing the class would bring the reader into the first load.
      const isAboutTheMap = error instanceof Error && error.name === 'MapError';
      if (latest === files) showNotice(isAboutTheMap ? error.message : `The map could not be opened: ${error}`);
    }
  }

  listenForDrops(open);
  listenForSaves(director, play);
  onFilesChosen('map-file', (files) => {
    void open(files, importer);
    importer = undefined;
  });
  return play;
}
