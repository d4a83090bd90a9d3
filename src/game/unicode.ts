const UTF_8_MARK = [0xef, 0xbb, 0xbf];

/** The encoding that a file's first bytes give away, if they do. Its text must begin with an ASCII character. */
export function unicodeEncodingOf(bytes: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' | undefined {
  const [first, second] = bytes;
  // A zero byte gives UTF-16 away even without a byte-order mark.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return UTF_8_MARK.every((byte, index) => bytes[index] === byte) ? 'utf-8' : undefined;
}
