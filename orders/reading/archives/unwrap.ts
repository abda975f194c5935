// One table in a zip or gzip.
import { quote } from '#text/words.ts';
import { Gunzip } from 'fflate';
import { asChoices, checkSize, Question, refuseFile } from '../../contract/refusals.ts';
import { inflated, joined } from './inflate.ts';
import type { Entry } from './zip.ts';

/** Folders, and what macOS and authors put beside the data. */
const byProduct = /\/$|(^|\/)(\.|__MACOSX\/|(readme|licen[cs]e)[^/]*$)/i;
const tableEnding = /\.(csv|tsv|tab|txt|dat|xls[xm]?)$|(^|\/)[^./]+$/i;

export function gunzipped(bytes: Uint8Array): Uint8Array {
  const refuse = () => refuseFile('The gzip file is damaged or cut off.');
  const chunks = [];
  let size = 0;
  for (const chunk of inflated(bytes, new Gunzip(), refuse)) {
    checkSize((size += chunk.length), 'The unpacked file', false);
    chunks.push(chunk);
  }
  return joined(chunks);
}

export function tableIn(
  entries: Entry[],
  wanted: string | undefined,
): { bytes: Uint8Array; names: string[]; chosen: string } {
  const tables = entries.filter(({ name }) => !byProduct.test(name) && tableEnding.test(name));
  const isDocument = entries.some(({ name }) => /^(mimetype|\[Content_Types\]\.xml)$/.test(name));
  if (tables.length === 0 || isDocument) {
    refuseFile(
      'This is a zip archive without a table, or another kind of document. A CSV, TSV or .xlsx file is needed.',
    );
  }
  const names = tables.toSorted((a, b) => b.size - a.size).map(({ name }) => name);
  const [entry, rival] = tables.filter(({ name }) => wanted === undefined || name === wanted);
  if (!entry || rival) {
    const cause = entry
      ? 'The zip holds several tables. Which has the order lines?'
      : `The zip has no table called ${quote(wanted ?? '')}.`;
    throw new Question('entry', cause, asChoices(names));
  }
  checkSize(entry.size, 'The unpacked file');
  return { bytes: joined([...entry.chunks()]), names, chosen: entry.name };
}
