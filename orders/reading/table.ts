import { count } from '#text/words.ts';
import { Ledger } from '../contract/ledger.ts';
import { refuseFile } from '../contract/refusals.ts';
import type { CodePage, LeftOut, Reason } from '../contract/types.ts';
import { cellOf, ColumnBuilder, type Column } from './column.ts';
import { Decoration } from './decoration.ts';
import { isFilled, type Header } from './header.ts';

const maxRows = 5_000_000;
const maxCells = 60_000_000;
export const maxColumns = 500;

export interface TableChoice {
  names: string[];
  chosen: string;
  /** True if several have the same columns, and can be read as one. */
  areAlike: boolean;
}

/** What was chosen on the way from the bytes, where there was a choice. */
export interface Source {
  /** Of a zip. */
  entries?: TableChoice;
  sheets?: TableChoice;
  /** The sheets or files with one row per order, and the one that was joined to the lines. */
  orderTables?: { names: string[]; chosen: string | null };
  /** Of text that is no Unicode. */
  encoding?: CodePage | 'utf-8';
  /** True if each row of the file was a whole order. */
  isBaskets?: boolean;
}

export interface Table extends Source {
  columns: Column[];
  rows: number;
  /** The rows of the file, which are the table's and those that were left out. */
  read: number;
  leftOut: LeftOut[];
  notes: string[];
}

export const cellsOf = ({ columns }: Table, row: number): string[] =>
  columns.map((column) => cellOf(column, row));

/** Takes a file's rows in order. */
export abstract class RowSink {
  protected readonly ledger = new Ledger();
  protected read = 0;
  /** Of the table so far. */
  rows = 0;

  /** Takes a row below the header that holds something. */
  abstract add(row: string[]): void;
  abstract finish(): Table;
  /** Gives the rows after `first`, up to `last`, its cell in this column. */
  fillDown?(column: number, first: number, last: number): void;

  skip(reason: Reason, row: string[]): void {
    this.read++;
    this.ledger.add(reason, () => row);
  }
}

export function checkRows(rows: number, width: number): void {
  const mostRows = Math.min(maxRows, Math.floor(maxCells / width));
  if (rows <= mostRows) return;
  refuseFile(
    `A file of ${count(width, 'column')} can have at most ${mostRows} rows. Export a shorter period.`,
    'too-large',
  );
}

/** Gathers rows of order lines, without those that are none. */
export class TableBuilder extends RowSink {
  readonly #header: Header;
  readonly #decoration: Decoration;
  readonly #columns: ColumnBuilder[];
  #ragged = 0;
  /** The row above, if it was skipped. */
  #skipped: string[] | undefined;

  constructor(header: Header) {
    super();
    const { length } = header.names;
    if (length > maxColumns)
      refuseFile(`A file can have at most ${maxColumns} columns (got ${length}).`, 'too-large');
    this.#header = header;
    this.#decoration = new Decoration(header);
    this.#columns = header.names.map(() => new ColumnBuilder());
  }

  add(given: string[]): void {
    const reason = this.#decoration.reasonFor(given);
    if (reason) return this.skip(reason, (this.#skipped = given));
    const row = this.#skipped ? this.#decoration.underHeading(given, this.#skipped) : given;
    this.#skipped = undefined;
    const width = this.#columns.length;
    const isTooLong = row.length > width && row.slice(width).some(isFilled);
    if (row.length < this.#header.shortestRow || isTooLong) this.#ragged++;
    this.read++;
    checkRows(++this.rows, width);
    for (let i = 0; i < width; i++) this.#columns[i]?.add(row[i] ?? '');
  }

  override fillDown(column: number, first: number, last: number): void {
    this.#columns[column]?.fillDown(first, last);
  }

  finish(): Table {
    if (this.rows === 0) refuseFile('The file has no rows of order lines below its header.');
    const taken = new Set<string>();
    const columns = this.#columns.map((column, i) => {
      const given = this.#header.names[i] ?? '';
      const base = given || `Column ${i + 1}`;
      let name = base;
      for (let copy = 2; taken.has(name); copy++) name = `${base} (${copy})`;
      taken.add(name);
      return column.finish(name, given);
    });
    const ragged = `Check the file: the number of cells differs from the header’s in ${count(this.#ragged, 'row')}, which may be cut off or shifted.`;
    const { rows, read, ledger } = this;
    return { columns, rows, read, leftOut: ledger.leftOut, notes: this.#ragged ? [ragged] : [] };
  }
}
