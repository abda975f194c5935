import { Parser } from 'saxen';
import { refuseDamaged, type Entry } from '../archives/zip.ts';

export type Attributes = Record<string, string | undefined>;

/** Names come without their namespace's prefix. Attributes are parsed only if they are asked for. */
export interface XmlListener {
  open(name: string, attributes: () => Attributes, decode: (text: string) => string): void;
  close?(name: string): void;
  text?(text: string): void;
}

/** Far more than a cell can hold. The parser would search such a text again with every chunk. */
const longestText = 4_000_000;

const localName = (name: string) => name.slice(name.indexOf(':') + 1);

/** A workbook writes a character that XML cannot hold by its code: _x000D_ is a carriage return. */
export const unescaped = (text: string): string =>
  text.includes('_x')
    ? text.replace(/_x([\da-f]{4})_/gi, (_, code: string) =>
        String.fromCharCode(parseInt(code, 16)),
      )
    : text;

/** Parses a part of a workbook, and pauses after each chunk with the number of bytes in it. */
export function* streamXml(entry: Entry, listener: XmlListener): Generator<number> {
  const parser = new Parser()
    .on('openTag', (name, attributes, decode) => listener.open(localName(name), attributes, decode))
    .on('closeTag', (name) => listener.close?.(localName(name)))
    .on('text', (text, decode) => listener.text?.(decode(text)))
    .on('cdata', (text) => listener.text?.(text))
    .on('error', refuseDamaged);
  const decoder = new TextDecoder();
  let sinceTag = 0;
  for (const chunk of entry.chunks()) {
    const xml = decoder.decode(chunk, { stream: true });
    sinceTag = xml.includes('>') ? 0 : sinceTag + xml.length;
    if (sinceTag > longestText) refuseDamaged();
    parser.write(xml);
    yield chunk.length;
  }
  parser.end();
}

export function readXml(entry: Entry | undefined, listener: XmlListener): void {
  if (entry) Array.from(streamXml(entry, listener));
}

/** The attributes of every element of this name, with their own prefixes dropped. */
export function elementsNamed(wanted: string, entry: Entry | undefined): Attributes[] {
  const found: Attributes[] = [];
  readXml(entry, {
    open(name, attributes, decode) {
      if (name !== wanted) return;
      const pairs = Object.entries(attributes());
      found.push(
        Object.fromEntries(pairs.map(([key, text = '']) => [localName(key), decode(text)])),
      );
    },
  });
  return found;
}
