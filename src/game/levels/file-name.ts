const LONGEST = 60;

/** A level's name, as every system takes it for a file. It has no extension. */
export function fileNameOf(name: string, otherwise: string): string {
  return (
    name
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join('-')
      .slice(0, LONGEST) ?? otherwise
  );
}
