import { checkFileSize } from '../game/levels/tiled/decode-text.ts';
import { findByName } from '../game/levels/tiled/find-by-name.ts';
import { LIMITS } from '../game/levels/tiled/limits.ts';
import { MapError, quote } from '../game/levels/tiled/map-error.ts';
import { COMPANION } from '../game/levels/tiled/other-files.ts';
import { type Inspection, inspectMap } from '../game/levels/tiled/read-map.ts';
import { checkSaveSize, parseSaveFile } from '../game/save/format.ts';
import type { MapRead } from './map-notice.ts';

async function bytesOf(file: File): Promise<Uint8Array> {
  checkFileSize(file.size);
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new MapError('It cannot be read. It may be a folder, or have been moved.');
  }
}

/** A `.json` file may be a map, a tileset or a template, so it is the map only if it has layers. */
async function isMap(file: File): Promise<boolean> {
  if (!/\.(json|xml)$/i.test(file.name)) return /\.(tmx|tmj)$/i.test(file.name);
  const text = await file.slice(0, LIMITS.fileBytes).text();
  return /"layers"|<map\b/.test(text.replaceAll('\0', ''));
}

async function isSave(file: File): Promise<boolean> {
  try {
    checkSaveSize(file.size);
    return Boolean(parseSaveFile(await bytesOf(file)));
  } catch {
    return false;
  }
}

async function inspect(map: File, companions: readonly File[]): Promise<Inspection> {
  try {
    checkFileSize(companions.reduce((sum, { size }) => sum + size, 0));
    const others = await Promise.all(companions.map(async (file) => ({ name: file.name, bytes: await bytesOf(file) })));
    return inspectMap(await bytesOf(map), findByName(others));
  } catch (error) {
    if (!(error instanceof MapError)) throw error;
    return { faults: [error.message], warnings: [] };
  }
}

/** Reads the map among some files. The others may be its tilesets and templates. Rejects with words for the player if they hold no one map. */
export async function readFiles(files: readonly [File, ...File[]]): Promise<MapRead> {
  if (files.length > LIMITS.otherFiles)
    throw new MapError(`Those are ${files.length} files. Choose one map, with its templates.`);

  const verdicts = await Promise.all(files.map((file) => isMap(file).catch(() => false)));
  const [map = files[0], second] = files.filter((_file, index) => verdicts[index]);
  if (second) throw new MapError(`${quote(map.name)} and ${quote(second.name)} are both maps. Choose one at a time.`);

  const found = await inspect(
    map,
    files.filter((file) => file !== map && COMPANION.test(file.name)),
  );
  if (!found.level && (await isSave(map)))
    throw new MapError(`${quote(map.name)} is a save. Import it from the title's Settings.`);
  return { ...found, name: quote(map.name) };
}
