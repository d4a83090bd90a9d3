import bodyFont from '@fontsource/fredoka/files/fredoka-latin-500-normal.woff2?url';
import displayFont from '@fontsource/lilita-one/files/lilita-one-latin-400-normal.woff2?url';

export interface Font {
  readonly family: string;
  readonly url: string;
}

const FONTS: readonly Font[] = [
  { family: 'Fredoka', url: bodyFont },
  { family: 'LilitaOne', url: displayFont },
];

const underWay = new Map<Font, Promise<unknown>>();

export function missingFonts(): Font[] {
  const loaded = [...document.fonts].map(({ family }) => family);
  return FONTS.filter(({ family }) => !loaded.includes(family));
}

export function loadFont(font: Font): Promise<unknown> {
  const loading =
    underWay.get(font) ??
    new FontFace(font.family, `url("${font.url}")`)
      .load()
      .then((face) => document.fonts.add(face))
      .finally(() => underWay.delete(font));
  underWay.set(font, loading);
  return loading;
}
