// What a fit tells of its work: notes, and where every row went.
import { Ledger } from '../contract/ledger.ts';
import type { Reason, RowAccount } from '../contract/types.ts';
import { cellsOf, type Table } from '../reading/table.ts';

export const linesIn = (orders: number[][]): number =>
  orders.reduce((sum, rows) => sum + rows.length, 0);

export class Account {
  readonly notes: string[] = [];
  readonly #table: Table;
  readonly #ledger = new Ledger();

  constructor(table: Table) {
    this.#table = table;
  }

  leaveOut(reason: Reason, row: number, detail?: string, rows?: number): void {
    this.#ledger.add(reason, () => cellsOf(this.#table, row), detail, rows);
  }

  /** The orders with only the rows that `kept` returns, which keeps their order. */
  narrow(
    orders: number[][],
    kept: (rows: number[]) => number[],
    reason: Reason,
    detail?: string,
  ): number[][] {
    const narrowed = [];
    for (const rows of orders) {
      const left = kept(rows);
      if (left.length > 0) narrowed.push(left);
      if (left.length === rows.length) continue;
      const example = rows.find((row, i) => row !== left[i]) ?? 0;
      this.leaveOut(reason, example, detail, rows.length - left.length);
    }
    return narrowed;
  }

  rows(used: number): RowAccount {
    const { read, leftOut } = this.#table;
    return { read, used, leftOut: [...leftOut, ...this.#ledger.leftOut] };
  }
}
