import { cleaned } from '../cells/cleaning.ts';
import { TextIndex } from './text-index.ts';

/** Each distinct text is held once, so it is also parsed once. Id 0 is the empty cell. */
export interface Column {
  /** Unique within the table. */
  name: string;
  /** As the header has it; it may be empty or repeated. */
  givenName: string;
  texts: string[];
  ids: Uint32Array;
}

export const cellOf = (column: Column, row: number): string =>
  column.texts[column.ids[row] ?? 0] ?? '';

/** For each of the column's texts, the rows that hold it. */
export function rowsPerText({ texts, ids }: Column): Uint32Array {
  const rows = new Uint32Array(texts.length);
  for (const id of ids) rows[id] = (rows[id] ?? 0) + 1;
  return rows;
}

/** The column with just these rows, in this order. Row −1 is empty. */
export const atRows = (column: Column, rows: ArrayLike<number>): Column => ({
  ...column,
  ids: new Uint32Array(rows.length).map((_, i) => column.ids[rows[i] ?? -1] ?? 0),
});

/** The first column, with a text of its own for each pair of cells. An empty cell stays empty. */
export function paired(first: Column, second: Column): Column {
  const [known, texts] = [new Map<number, number>(), ['']];
  const ids = first.ids.map((id, row) => {
    if (id === 0) return 0;
    const pair = id * second.texts.length + (second.ids[row] ?? 0);
    if (!known.has(pair))
      known.set(pair, texts.push(`${cellOf(first, row)} ${cellOf(second, row)}`.trim()) - 1);
    return known.get(pair) ?? 0;
  });
  return { ...first, texts, ids };
}

export class ColumnBuilder {
  readonly #index = new TextIndex();
  #ids = new Uint32Array(1024);
  #rows = 0;
  #above: string | undefined = '';

  add(cell: string): void {
    const row = this.#rows++;
    if (row === this.#ids.length) {
      const longer = new Uint32Array(2 * row);
      longer.set(this.#ids);
      this.#ids = longer;
    }
    // The lines of an order repeat its number and date, and comparing is quicker than hashing.
    if (cell === this.#above) this.#ids[row] = row > 0 ? (this.#ids[row - 1] ?? 0) : 0;
    else this.#ids[row] = this.#index.find(cell) || this.#learn(cell);
    this.#above = cell;
  }

  /** It stops at a cell that holds something, so no cell is visited twice. */
  fillDown(first: number, last: number): void {
    const id = this.#ids[first] ?? 0;
    for (let row = first + 1; id > 0 && row <= last && !this.#ids[row]; row++) this.#ids[row] = id;
    this.#above = undefined;
  }

  finish(name: string, givenName = name): Column {
    return { name, givenName, texts: this.#index.texts, ids: this.#ids.subarray(0, this.#rows) };
  }

  #learn(cell: string): number {
    const text = cleaned(cell);
    if (!text) return 0;
    return (text !== cell && this.#index.find(text)) || this.#index.add(text);
  }
}
