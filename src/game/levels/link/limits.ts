/** `docs/links.md` lists them. The level in a link has the limits of a map. */
export const LINK_LIMITS = {
  /** Of a whole code. Firefox takes no longer address. */
  letters: 1_000_000,
  /** Packed, and unpacked. */
  levelBytes: 65_535,
  unpackedBytes: 200_000,
} as const;
