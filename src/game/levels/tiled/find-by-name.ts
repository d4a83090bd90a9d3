import { quote, refuse } from './map-error.ts';
import { baseNameOf, type FindFile } from './other-files.ts';
import { isOurName } from './palette.ts';

interface NamedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Without `.` and `..`, where they can go. */
function plainPathOf(path: string): string {
  const parts: string[] = [];
  for (const part of path.toLowerCase().split('/')) {
    if (part === '..' && (parts.at(-1) ?? '..') !== '..') parts.pop();
    else if (part !== '.') parts.push(part);
  }
  return parts.join('/');
}

function areAlike({ bytes }: NamedFile, other: NamedFile): boolean {
  return bytes.length === other.bytes.length && bytes.every((byte, index) => byte === other.bytes[index]);
}

/** A browser gives files without their folders. So a path is found by its last part, and refused if that leaves a doubt. */
export function findByName(files: readonly NamedFile[]): FindFile {
  const asked = new Set<string>();

  return (path) => {
    const name = baseNameOf(path).toLowerCase();
    const [first, ...rest] = files.filter((file) => file.name.toLowerCase() === name);
    const paths = [...asked.add(plainPathOf(path))].filter((other) => baseNameOf(other) === name);
    // Every copy of our own tileset means the same, but a map may use two templates that share a name.
    const isOneShort = paths.length > rest.length + 1 && !isOurName(name);

    if (first && (isOneShort || !rest.every((other) => areAlike(first, other)))) {
      const doubt = isOneShort ? `the map also uses ${quote(paths[0])}` : `${rest.length + 1} of the files have it`;
      refuse(
        `the name ${quote(first.name)} is ambiguous: ${doubt}, and a browser does not tell their folders. Rename one, or in Tiled detach the templates and embed the tilesets.`,
      );
    }
    return first?.bytes;
  };
}
