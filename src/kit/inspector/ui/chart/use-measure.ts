import type { RefObject } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { FONTS, type Measure } from '../../diagram/lettering.ts';

function measureIn(family: string): Measure {
  const pen = document.createElement('canvas').getContext('2d');
  if (!pen) throw new Error('The browser gives no canvas to measure text with.');
  // As the chart is drawn. Hinted widths would hold at one zoom only.
  pen.textRendering = 'geometricPrecision';

  const known = new Map<string, number>();
  return (text, style) => {
    const key = `${style} ${text}`;
    if (!known.has(key)) {
      pen.font = `${FONTS[style]} ${family}`;
      known.set(key, pen.measureText(text).width);
    }
    return known.get(key) ?? 0;
  };
}

/** Measures in an element's font. It is a new one when a web font of that name has come. */
export function useMeasure(ref: RefObject<Element | null>): Measure | undefined {
  const [measure, setMeasure] = useState<Measure>();

  useLayoutEffect(() => {
    const familyNow = (): string => (ref.current ? getComputedStyle(ref.current).fontFamily : 'sans-serif');
    const renew = (): void => setMeasure(() => measureIn(familyNow()));
    const onLoaded = ({ fontfaces }: FontFaceSetLoadEvent): void => {
      if (fontfaces.some(({ family }) => familyNow().includes(family.replaceAll('"', '')))) renew();
    };
    renew();
    document.fonts.addEventListener('loadingdone', onLoaded);
    return () => document.fonts.removeEventListener('loadingdone', onLoaded);
  }, []);

  return measure;
}
