import Papa from 'papaparse';
import { refuseFile } from '../contract/options.ts';
import { findHeader, headRows, mostCommon } from './header.ts';
import { TableBuilder, type Table } from './table.ts';

const delimiters = [',', ';', '\t', '|'];
const sampleLength = 200_000;
const rowsPerReport = 20_000;

interface Dialect {
  delimiter: string;
  quoteChar: string;
}

/** A quote opens a cell only as its first character, so padding before it must go. */
function withoutPadding(text: string, delimiter: string): string {
  if (!text.includes(' "')) return text;
  return text.replace(
    new RegExp(`(^|[\\u{${delimiter.charCodeAt(0).toString(16)}}]) +"`, 'gmu'),
    '$1"',
  );
}

function headOf(text: string, dialect: Dialect): string[][] {
  const sample = withoutPadding(text.slice(0, sampleLength), dialect.delimiter);
  return Papa.parse<string[]>(sample, { ...dialect, newline: '\n', preview: headRows }).data;
}

/** The one under which the header names most roles, and then the rows are most alike. */
function guessDelimiter(text: string): string {
  const merit = (delimiter: string) => {
    const head = headOf(text, { delimiter, quoteChar: '"' });
    const header = findHeader(head);
    const widths = head.slice(Math.max(0, header.firstDataRow - 1)).map((row) => row.length);
    const usual = mostCommon(widths.filter((width) => width > 1));
    const alike = widths.filter((width) => width === usual).length / widths.length;
    return header.roles.size + alike + Math.min(usual, 100) / 1000;
  };
  const merits = delimiters.map(merit);
  return delimiters[merits.indexOf(Math.max(...merits))] ?? ',';
}

/** The table, or the number of the row in which a quote goes wrong. */
function parse(text: string, dialect: Dialect, onProgress: (done: number) => void): Table | number {
  const builder = new TableBuilder(findHeader(headOf(text, dialect)));
  let rows = 0;
  let faultyRow: number | undefined;
  Papa.parse<string[]>(withoutPadding(text, dialect.delimiter), {
    ...dialect,
    newline: '\n',
    // Row by row, so that each is garbage while that is still cheap. Fast mode holds them all.
    fastMode: false,
    step({ data, errors, meta }, parser) {
      rows++;
      if (errors.length > 0) {
        faultyRow = rows;
        return parser.abort();
      }
      builder.add(data);
      if (rows % rowsPerReport === 0) onProgress(meta.cursor / text.length);
    },
  });
  return faultyRow ?? builder.finish();
}

export function readCsv(content: string, onProgress: (done: number) => void): Table {
  // Padding after a closing quote is only understood before a line end.
  const lines = content.replace(/\r\n?|(?<= )$/g, '\n');
  const declared = /^"?sep=([^\n"])"?[,;\t ]*\n/i.exec(lines);
  const text = lines.slice(declared?.[0].length ?? 0);
  const delimiter = declared?.[1] ?? guessDelimiter(text);

  const quoted = parse(text, { delimiter, quoteChar: '"' }, onProgress);
  if (typeof quoted !== 'number') return quoted;
  // Some exports never quote, and have cells such as `"Jumbo" bag`. That is safe to assume only if
  // every row then has the right number of cells.
  const hasQuotedCells = headOf(text, { delimiter, quoteChar: '\0' }).some((row) =>
    row.some((cell) => /^"[^"]*"$/.test(cell)),
  );
  const plain = hasQuotedCells ? quoted : parse(text, { delimiter, quoteChar: '\0' }, onProgress);
  if (typeof plain !== 'number' && plain.raggedRows === 0) return plain;
  return refuseFile(
    `Row ${quoted} has a quote (") that is not closed, so its cells cannot be told apart.`,
  );
}
