import { hasKeys } from '../game/input/has-keys.ts';
import { showNotice } from './notices.ts';

export function fieldFor(label: string): HTMLTextAreaElement {
  return Object.assign(document.createElement('textarea'), { ariaLabel: label, rows: 3, spellcheck: false });
}

/** Selects a field's text, and says whether the browser would copy it. */
export async function copyFrom(field: HTMLInputElement | HTMLTextAreaElement): Promise<boolean> {
  field.select();
  // The older way comes first, because it works in frames and on insecure origins, where the newer is refused.
  if (document.execCommand('copy')) return true;
  try {
    await navigator.clipboard.writeText(field.value);
    return true;
  } catch {
    return false;
  }
}

interface Words {
  readonly label: string;
  readonly before: string;
  readonly copied: string;
}

/** Shows a text in a notice, with a button that copies it. Returns what that button does. */
export function offerText(value: string, { label, before, copied }: Words): () => Promise<void> {
  const field = Object.assign(fieldFor(label), { value, readOnly: true });
  field.rows = Math.max(field.rows, value.split('\n').length);

  async function copy(): Promise<void> {
    const isCopied = await copyFrom(field);
    message.textContent = isCopied ? copied : 'The browser would not copy it. Select the text, and copy it yourself.';
  }

  const message = showNotice(before, [{ label: 'Copy', act: copy, stays: true }], field);
  if (hasKeys()) field.focus();
  field.select();
  return copy;
}

/** Says whether the clipboard took it unseen. If not, it is shown, and copied from there if the browser lets it be. */
export async function copyResult(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    await offerText(text, {
      label: 'Your run',
      before: 'These lines tell of your run.',
      copied: 'Your run is copied. Paste it to a friend.',
    })();
    return false;
  }
}
