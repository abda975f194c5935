// What a file is, going by its contents, since names often lie.
import { decodeAs, decodeUnicode } from '#text/encodings.ts';
import { quote } from '#text/words.ts';
import { refuseFile } from '../contract/refusals.ts';
import type { FitOptions, NamedBytes } from '../contract/types.ts';
import { gunzipped } from './archives/gzip.ts';
import { zipEntries, type Entry } from './archives/zip.ts';
import { detectCodePage } from './csv/code-page.ts';
import { textPart } from './csv/text-part.ts';
import type { Part } from './part.ts';
import { sheetParts } from './xlsx/sheet-parts.ts';
import { openWorkbook, workbookIn } from './xlsx/workbook.ts';

/** A text is one part, and a workbook has one for each sheet. */
export interface Document {
  kind: 'text' | 'workbook';
  parts: Part[];
}

export interface Archive {
  kind: 'archive';
  /** Those whose names suggest a table. */
  entries: Entry[];
}

const needed = 'A CSV, TSV or .xlsx file with one row per order line is needed.';
const saveAgain = 'Open it in a spreadsheet, and save it as .xlsx or CSV';

/** By how a file starts. */
const otherTexts: [start: RegExp, kind: string][] = [
  [/^ÐÏ.à/s, `an old .xls workbook, or one with a password. ${saveAgain}`],
  [/^\s*%PDF-/, 'a PDF'],
  [/^MIME-Version:|^Content-Type: ?multipart/im, `a web archive (MHTML). ${saveAgain}`],
  [
    /^\s*<[?!a-z]|^[^,;\t|\n]*\n(.*\n){0,8}\s*<(html|table)\b/i,
    `an HTML or XML document. ${saveAgain}`,
  ],
  [/^\s*(\{\s*"|\[\s*[{[])/, 'a JSON file. For a saved scenario, use Open scenario'],
  // eslint-disable-next-line no-control-regex -- text holds hardly any of these
  [/([\0-\x08\x0e-\x19].*?){5}/s, 'not a text file'],
];

/** By a file that the zip holds. */
const otherZips: [name: RegExp, kind: string][] = [
  [/^content\.xml$/, `an OpenDocument file, such as an .ods sheet. ${saveAgain}`],
  [/^xl\/workbook\.bin$/i, `an .xlsb workbook. ${saveAgain}`],
  [/^Index\/Document\.iwa$/, 'a Numbers document. Export it as .xlsx or CSV'],
  [/^(mimetype|\[Content_Types\]\.xml)$/, 'a document of another kind'],
];

/** Folders, and what macOS and authors put beside the data. */
const byProduct = /\/$|(^|\/)(\.|__MACOSX\/|(readme|licen[cs]e)[^/]*$)/i;
const tableEnding = /\.(csv|tsv|tab|txt|dat|xls[xmb]?|ods|gz|zip)$|(^|\/)[^./]+$/i;

const startsWith = (bytes: Uint8Array, mark: string) =>
  String.fromCharCode(...bytes.subarray(0, mark.length)) === mark;

function refuseKind({ fileName }: FitOptions, kind: string): never {
  return refuseFile(`${fileName ? quote(fileName) : 'The file'} is ${kind}. ${needed}`);
}

function openText(bytes: Uint8Array, options: FitOptions): Document {
  const unicode = options.encoding ? undefined : decodeUnicode(bytes);
  const start = unicode?.slice(0, 1000) ?? decodeAs('windows-1252', bytes.subarray(0, 1000));
  const [, other] = otherTexts.find(([pattern]) => pattern.test(start)) ?? [];
  if (other) refuseKind(options, other);
  const encoding = unicode === undefined ? (options.encoding ?? detectCodePage(bytes)) : undefined;
  const text = unicode ?? decodeAs(encoding ?? 'utf-8', bytes);
  if (!/\S/.test(text)) refuseKind(options, 'empty');
  return { kind: 'text', parts: [{ ...textPart(text), encoding }] };
}

export function open(given: Uint8Array, options: FitOptions): Document | Archive {
  const isPacked = startsWith(given, '\x1f\x8b');
  const bytes = isPacked ? gunzipped(given) : given;
  if (!startsWith(bytes, 'PK\x03\x04')) return openText(bytes, options);
  const all = zipEntries(bytes);
  const workbook = workbookIn(all);
  if (workbook) {
    const parts = sheetParts(openWorkbook(workbook, all));
    return parts.length > 0 ? { kind: 'workbook', parts } : refuseFile('The workbook is empty.');
  }
  const [, other] = otherZips.find(([mark]) => all.some(({ name }) => mark.test(name))) ?? [];
  if (other) refuseKind(options, other);
  if (isPacked) refuseKind(options, 'one archive inside another');
  const entries = all.filter(({ name }) => !byProduct.test(name) && tableEnding.test(name));
  if (entries.length === 0) refuseKind(options, 'a zip archive without a table');
  return { kind: 'archive', entries };
}

/** Several files are read as a zip of them would be. */
export function asArchive(files: NamedBytes[]): Archive {
  const entries = files.map(({ name, bytes }, i) => ({
    name: files.findIndex((other) => other.name === name) < i ? `${name} (${i + 1})` : name,
    size: bytes.length,
    chunks: () => [bytes],
  }));
  return { kind: 'archive', entries };
}

export function openEntry(bytes: Uint8Array, name: string, options: FitOptions): Document {
  const named = { ...options, fileName: name };
  const opened = open(bytes, named);
  return opened.kind === 'archive' ? refuseKind(named, 'one archive inside another') : opened;
}
