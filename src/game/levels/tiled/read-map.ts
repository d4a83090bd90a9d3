import type { Goal, Level } from '../../../../machines/level.ts';
import { type Fault, faultsOf, warningsOf } from '../checks/faults.ts';
import { keyOf, MapError, quote, refuse, sentenceOf } from './map-error.ts';
import { type FindFile, OtherFiles } from './other-files.ts';
import { Palette } from './palette.ts';
import { readProperties } from './properties.ts';
import { readDocument } from './read-document.ts';
import { LayerReader } from './read-layers.ts';
import { readLayout } from './read-layout.ts';
import { Report } from './report.ts';
import { MAP } from './schema.ts';

export interface Inspection {
  /** Whenever a draft can be made of the map. What could not be read is left out of it. */
  readonly level?: Level<Goal>;
  /** Why it cannot be played, each with its place in the file. With none, there is a level. */
  readonly faults: string[];
  /** What was ignored, is not as it looks in Tiled, or is surely not meant. */
  readonly warnings: string[];
}

function read(bytes: Uint8Array, files: OtherFiles, report: Report): Level<Goal> | undefined {
  const map = readDocument(bytes, 'map', MAP);
  if (keyOf(map.orientation ?? 'orthogonal') !== 'orthogonal') {
    refuse(
      `the map's orientation is ${quote(map.orientation)}, but only orthogonal maps can be played. Change it under Map > Map Properties.`,
    );
  }

  const properties = readProperties(map, report);
  const layers = new LayerReader(map, {
    files,
    report,
    palette: new Palette(map.tilesets, files),
    brains: properties.brains ?? [],
    cell: { x: map.tilewidth, y: map.tileheight },
  });
  const found = layers.hasLostLayer ? undefined : readLayout(layers, report);
  if (!found) return undefined;

  const { layout, hasStart, placeOf } = found;
  const level = { ...properties, layout };
  function lineOf(fault: Fault): string {
    const [message, place] = [`${fault.message} ${fault.inTiled ?? ''}`.trim(), placeOf(fault)];
    return place ? sentenceOf(message.charAt(0).toLowerCase() + message.slice(1), place) : message;
  }

  // A wire that could not be read, say, would be warned of again as a switch that works nothing.
  if (report.faults.isEmpty) for (const warning of warningsOf(level)) report.warnings.add(lineOf(warning));
  for (const fault of faultsOf(level)) if (hasStart || !fault.isFromStart) report.faults.add(lineOf(fault));
  return level;
}

/**
 * Reads a Tiled map, however it was saved, and goes on past each fault to find the rest.
 * `findFile` supplies the tilesets and templates that it refers to, where they are at hand.
 */
export function inspectMap(bytes: Uint8Array, findFile: FindFile = () => undefined): Inspection {
  const report = new Report();
  try {
    const level = read(bytes, new OtherFiles(findFile), report);
    return { level, faults: report.faults.lines, warnings: report.warnings.lines };
  } catch (error) {
    if (!(error instanceof MapError)) throw error;
    return { faults: [error.message, ...report.faults.lines], warnings: report.warnings.lines };
  }
}

/** The level of a map that can be played. Otherwise it throws a `MapError`, with a line for each fault. */
export function readMap(bytes: Uint8Array, findFile?: FindFile): Level<Goal> {
  const { level, faults } = inspectMap(bytes, findFile);
  if (level && faults.length === 0) return level;
  throw new MapError(faults.join('\n'));
}
