import type { FitOptions } from '../../contract/types.ts';
import { findHeader, headRows } from '../header.ts';
import { layoutOf } from '../layout.ts';
import type { Table } from '../table.ts';
import { guessDelimiter, withoutBackslashes, withoutPadding } from './dialect.ts';
import { eachRow } from './rows.ts';

const rowsPerReport = 20_000;

export function readCsv(
  content: string,
  options: FitOptions,
  onProgress: (done: number) => void,
): Table {
  // Padding after a closing quote is only understood before a line end.
  const lines = content.replace(/\r\n?/g, '\n') + (content.endsWith(' ') ? '\n' : '');
  const declared = /^"?sep=([^\n"])"?[,;\t ]*\n/i.exec(lines);
  const body = lines.slice(declared?.[0].length ?? 0);
  const delimiter = declared?.[1] ?? guessDelimiter(body);
  const text = withoutBackslashes(withoutPadding(body, delimiter), delimiter);

  const head: string[][] = [];
  eachRow(text, delimiter, (row) => head.push(row) < headRows);
  const { firstDataRow, sink } = layoutOf(head, findHeader(head), options);
  let rows = 0;
  eachRow(text, delimiter, (row, done) => {
    if (rows++ >= firstDataRow) sink.add(row);
    if (rows % rowsPerReport === 0) onProgress(done);
    return true;
  });
  return sink.finish();
}
