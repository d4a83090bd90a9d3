import { SaxesParser } from 'saxes';
import { LIMITS } from './limits.ts';
import { checkLimit, refuse, tidy } from './map-error.ts';

export interface XmlElement {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: XmlElement[];
  readonly line: number;
  text: string;
}

/** The root element. No entity is expanded but XML's own, and no other file is read. */
export function parseXml(text: string, checkRoot: (tag: string) => void): XmlElement {
  // A declaration must come first, but editors and copying leave blank lines before it.
  const source = text.replace(/^(\s*)<\?xml[^>]*>/, '$1');
  const parser = new SaxesParser();
  const document: XmlElement = { tag: '', attributes: {}, children: [], line: 0, text: '' };
  const open = [document];
  let count = 0;
  let isAtTheEnd = false;

  function addText(more: string): void {
    const element = open.at(-1);
    if (element) element.text += more;
  }

  parser.on('opentagstart', ({ name }) => count === 0 && checkRoot(name));
  parser.on('opentag', ({ name, attributes }) => {
    checkLimit(open.length, LIMITS.nesting, 'levels of nesting', `line ${parser.line}`);
    checkLimit(++count, LIMITS.parts, 'XML elements');

    const element: XmlElement = { tag: name, attributes, children: [], line: parser.line, text: '' };
    open.at(-1)?.children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('error', ({ message }) => {
    if (isAtTheEnd) refuse(`the file is cut off at line ${parser.line}. Save it again from Tiled.`);
    refuse(`the XML is broken: ${tidy(message.replace(/^\d+:\d+: /, '').slice(0, 100))}`, `line ${parser.line}`);
  });

  parser.write(source);
  isAtTheEnd = true;
  parser.close();
  return document.children[0] ?? document;
}
