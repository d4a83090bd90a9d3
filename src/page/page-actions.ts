import type { SaveStore } from '../game/save/save-store.ts';
import type { PageActions } from '../game/services.ts';
import { installer, linkTo, setFullScreen, sharer } from './browser.ts';
import { copyFrom, copyResult } from './copy-text.ts';
import { downloadText } from './download.ts';
import { offerCode, pasteMap } from './links.ts';
import { chooseMap, exportMap, importMap } from './map-files.ts';
import { copyReplayLink, saveReplay } from './replay-files.ts';
import { chooseSave, copySave, exportSave, pasteSave } from './save-files.ts';

export function pageActions(saveStore: SaveStore): PageActions {
  return {
    chooseMap,
    importMap,
    exportMap,
    chooseSave,
    exportSave: () => exportSave(saveStore),
    copySave: () => copySave(saveStore),
    pasteSave: () => pasteSave(saveStore),
    saveReplay,
    copyReplayLink,
    pasteMap,
    offerCode,
    download: downloadText,
    linkTo,
    copyFrom,
    copyResult,
    sharer,
    reload: () => window.location.reload(),
    setFullScreen,
    installer,
  };
}
