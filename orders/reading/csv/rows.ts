// Rows from text. A stray quote makes a parser join rows, so those are taken apart again.
import Papa from 'papaparse';
import { refuseFile } from '../../contract/refusals.ts';
import { asPattern } from './dialect.ts';

/** Splits one line. A quote counts only if its partner ends a cell. */
function lineSplitter(delimiter: string): (line: string) => string[] {
  const end = asPattern(delimiter);
  const cell = new RegExp(`(?:"((?:[^"]|"")*)" *|([^${end}]*))(?:${end}|$)`, 'guy');
  return (line) =>
    line.includes('"')
      ? Array.from(
          (line + delimiter).matchAll(cell),
          ([, quoted, plain = '']) => quoted?.replaceAll('""', '"') ?? plain,
        ).slice(0, -1)
      : line.split(delimiter);
}

/** It has as many cells as `model`, and digits where that has them, apart from a quoted cell. */
function resembles(row: string[], model: string[]): boolean {
  const agrees = (cell: string, i: number) => /[\d"]/.test(cell) || !/\d/.test(model[i] ?? '');
  return row.length === model.length && row.filter(agrees).length >= 0.75 * row.length;
}

/**
 * Calls `onRow` with each row and the share of `text` that is read, until it returns false. A row
 * with a quote that goes wrong is refused, unless its lines read as rows of their own.
 */
export function eachRow(
  text: string,
  delimiter: string,
  onRow: (row: string[], done: number) => boolean,
): void {
  const split = lineSplitter(delimiter);
  let above = { cells: [] as string[], start: 0 };
  let [rows, start] = [0, 0];

  function mended(cells: string[], raw: string, faults: Papa.ParseError[]): string[][] {
    const lines = raw.split('\n').filter(Boolean).map(split);
    if (faults.length === 0) {
      // Either a cell of several lines, or a stray quote that a later one happens to close.
      const alike = lines.filter((line) => resembles(line, above.cells));
      return cells.length > 1 && alike.length > 0.6 * lines.length ? lines : [cells];
    }
    const isOpen = faults.some(({ code }) => code === 'MissingQuotes');
    // Where every cell is quoted, one that is never closed has been cut off.
    const isCutOff = isOpen && /^".*"\n$/.test(text.slice(above.start, start));
    const width = above.cells.length;
    const fitting = lines.filter(({ length }) => length === width).length;
    const [first = []] = lines;
    const isSettled = first.length === width && fitting >= lines.length / 2;
    if (!isCutOff && (isSettled || width <= 1)) return lines;
    if (!isOpen && lines.length === 1 && cells.length === width) return [cells];
    return refuseFile(
      `Row ${rows + 1} has a quote (") that is not closed, so its cells cannot be told apart.`,
    );
  }

  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    // Row by row, so that each is garbage while that is still cheap. Fast mode holds them all.
    fastMode: false,
    step({ data, errors, meta: { cursor } }, parser) {
      const lineEnd = text.indexOf('\n', start);
      const isPlain = errors.length === 0 && (lineEnd < 0 || lineEnd + 1 >= cursor);
      const found = isPlain ? [data] : mended(data, text.slice(start, cursor), errors);
      const last = found.at(-1) ?? [];
      if (last.length > 1) above = { cells: last, start };
      rows += found.length;
      start = cursor;
      if (!found.every((row) => onRow(row, cursor / text.length))) parser.abort();
    },
  });
}
