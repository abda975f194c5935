import { decodeAs, decodeUnicode } from '#text/encodings.ts';
import { quote } from '#text/words.ts';
import { checkSize, refuseFile } from '../contract/refusals.ts';
import { codePages, type FitOptions } from '../contract/types.ts';
import { rolesNamedIn } from '../names/name-score.ts';
import { gunzipped, tableIn } from './archives/unwrap.ts';
import { zipEntries } from './archives/zip.ts';
import { cellOf } from './column.ts';
import { detectCodePage } from './csv/code-page.ts';
import { readCsv } from './csv/read-csv.ts';
import { withListsUnrolled } from './item-lists.ts';
import type { Table } from './table.ts';
import { readXlsx } from './xlsx/read-xlsx.ts';
import { isWorkbook } from './xlsx/workbook.ts';

type OnProgress = (done: number) => void;

const needed = 'A CSV, TSV or .xlsx file with one row per order line is needed.';

/** By how a file starts, since names often lie. */
const otherKinds: [start: RegExp, kind: string][] = [
  [/^ÐÏ.à/s, 'an old .xls workbook, or one with a password. Save it as .xlsx or CSV'],
  [/^\s*%PDF-/, 'a PDF'],
  [/^\s*<[?!a-z]/i, 'an HTML or XML document'],
  [/^\s*(\{\s*"|\[\s*[{[])/, 'a JSON file. For a saved scenario, use Open scenario'],
  // eslint-disable-next-line no-control-regex -- text holds hardly any of these
  [/([\0-\x08\x0e-\x19].*?){5}/s, 'not a text file'],
];

const startsWith = (bytes: Uint8Array, mark: string) =>
  String.fromCharCode(...bytes.subarray(0, mark.length)) === mark;

function readText(bytes: Uint8Array, options: FitOptions, onProgress: OnProgress): Table {
  const subject = options.fileName ? quote(options.fileName) : 'The file';
  const unicode = options.encoding ? undefined : decodeUnicode(bytes);
  const start = unicode?.slice(0, 1000) ?? decodeAs('windows-1252', bytes.subarray(0, 1000));
  const other = otherKinds.find(([pattern]) => pattern.test(start));
  if (other) refuseFile(`${subject} is ${other[1]}. ${needed}`);

  const read = (text: string) =>
    /\S/.test(text)
      ? readCsv(text, options, onProgress)
      : refuseFile(`${subject} is empty. ${needed}`);
  if (unicode !== undefined) return read(unicode);
  const encoding = options.encoding ?? detectCodePage(bytes);
  const table = read(decodeAs(encoding, bytes));
  if (!options.encoding && encoding !== 'utf-8' && encoding !== 'windows-1252')
    table.notes.unshift(`Took the text’s encoding to be ${encoding} (${codePages[encoding]}).`);
  return { ...table, encoding };
}

function readUnwrapped(
  bytes: Uint8Array,
  options: FitOptions,
  onProgress: OnProgress,
  mayUnwrap: boolean,
): Table {
  const inner = (content: Uint8Array) => readUnwrapped(content, options, onProgress, false);
  if (mayUnwrap && startsWith(bytes, '\x1f\x8b')) return inner(gunzipped(bytes));
  if (!startsWith(bytes, 'PK\x03\x04')) return readText(bytes, options, onProgress);
  const entries = zipEntries(bytes);
  if (isWorkbook(entries)) return readXlsx(entries, options, onProgress);
  if (!mayUnwrap) refuseFile(`The file is one archive inside another. ${needed}`);
  const { bytes: content, ...choice } = tableIn(entries, options.entry);
  return { ...inner(content), entries: choice };
}

/** A spreadsheet that expects another delimiter puts each row of a CSV file into one cell. */
function withRowsSplit(table: Table, options: FitOptions, onProgress: OnProgress): Table {
  const [column, other] = table.columns;
  if (!column || other || rolesNamedIn(column.name.split(/[,;|]/)).size < 2) return table;
  const lines = Array.from(column.ids, (_, row) => cellOf(column, row));
  const split = readCsv([column.name, ...lines].join('\n'), options, onProgress);
  return { ...table, ...split, notes: [...table.notes, ...split.notes] };
}

/** From a file's bytes to its rows of order lines. */
export function readTable(
  bytes: Uint8Array,
  options: FitOptions,
  onProgress: OnProgress = () => undefined,
): Table {
  checkSize(bytes.length);
  const table = withRowsSplit(readUnwrapped(bytes, options, onProgress, true), options, onProgress);
  return options.layout === 'lines' ? table : withListsUnrolled(table);
}
