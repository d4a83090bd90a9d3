import { render } from 'preact';
import { Drawing } from '../../drawing/drawing.tsx';
import type { Layout } from '../../layout/layout.ts';

const FOR_SHAPES = ['fill', 'stroke', 'stroke-width', 'stroke-dasharray', 'stroke-linecap', 'stroke-linejoin'];
const FOR_TEXTS = ['fill', 'font-family', 'font-size', 'font-style', 'font-weight'];
/** XML has no way to write these. */
const NOT_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** A chart as a file. Its looks are plain attributes, which editors read too. `styled` is a place where its styles apply. */
export function svgFileOf(layout: Layout, title: string, styled: Element): Blob {
  const { width, height } = layout;
  const holder = styled.appendChild(document.createElement('div'));
  try {
    render(
      <svg viewBox={`0 0 ${width} ${height}`} width={width} height={height}>
        <title>{title}</title>
        <rect width={width} height={height} style="fill: var(--paper)" />
        <Drawing layout={layout} />
      </svg>,
      holder,
    );
    for (const unseen of holder.querySelectorAll('.heading, .fold')) unseen.remove();

    const looks = [...holder.querySelectorAll('rect, path, circle, text')].map((part) => {
      const style = getComputedStyle(part);
      const names = part.localName === 'text' ? FOR_TEXTS : FOR_SHAPES;
      return { part, attributes: names.map((name) => [name, style.getPropertyValue(name)] as const) };
    });
    for (const { part, attributes } of looks) {
      part.removeAttribute('style');
      for (const [name, value] of attributes) part.setAttribute(name, value);
    }
    const text = new XMLSerializer().serializeToString(holder.firstChild ?? holder);
    return new Blob([text.replace(NOT_XML, '\ufffd')], { type: 'image/svg+xml' });
  } finally {
    holder.remove();
  }
}
