import { decodeText } from '#text/encodings.ts';
import { quote } from '#text/words.ts';
import { checkSize, refuseFile } from '../contract/options.ts';
import type { FitOptions } from '../contract/types.ts';
import { readCsv } from './read-csv.ts';
import { readXlsx } from './read-xlsx.ts';
import type { Table } from './table.ts';

const needed = 'A CSV, TSV or .xlsx file with one row per order line is needed.';

/** By how a file starts, since names often lie. */
const otherKinds: [start: RegExp, kind: string][] = [
  [/^ÐÏ.à/s, 'an old .xls workbook, or one with a password. Save it as .xlsx or CSV'],
  [/^\s*%PDF-/, 'a PDF'],
  [/^\s*<[?!a-z]/i, 'an HTML or XML document'],
  [/^\s*(\{\s*"|\[\s*[{[])/, 'a JSON file. A saved scenario opens under Export'],
  // eslint-disable-next-line no-control-regex -- text holds hardly any of these
  [/([\0-\x08\x0e-\x19].*?){5}/s, 'not a text file'],
];

export async function readTable(
  bytes: Uint8Array,
  { fileName, sheet }: FitOptions,
  onProgress: (done: number) => void = () => undefined,
): Promise<Table> {
  checkSize(bytes.length);
  if (String.fromCharCode(...bytes.subarray(0, 4)) === 'PK\x03\x04') return readXlsx(bytes, sheet);

  const subject = fileName ? quote(fileName) : 'The file';
  const text = decodeText(bytes);
  const other = otherKinds.find(([start]) => start.test(text.slice(0, 1000)));
  if (other) refuseFile(`${subject} is ${other[1]}. ${needed}`);
  if (!/\S/.test(text)) refuseFile(`${subject} is empty. ${needed}`);
  return readCsv(text, onProgress);
}
