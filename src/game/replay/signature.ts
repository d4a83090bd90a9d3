// How a replay is known from outside, before its reader is loaded.

/** The first bytes of its file. */
export const SIGNATURE = 'FFRP';
export const EXTENSION = '.ffreplay';
/** What the `#…` part of its link begins with. */
export const LINK_START = '#replay=';

/** What follows `LINK_START` in a text, or all of a code that stands alone. */
export function replayCodeIn(text: string): string | undefined {
  // The last letter of the signature's base64 depends on what follows.
  return text.trimStart().startsWith(btoa(SIGNATURE).slice(0, 5)) ? text : text.split(LINK_START)[1];
}
