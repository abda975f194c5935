import { count } from '#text/words.ts';
import { refuseFile } from '../contract/options.ts';
import type { Header } from './header.ts';

const maxRows = 5_000_000;
const maxCells = 60_000_000;
const maxColumns = 500;

/** Each distinct text is held once, so it is also parsed once. Id 0 is the empty cell. */
export interface Column {
  /** Unique within the table. */
  name: string;
  /** As the header has it; it may be empty or repeated. */
  givenName: string;
  texts: string[];
  ids: Uint32Array;
}

export interface Table {
  columns: Column[];
  rows: number;
  /** Rows whose number of cells differs from the header's. */
  raggedRows: number;
  /** Of a workbook. */
  sheets?: { names: string[]; chosen: string };
  notes: string[];
}

const totalWord =
  /^((grand|sub|eind|end|zwischen|sous)[ -]?)?(totals?|totaal|totaux|totales|sum|summe|somme|suma|gesamt(summe|ergebnis)?)( g[eé]n[eé]ral)?\s*(:.*|\(.*\))?$/i;

/** As spreadsheets write them under each order: "100 Total", "Totaal 100". */
const subtotal = /^\S+ (total|totaal|ergebnis|summe)$|^(total|totaal|summe|somme) \S+$/i;

const placeholder = /^(n\/a|nan|null|-?inf(inity)?|-+|#[a-z/0]+[!?]?)$/i;

/** 1.24438E+05 still has all its digits. 1.23457E+11 has not, and stays as it is. */
function withoutExponent(text: string): string {
  const [, first, rest = '', exponent] = /^(\d)[.,](\d+)E\+(\d+)$/.exec(text) ?? [];
  return rest.length === Number(exponent) ? first + rest : text;
}

/** Undoes what exports do to a cell: padding, `="007"`, `'007`, `150040.0`, and `#N/A` for nothing. */
function cleaned(cell: string): string {
  const text = /[\uff01-\uff5e]/.test(cell) ? cell.normalize('NFKC').trim() : cell.trim();
  if (placeholder.test(text)) return '';
  return withoutExponent(text.replace(/^="(.*)"$|^'(\d+)$|^(\d+)[.,]0{1,2}$/, '$1$2$3'));
}

class ColumnBuilder {
  readonly texts = [''];
  ids = new Uint32Array(1024);
  readonly #known = new Map([['', 0]]);

  set(row: number, cell: string): void {
    if (row === this.ids.length) {
      const longer = new Uint32Array(2 * row);
      longer.set(this.ids);
      this.ids = longer;
    }
    // The lines of an order repeat its number and date, and comparing is quicker than hashing.
    const above = this.ids[row - 1] ?? 0;
    this.ids[row] =
      cell === this.texts[above] ? above : (this.#known.get(cell) ?? this.#learn(cell));
  }

  #learn(cell: string): number {
    const text = cleaned(cell);
    const id = (text === cell ? undefined : this.#known.get(text)) ?? this.texts.push(text) - 1;
    this.#known.set(cell, id);
    if (text !== cell) this.#known.set(text, id);
    return id;
  }
}

/** Gathers the rows below the header, without those that are no order lines. */
export class TableBuilder {
  readonly #header: Header;
  readonly #columns: ColumnBuilder[];
  #seen = 0;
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

  /** Takes every row of the file, in order. */
  add(row: string[]): void {
    if (this.#seen++ < this.#header.firstDataRow) return;
    const filled = row.reduce((sum, cell) => sum + (cell.trim() ? 1 : 0), 0);
    if (filled === 0) return;
    if (this.#isDecoration(row, filled)) {
      this.#skipped++;
      return;
    }
    const width = this.#columns.length;
    if (row.length < this.#header.shortestRow || row.slice(width).some((cell) => cell.trim()))
      this.#ragged++;
    const mostRows = Math.min(maxRows, Math.floor(maxCells / width));
    if (this.#rows === mostRows)
      refuseFile(`A file this wide can have at most ${mostRows} rows.`, 'too-large');
    this.#columns.forEach((column, i) => column.set(this.#rows, row[i] ?? ''));
    this.#rows++;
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

  finish(notes: string[] = []): Table {
    if (this.#rows === 0) refuseFile('The file has no rows of order lines below its header.');
    const taken = new Set<string>();
    const columns = this.#columns.map(({ texts, ids }, i) => {
      const given = this.#header.names[i] ?? '';
      const base = given || `Column ${i + 1}`;
      let name = base;
      for (let copy = 2; taken.has(name); copy++) name = `${base} (${copy})`;
      taken.add(name);
      return { name, givenName: given, texts, ids: ids.subarray(0, this.#rows) };
    });
    if (this.#skipped > 0)
      notes.push(`Skipped ${count(this.#skipped, 'row')} of totals, remarks or repeated headers.`);
    if (this.#ragged > 0) {
      notes.push(
        `Check the file: the number of cells differs from the header’s in ${count(this.#ragged, 'row')}, which may be cut off or shifted.`,
      );
    }
    return { columns, rows: this.#rows, raggedRows: this.#ragged, notes };
  }
}

export const cellOf = (column: Column, row: number): string =>
  column.texts[column.ids[row] ?? 0] ?? '';
