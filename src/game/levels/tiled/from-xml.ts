import type { XmlElement } from './parse-xml.ts';

// Tiled's XML, rearranged as its JSON. Numbers stay text, which the schema allows.

const LAYER_TYPES = new Map([
  ['layer', 'tilelayer'],
  ['objectgroup', 'objectgroup'],
  ['group', 'group'],
  ['imagelayer', 'imagelayer'],
]);

function all({ children }: XmlElement, tag: string): XmlElement[] {
  return children.filter((child) => child.tag === tag);
}

function first(element: XmlElement, tag: string): XmlElement | undefined {
  return all(element, tag)[0];
}

function propertiesOf(element: XmlElement): object[] {
  return all(element, 'properties').flatMap((list) => all(list, 'property').map(propertyOf));
}

/** A class's members are a list here, since XML gives each one's type and JSON does not. */
function propertyOf(element: XmlElement): object {
  const { attributes, text } = element;
  if (attributes.type === 'list') return { ...attributes, value: all(element, 'item').map(propertyOf) };
  if (attributes.type === 'class') return { ...attributes, value: propertiesOf(element) };
  // A value of several lines is the element's text.
  return { value: text, ...attributes };
}

function common(element: XmlElement): object {
  return { ...element.attributes, line: element.line, properties: propertiesOf(element) };
}

function pointsOf(shape: XmlElement | undefined): object[] | undefined {
  const points = shape?.attributes.points?.trim().split(/\s+/);
  return points?.map((point) => point.split(',')).map(([x, y]) => ({ x, y }));
}

function objectOf(element: XmlElement): object {
  return {
    ...common(element),
    polygon: pointsOf(first(element, 'polygon')),
    polyline: pointsOf(first(element, 'polyline')),
    point: first(element, 'point') && true,
    text: first(element, 'text') && {},
  };
}

function tilesOf(holder: XmlElement, encoding: string | undefined): string | string[] {
  return encoding ? holder.text : all(holder, 'tile').map(({ attributes }) => attributes.gid ?? '0');
}

function dataOf(data: XmlElement): object {
  const { encoding, compression } = data.attributes;
  const chunks = all(data, 'chunk').map((chunk) => ({ ...chunk.attributes, data: tilesOf(chunk, encoding) }));
  return { encoding, compression, chunks, data: chunks.length > 0 ? undefined : tilesOf(data, encoding) };
}

function layersOf({ children }: XmlElement): object[] {
  return children.flatMap((element) => {
    const [type, data] = [LAYER_TYPES.get(element.tag), first(element, 'data')];
    if (!type) return [];
    return {
      ...common(element),
      ...(data && dataOf(data)),
      type,
      objects: all(element, 'object').map(objectOf),
      layers: layersOf(element),
    };
  });
}

function tilesetOf(element: XmlElement): object {
  return {
    ...common(element),
    image: first(element, 'image')?.attributes.source,
    tileoffset: first(element, 'tileoffset')?.attributes,
    tiles: all(element, 'tile').map((tile) => {
      const { width, height } = first(tile, 'image')?.attributes ?? {};
      return { ...common(tile), imagewidth: width, imageheight: height };
    }),
  };
}

export function fromXml(root: XmlElement): object {
  const tilesets = all(root, 'tileset').map(tilesetOf);
  const object = first(root, 'object');

  if (root.tag === 'tileset') return tilesetOf(root);
  if (root.tag === 'template') return { tileset: tilesets[0], object: object && objectOf(object) };
  return { ...common(root), tilesets, layers: layersOf(root) };
}
