import { offerText } from './copy-text.ts';
import { showNotice } from './notices.ts';

/** Long enough for a download to have begun. */
const DOWNLOAD_MS = 60_000;

export function download(name: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
}

/** A page is not told when a download is blocked, as it is in some frames, so the text is offered too. */
export function downloadText(name: string, text: string): void {
  const words = { label: name, before: `Save this text as ${name}.`, copied: `It is copied. Save it as ${name}.` };
  download(name, text);
  showNotice(`${name} is on its way to your downloads. If no file arrives, copy it as text.`, [
    { label: 'Copy as text', act: () => offerText(text, words) },
  ]);
}
