// How a text file sets its cells apart.
import Papa from 'papaparse';
import { findHeader, headRows, mostCommon } from '../header.ts';

export const delimiters = [',', ';', '\t', '|'];
const sampleLength = 200_000;
const sampleLines = 50;

/** The text with plain line ends, and the delimiter if a first line such as `sep=;` declares one. */
export function bodyOf(content: string): { body: string; delimiter?: string } {
  // Padding after a closing quote is only understood before a line end.
  const lines =
    content.replaceAll('\r\n', '\n').replaceAll('\r', '\n') + (content.endsWith(' ') ? '\n' : '');
  const declared = /^"?sep=([^\n"])"?[,;\t ]*\n/i.exec(lines);
  return { body: lines.slice(declared?.[0].length ?? 0), delimiter: declared?.[1] };
}

/** For a regular expression with the `u` flag. */
export const asPattern = (delimiter: string): string =>
  `\\u{${delimiter.charCodeAt(0).toString(16)}}`;

/** A quote opens a cell only as its first character, so padding before it must go. */
export function withoutPadding(text: string, delimiter: string): string {
  if (!text.includes(' "')) return text;
  return text.replace(new RegExp(`(^|${asPattern(delimiter)}) +"`, 'gmu'), '$1"');
}

/** The first rows, with any broken quotes. */
export function roughHead(text: string, delimiter: string): string[][] {
  const sample = withoutPadding(text.slice(0, sampleLength), delimiter);
  return Papa.parse<string[]>(sample, { delimiter, newline: '\n', preview: headRows }).data;
}

/** The one under which the header names most roles, and then the rows are most alike. */
export function guessDelimiter(text: string): string {
  // Basket files for data mining are numbers with spaces between.
  if (/^[\d \n]*$/.test(text.slice(0, sampleLength))) return ' ';
  const merit = (delimiter: string) => {
    const head = roughHead(text, delimiter);
    const header = findHeader(head);
    const widths = head.slice(Math.max(0, header.firstDataRow - 1)).map((row) => row.length);
    const usual = mostCommon(widths.filter((width) => width > 1));
    const alike = widths.filter((width) => width === usual).length / widths.length;
    return header.roles.size + alike + Math.min(usual, 100) / 1000;
  };
  const merits = delimiters.map(merit);
  return delimiters[merits.indexOf(Math.max(...merits))] ?? ',';
}

const quotesDoubled = (text: string) =>
  text.replace(/\\([\\"])/g, (_, escaped) => (escaped === '"' ? '""' : '\\'));

/** Databases write `\"` for `""`. The same two characters may also end a path, so both are tried. */
export function withoutBackslashes(text: string, delimiter: string): string {
  const lines: string[] = [];
  for (let at = text.indexOf('\\"'); at >= 0 && lines.length < sampleLines;) {
    const end = text.indexOf('\n', at) + 1 || text.length;
    lines.push(text.slice(text.lastIndexOf('\n', at) + 1, end));
    at = text.indexOf('\\"', end);
  }
  if (lines.length === 0) return text;
  const usual = findHeader(roughHead(quotesDoubled(text.slice(0, sampleLength)), delimiter)).names
    .length;
  const faults = (read: (line: string) => string) =>
    lines.filter((line) => {
      const { data, errors } = Papa.parse<string[]>(read(line), { delimiter, newline: '\n' });
      return errors.length > 0 || data[0]?.length !== usual;
    });
  return faults(quotesDoubled).length < faults(String).length ? quotesDoubled(text) : text;
}
