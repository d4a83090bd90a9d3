import { checkSaveSize, parseSaveFile, printSave, type Save, SaveError } from '../game/save/format.ts';
import type { SaveStore } from '../game/save/save-store.ts';
import { chooseFiles, onFilesChosen } from './browser.ts';
import { showNotice } from './notices.ts';

export function exportSave(saveStore: SaveStore): void {
  const text = `${printSave(saveStore.save, 2)}\n`;
  const href = `data:application/json;charset=utf-8,${encodeURIComponent(text)}`;
  Object.assign(document.createElement('a'), { href, download: 'finite-front-save.json' }).click();
}

export function chooseSave(): void {
  chooseFiles('save-file');
}

async function read(file: File): Promise<Save> {
  checkSaveSize(file.size);
  const buffer = await file.arrayBuffer().catch(() => {
    throw new SaveError('it cannot be read');
  });
  return parseSaveFile(new Uint8Array(buffer));
}

async function importSave(saveStore: SaveStore, file: File): Promise<void> {
  try {
    const save = await read(file);
    const previous = saveStore.replace(save);
    const { length } = save.progress.won;
    const warning = saveStore.status === 'saving' ? '' : ' It lasts only until you leave the page.';

    showNotice(`The save is imported, with ${length} ${length === 1 ? 'level' : 'levels'} won.${warning}`, {
      label: 'Undo',
      act: () => saveStore.replace(previous),
    });
  } catch (error) {
    if (!(error instanceof SaveError)) throw error;
    showNotice(`That file was not imported, because ${error.message}. Nothing has changed.`);
  }
}

export function acceptSaveFiles(saveStore: SaveStore): void {
  onFilesChosen('save-file', ([file]) => file && importSave(saveStore, file));
}
