// From parts that have the same columns to one table.
import { count } from '#text/words.ts';
import type { FitOptions } from '../contract/types.ts';
import type { Column } from './column.ts';
import { isFilled } from './header.ts';
import { layoutOf } from './layout.ts';
import type { Merge, Part } from './part.ts';
import type { RowSink, Table } from './table.ts';

export type OnProgress = (done: number) => void;

const rowsPerReport = 10_000;

/** For each of the first part's columns, which of this part's has its name. Undefined if all agree. */
function sourcesOf({ header }: Part, first: Part): number[] | undefined {
  const [own = [], wanted = []] = [header, first.header].map(({ names }) =>
    names.map((name) => name.toLowerCase()),
  );
  if (header.cells.length === 0 || own.every((name, i) => name === wanted[i])) return undefined;
  return wanted.map((name) => own.indexOf(name));
}

/** The first place in a rising list whose value is above `limit`. */
function placeAbove(rising: number[], limit: number): number {
  let [low, high] = [0, rising.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((rising[middle] ?? 0) > limit) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** A merged cell belongs to every row that it covers. `numbers` are those of the sink's latest rows. */
function fillMerged(sink: RowSink, merges: Merge[], numbers: number[], sources?: number[]): void {
  const start = sink.rows - numbers.length;
  for (const { column, first, last } of merges) {
    const top = placeAbove(numbers, first - 1);
    if (numbers[top] !== first) continue;
    const bottom = placeAbove(numbers, last) - 1;
    sink.fillDown?.(sources?.indexOf(column) ?? column, start + top, start + bottom);
  }
}

/** Says which part each row is from, since each may be one shop's. `ends` are the rows after each. */
function partColumn(parts: Part[], ends: number[]): Column {
  const ids = new Uint32Array(ends.at(-1) ?? 0);
  ends.forEach((end, i) => ids.fill(i + 1, ends[i - 1] ?? 0, end));
  const name = 'Sheet or file';
  return { name, givenName: name, texts: ['', ...parts.map((part) => part.name)], ids };
}

/** The first part, with the columns that only later ones have. */
function withAllColumns([first, ...others]: [Part, ...Part[]]): Part {
  const names = [...first.header.names];
  for (const name of others.flatMap(({ header }) => header.names))
    if (name && !names.some((known) => known.toLowerCase() === name.toLowerCase()))
      names.push(name);
  return { ...first, header: { ...first.header, names } };
}

export function readParts(
  parts: [Part, ...Part[]],
  options: FitOptions,
  onProgress: OnProgress,
): Table {
  const first = withAllColumns(parts);
  const layout = layoutOf(first, options);
  const { sink } = layout;
  let hiddenRows = 0;
  const ends: number[] = [];
  parts.forEach((part, index) => {
    const { firstDataRow, headerRow } = index === 0 ? layout : part.header;
    const [sources, numbers] = [sourcesOf(part, first), [] as number[]];
    let row = -1;
    const merges = part.eachRow(({ cells, done, number, isHidden }) => {
      if (++row % rowsPerReport === 0) onProgress((index + done) / parts.length);
      if (row === headerRow || !cells.some(isFilled)) return;
      if (row < firstDataRow) return sink.skip('title', cells);
      const before = sink.rows;
      sink.add(sources?.map((source) => cells[source] ?? '') ?? cells);
      if (number && sink.rows > before) numbers.push(number);
      if (isHidden) hiddenRows++;
    });
    fillMerged(sink, merges, numbers, sources);
    ends.push(sink.rows);
  });
  const table = sink.finish();
  if (parts.length > 1 && table.columns.length > 1) table.columns.push(partColumn(parts, ends));
  const hidden = `Also read ${count(hiddenRows, 'hidden row')}. If a filter should leave them out, copy the visible rows to a new workbook.`;
  return hiddenRows > 0 ? { ...table, notes: [hidden, ...table.notes] } : table;
}
