// Bytes as the letters of a link, and back. Replays and maps share it.

/** What mail and chat put into a long line: breaks, the marks of a quoted reply, and marks that cannot be seen. */
const INSERTED = /[\r\n][\s>]*|[\s\p{Cf}]/gu;
/** What a sentence, or an app that shortens a link, puts after it. */
const CLOSING = /^[.,;:!?)\]>="'”’»…*]{0,4}$/;

/** In base64 for addresses. */
export function lettersOf(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  const letters = btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  // Chat leaves a last dash or underscore out of a link. Only a whole group ends so, and a letter after one is no byte.
  return /[-_]$/.test(letters) ? `${letters}A` : letters;
}

/** Undoes an address's `%20` and the like, where they are whole. */
export function unescaped(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (escapes) =>
    new TextDecoder().decode(Uint8Array.from(escapes.slice(1).split('%'), (hex) => Number.parseInt(hex, 16))),
  );
}

/** Reads as far as the letters go. `isFollowed` says that something other than a sentence's end comes after them. */
export function bytesOfLetters(text: string): { bytes: Uint8Array; isFollowed: boolean } {
  const joined = unescaped(text).replace(INSERTED, '');
  const count = joined.search(/[^\w-]|$/);
  // One letter too many is no base64.
  const letters = joined.slice(0, count % 4 === 1 ? count - 1 : count);
  return {
    bytes: Uint8Array.from(atob(letters.replaceAll('-', '+').replaceAll('_', '/')), (letter) => letter.charCodeAt(0)),
    isFollowed: !CLOSING.test(joined.slice(count)),
  };
}
