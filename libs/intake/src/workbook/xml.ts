import { SaxesParser } from 'saxes';
import { tidyUnicode } from '../tables/encoding';

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Names come without their namespace prefix, which some writers use and others do not. */
export interface XmlVisitor {
  open?(name: string, attributes: Attributes): void;
  /** `text` is what stood right before the closing tag. */
  close?(name: string, text: string): void;
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Throws on malformed XML. No entity that a document declares is ever expanded. */
export function walkXml(xml: string | undefined, { open, close }: XmlVisitor): void {
  if (xml === undefined) return;
  const parser = new SaxesParser({ position: false });
  let text = '';
  parser.on('opentag', ({ name, attributes }) => {
    text = '';
    open?.(localName(name), attributes as Attributes);
  });
  parser.on('text', (piece) => (text += piece));
  parser.on('cdata', (piece) => (text += piece));
  parser.on('closetag', ({ name }) => close?.(localName(name), text));
  parser.write(xml).close();
}

export function elementsOf(xml: string | undefined, wanted: string): Attributes[] {
  const found: Attributes[] = [];
  walkXml(xml, { open: (name, attributes) => void (name === wanted && found.push(attributes)) });
  return found;
}

/** A workbook writes a carriage return, say, as `_x000D_`. */
export function cellText(text: string): string {
  const plain = text.includes('_x')
    ? text.replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    : text;
  return tidyUnicode(plain);
}
