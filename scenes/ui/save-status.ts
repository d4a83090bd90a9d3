import type { SaveStore } from '../../src/game/save/save-store.ts';

export const SAVE_STATUS: Readonly<Record<SaveStore['status'], string>> = {
  saving: 'Progress and settings save by themselves, in this browser.',
  failing: 'This browser cannot save. Export your progress to keep it.',
  readOnly: 'This is a playtest, and nothing is saved.',
};
