import type { Fault } from '../../../src/game/levels/checks/faults.ts';
import type { Editor } from '../../../src/game/workshop/editor.ts';
import { formatTime } from '../../art/formats.ts';
import { GOAL_WORDS } from '../../ui/goal-words.ts';
import type { OpenDraft } from './open-draft.ts';

interface Status {
  readonly kind: 'sound' | 'warning' | 'fault';
  readonly words: string;
}

/** All that the checks have found, with the faults before the warnings. */
export function findingsOf({ checked }: Editor): Fault[] {
  return [...checked.faults, ...checked.warnings];
}

/** What the checks say, as one sentence. Trouble with saving gives way only to a finding that was asked for and is still there. */
export function statusOf({ editor, writer, fault }: OpenDraft): Status {
  const all = findingsOf(editor);
  const asked = all.find((one) => one === fault);
  const shown = asked ?? all[0];
  const { goal, seconds } = editor.plan.details;

  if (writer.trouble && !asked) return { kind: 'fault', words: writer.trouble };
  if (!shown) return { kind: 'sound', words: `${GOAL_WORDS[goal].order}  ·  ${formatTime(seconds)}` };
  const count = all.length > 1 ? ` (${all.indexOf(shown) + 1} of ${all.length})` : '';
  return { kind: editor.checked.faults.includes(shown) ? 'fault' : 'warning', words: shown.message + count };
}
