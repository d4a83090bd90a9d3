import { checkSaveSize, parseSaveFile, printSave, type Save, SaveError } from '../../src/game/save/format.ts';
import type { Keeper } from '../../src/game/save/keeper.ts';
import { chooseFiles, onFilesChosen } from './browser.ts';
import { showNotice } from './notices.ts';

export function exportSave(keeper: Keeper): void {
  const text = `${printSave(keeper.save, 2)}\n`;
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

async function importSave(keeper: Keeper, file: File): Promise<void> {
  try {
    const save = await read(file);
    const previous = keeper.replace(save);
    const { length } = save.progress.won;
    const warning = keeper.status === 'saving' ? '' : ' It lasts only until you leave the page.';

    showNotice(`The save is imported, with ${length} ${length === 1 ? 'level' : 'levels'} won.${warning}`, {
      label: 'Undo',
      act: () => keeper.replace(previous),
    });
  } catch (error) {
    if (!(error instanceof SaveError)) throw error;
    showNotice(`That file was not imported, because ${error.message}. Nothing has changed.`);
  }
}

export function acceptSaveFiles(keeper: Keeper): void {
  onFilesChosen('save-file', ([file]) => file && importSave(keeper, file));
}
