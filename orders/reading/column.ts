import { cleaned } from '../cells/cleaning.ts';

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

export class ColumnBuilder {
  readonly #texts = [''];
  readonly #known = new Map([['', 0]]);
  #ids = new Uint32Array(1024);
  #rows = 0;

  add(cell: string): void {
    const row = this.#rows++;
    if (row === this.#ids.length) {
      const longer = new Uint32Array(2 * row);
      longer.set(this.#ids);
      this.#ids = longer;
    }
    // The lines of an order repeat its number and date, and comparing is quicker than hashing.
    const above = this.#ids[row - 1] ?? 0;
    this.#ids[row] =
      cell === this.#texts[above] ? above : (this.#known.get(cell) ?? this.#learn(cell));
  }

  finish(name: string, givenName = name): Column {
    return { name, givenName, texts: this.#texts, ids: this.#ids.subarray(0, this.#rows) };
  }

  #learn(cell: string): number {
    const text = cleaned(cell);
    const id = (text === cell ? undefined : this.#known.get(text)) ?? this.#texts.push(text) - 1;
    this.#known.set(cell, id);
    if (text !== cell) this.#known.set(text, id);
    return id;
  }
}
