/** Each is far above real use. `docs/levels.md` lists them. */
export const LIMITS = {
  fileBytes: 4_000_000,
  /** Tiles along either side of a map. */
  side: 128,
  /** Over all layers, at four bytes a tile. */
  unpackedBytes: 4_000_000,
  layers: 256,
  kindsOfTile: 4096,
  /** Of one map, tile, layer or object, counting those inside classes and lists. */
  properties: 2000,
  objects: 1000,
  enemies: 100,
  /** References between devices. */
  wires: 1000,
  shells: 999,
  /** Elements inside elements, or brackets inside brackets. */
  nesting: 64,
  /** Elements, or objects and lists. */
  parts: 300_000,
  /** Tilesets and templates in other files. */
  otherFiles: 64,
  /** Of a name or a hint. */
  letters: 200,
  seconds: 3599,
} as const;
