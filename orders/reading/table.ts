import { count } from '#text/words.ts';
import { refuseFile } from '../contract/refusals.ts';
import type { CodePage } from '../contract/types.ts';
import { ColumnBuilder, type Column } from './column.ts';
import type { Header } from './header.ts';

const maxRows = 5_000_000;
const maxCells = 60_000_000;
export const maxColumns = 500;

/** What was chosen on the way from the bytes, where there was a choice. */
export interface Source {
  /** Of a zip. */
  entries?: { names: string[]; chosen: string };
  sheets?: { names: string[]; chosen: string; canJoin: boolean };
  /** Of text that is no Unicode. */
  encoding?: CodePage | 'utf-8';
  /** True if each row of the file was a whole order. */
  isBaskets?: boolean;
}

export interface Table extends Source {
  columns: Column[];
  rows: number;
  notes: string[];
}

/** Takes the rows below the header, in order. */
export interface RowSink {
  add(row: string[]): void;
  finish(): Table;
}

export function checkRows(rows: number, width: number): void {
  const mostRows = Math.min(maxRows, Math.floor(maxCells / width));
  if (rows <= mostRows) return;
  refuseFile(
    `A file of ${count(width, 'column')} can have at most ${mostRows} rows. Export a shorter period.`,
    'too-large',
  );
}

const totalWord =
  /^((grand|sub|eind|end|zwischen|sous)[ -]?)?(totals?|totaal|totaux|totales?|sum|summe|somme|suma|gesamt(summe|ergebnis)?|razem|celkem|итого|всего|合计|总计|合計)( g[eé]n[eé]ral)?\s*(:.*|\(.*\))?$/i;

/** As spreadsheets write them under each order: "100 Total", "Totaal 100". */
const subtotal = /^\S+ (total|totaal|ergebnis|summe)$|^(total|totaal|summe|somme) \S+$/i;

/** Gathers rows of order lines, without those that are none. */
export class TableBuilder implements RowSink {
  readonly #header: Header;
  readonly #columns: ColumnBuilder[];
  #rows = 0;
  #skipped = 0;
  #ragged = 0;

  constructor(header: Header) {
    const { length } = header.names;
    if (length > maxColumns)
      refuseFile(`A file can have at most ${maxColumns} columns (got ${length}).`, 'too-large');
    this.#header = header;
    this.#columns = header.names.map(() => new ColumnBuilder());
  }

  add(row: string[]): void {
    const filled = row.reduce((sum, cell) => sum + (cell.trim() ? 1 : 0), 0);
    if (filled === 0) return;
    if (this.#isDecoration(row, filled)) {
      this.#skipped++;
      return;
    }
    const width = this.#columns.length;
    if (row.length < this.#header.shortestRow || row.slice(width).some((cell) => cell.trim()))
      this.#ragged++;
    checkRows(++this.#rows, width);
    this.#columns.forEach((column, i) => column.add(row[i] ?? ''));
  }

  /** A total, a footer, or the header once more. */
  #isDecoration(row: string[], filled: number): boolean {
    const { names, cells, usualFilled } = this.#header;
    if (filled === 1 && usualFilled > 2) return true;
    if (cells.length > 0 && cells.every((cell, i) => cell === row[i]?.replace('\ufeff', '').trim()))
      return true;
    const isSparse = filled < names.length || names.length <= 2;
    const first = row.find((cell) => cell.trim())?.trim() ?? '';
    return (isSparse && totalWord.test(first)) || (filled < usualFilled && subtotal.test(first));
  }

  finish(): Table {
    if (this.#rows === 0) refuseFile('The file has no rows of order lines below its header.');
    const taken = new Set<string>();
    const columns = this.#columns.map((column, i) => {
      const given = this.#header.names[i] ?? '';
      const base = given || `Column ${i + 1}`;
      let name = base;
      for (let copy = 2; taken.has(name); copy++) name = `${base} (${copy})`;
      taken.add(name);
      return column.finish(name, given);
    });
    const notes = [];
    if (this.#skipped > 0)
      notes.push(`Skipped ${count(this.#skipped, 'row')} of totals, remarks or repeated headers.`);
    if (this.#ragged > 0) {
      notes.push(
        `Check the file: the number of cells differs from the header’s in ${count(this.#ragged, 'row')}, which may be cut off or shifted.`,
      );
    }
    return { columns, rows: this.#rows, notes };
  }
}
