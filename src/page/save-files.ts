import { hasKeys } from '../game/input/has-keys.ts';
import { checkSaveSize, parsePastedSave, parseSaveFile, printSave, type Save, SaveError } from '../game/save/format.ts';
import type { SaveStore } from '../game/save/save-store.ts';
import { chooseFiles, onFilesChosen } from './browser.ts';
import { fieldFor, offerText } from './copy-text.ts';
import { showNotice } from './notices.ts';

/** For where there are no files to be had, as in a frame that blocks downloads. */
export function copySave(saveStore: SaveStore): void {
  offerText(printSave(saveStore.save), {
    label: 'Your save',
    before: 'This text is your save. To go on from it, choose "Paste a save" in Settings.',
    copied: 'Your save is copied. Keep it somewhere safe.',
  });
}

export function exportSave(saveStore: SaveStore): void {
  const text = `${printSave(saveStore.save, 2)}\n`;
  const href = `data:application/json;charset=utf-8,${encodeURIComponent(text)}`;
  Object.assign(document.createElement('a'), { href, download: 'finite-front-save.json' }).click();

  // A page is not told when a download is blocked.
  showNotice('Your save is on its way to your downloads. If no file arrives, copy it as text.', [
    { label: 'Copy as text', act: () => copySave(saveStore) },
  ]);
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

/** Returns why it was not imported, if it was not. */
async function importSave(saveStore: SaveStore, open: () => Save | Promise<Save>): Promise<string | undefined> {
  try {
    const save = await open();
    const previous = saveStore.replace(save);
    const { length } = save.progress.won;
    const warning = saveStore.status === 'saving' ? '' : ' It lasts only until you leave the page.';

    showNotice(`The save is imported, with ${length} ${length === 1 ? 'level' : 'levels'} won.${warning}`, [
      { label: 'Undo', act: () => saveStore.replace(previous) },
    ]);
    return undefined;
  } catch (error) {
    if (!(error instanceof SaveError)) throw error;
    return `was not imported, because ${error.message}. Nothing has changed.`;
  }
}

export function pasteSave(saveStore: SaveStore): void {
  const field = fieldFor('The save to import');

  async function take(): Promise<void> {
    const refusal = await importSave(saveStore, () => parsePastedSave(field.value));
    if (refusal) message.textContent = `That text ${refusal}`;
  }

  const words = 'Paste the text of a save. It replaces your progress and settings.';
  const message = showNotice(words, [{ label: 'Import', act: take, stays: true }], field);
  if (hasKeys()) field.focus();
}

export function acceptSaveFiles(saveStore: SaveStore): void {
  onFilesChosen('save-file', async ([file]) => {
    const refusal = file && (await importSave(saveStore, () => read(file)));
    if (refusal) showNotice(`That file ${refusal}`);
  });
}
