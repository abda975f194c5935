// From a file's bytes to its header and rows, with each cell as it was written.
import { detectCodePage } from '#orders/reading/csv/code-page.ts';
import {
  bodyOf,
  delimiters,
  guessDelimiter,
  roughHead,
  withoutPadding,
} from '#orders/reading/csv/dialect.ts';
import { eachRow } from '#orders/reading/csv/rows.ts';
import { isFilled } from '#orders/reading/header.ts';
import { decodeAs, decodeUnicode } from '#text/encodings.ts';
import { parameterNamed } from '../web/state/parameters.ts';
import { Refusal } from './refusal.ts';

export interface Row {
  /** As a spreadsheet counts, from 1 at the top of the file. */
  number: number;
  cells: string[];
}

export interface Table {
  header: string[];
  rows: Row[];
  /** The rows above the header, such as a title. */
  titleRows: number;
  delimiter: string;
  lineEnd: string;
  /** Whether a program that saved the file this way needs a byte-order mark to read UTF-8. */
  needsByteOrderMark: boolean;
}

/** The header is looked for in this many rows. */
const headRows = 20;

/** By how a file starts. */
const otherKinds: [start: RegExp, kind: string][] = [
  [/^(PK\W\W|ÐÏ.à)/s, 'a workbook or an archive'],
  [/^\s*(\{\s*"|\[\s*[{[])/, 'JSON'],
  [/\0/, 'not text'],
];

function decoded(bytes: Uint8Array, encoding?: string): string {
  const unicode = decodeUnicode(bytes);
  const start = unicode?.slice(0, 1000) ?? decodeAs('windows-1252', bytes.subarray(0, 1000));
  const [, kind] = otherKinds.find(([pattern]) => pattern.test(start)) ?? [];
  if (kind) throw new Refusal(`The file is ${kind}. Save the table as CSV.`);
  return unicode ?? decodeAs(encoding ?? detectCodePage(bytes), bytes);
}

const parametersIn = (cells: string[]) =>
  new Set(cells.flatMap((cell) => parameterNamed(cell.trim()) ?? [])).size;

/** The first of the rows that name most parameters. */
function headerIndex(rows: string[][]): number {
  const counts = rows.slice(0, headRows).map(parametersIn);
  return counts.indexOf(Math.max(...counts));
}

/** The one under which the header names most parameters, and then the rows fit it best. */
function delimiterOf(body: string): string {
  const merits = delimiters.map((delimiter) => {
    const head = roughHead(body, delimiter);
    const [header = [], ...rows] = head.slice(headerIndex(head));
    const fitting = rows.filter(({ length }) => length <= header.length).length;
    const named = parametersIn(header);
    return named && named + fitting / (rows.length + 1);
  });
  const best = Math.max(...merits);
  return (best > 0 && delimiters[merits.indexOf(best)]) || guessDelimiter(body);
}

function filledRows(text: string, delimiter: string): Row[] {
  const rows: Row[] = [];
  eachRow(text, delimiter, (cells) => {
    rows.push({ number: rows.length + 1, cells });
    return true;
  });
  return rows.filter(({ cells }) => cells.some(isFilled));
}

/** Removing padding also changes a text such as `a, "b"`, so it is done only where it is needed. */
function rowsOf(body: string, delimiter: string): Row[] {
  const rows = filledRows(body, delimiter);
  const isPadded = rows.some(({ cells }) => cells.some((cell) => /^ +"/.test(cell)));
  return isPadded ? filledRows(withoutPadding(body, delimiter), delimiter) : rows;
}

/**
 * R's `write.table` gives the row names no heading. Their quotes tell them from a cell that a
 * decimal comma has split in two.
 */
const hasRowNames = (body: string, header: string[], rows: Row[]) =>
  /^".*\n"/.test(body) &&
  rows.every(({ cells }) => cells.length === header.length + 1) &&
  rows.some(({ cells }) => isFilled(cells.at(-1) ?? ''));

/** Spreadsheets also save columns that were once in use. */
function withoutEmptyEnd(header: string[], rows: Row[]): string[] {
  const isUsed = (name: string, i: number) =>
    isFilled(name) || rows.some(({ cells }) => isFilled(cells[i] ?? ''));
  return header.slice(0, header.findLastIndex(isUsed) + 1);
}

export function readTable(bytes: Uint8Array, encoding?: string): Table {
  const content = decoded(bytes, encoding);
  const { body, delimiter = delimiterOf(body) } = bodyOf(content);
  const all = rowsOf(body, delimiter);
  if (all.length === 0) throw new Refusal('The file is empty.');
  const titleRows = headerIndex(all.map(({ cells }) => cells));
  const [names, rows] = [all[titleRows]?.cells ?? [], all.slice(titleRows + 1)];
  return {
    header: withoutEmptyEnd(hasRowNames(body, names, rows) ? ['', ...names] : names, rows),
    rows,
    titleRows,
    delimiter,
    lineEnd: content.includes('\r\n') ? '\r\n' : '\n',
    // Only UTF-8 without a mark is the same after decoding and encoding.
    needsByteOrderMark: !Buffer.from(content).equals(bytes),
  };
}
