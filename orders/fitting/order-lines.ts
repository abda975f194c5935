import { inputLimits } from '#solver/scenario.ts';
import { count, quote } from '#text/words.ts';
import { signOf } from '../cells/quantities.ts';
import { Question, refuseFile } from '../contract/options.ts';
import type { FitOptions } from '../contract/types.ts';
import type { Columns } from '../guessing/guess-columns.ts';
import type { Column } from '../reading/table.ts';

/** With more rows than this share lacking an order number, they are no stray remarks. */
const strayShare = 0.1;

export interface OrderLines {
  /** For each order, one row of the table per line. */
  orders: number[][];
  droppedRows: number;
  mergedRows: number;
}

function checkIds({ name, texts }: Column): void {
  const rounded = texts.find((text) => /^\d[.,]\d+E\+\d+$/.test(text));
  if (!rounded) return;
  refuseFile(
    `${quote(name)} holds ids that a spreadsheet has rounded, such as ${quote(rounded)}, so different ones look alike. Export that column as text.`,
  );
}

/** The order of each row, or 0. Reports often print an order's number on its first line only. */
function orderIds(
  { name, ids }: Column,
  { blankOrders }: FitOptions,
  notes: string[],
): Uint32Array {
  const blanks = ids.reduce((sum, id) => sum + (id === 0 ? 1 : 0), 0);
  if (blanks === 0) return ids;
  const beforeLastOrder = blanks - (ids.length - 1 - ids.findLastIndex(Boolean));
  if (blankOrders === undefined && beforeLastOrder > Math.max(1, strayShare * ids.length)) {
    throw new Question('blankOrders', `${quote(name)} is empty in ${count(blanks, 'row')}.`, [
      { value: 'fill', label: 'They belong to the order above' },
      { value: 'skip', label: 'Leave them out' },
    ]);
  }
  if (blankOrders !== 'fill') {
    notes.push(`Left out ${count(blanks, 'row')} without an order number.`);
    return ids;
  }
  let above = 0;
  return ids.map((id) => (above = id || above));
}

function withoutRepeats(rows: number[], { item, location }: Columns): number[] {
  if (rows.length === 1) return rows;
  const seen = new Set<number>();
  return rows.filter((row) => {
    const line = (item?.ids[row] ?? 0) * (location?.texts.length ?? 1) + (location?.ids[row] ?? 0);
    // Rows that name neither an item nor a location cannot be known to be the same.
    return line === 0 || (!seen.has(line) && seen.add(line));
  });
}

function withinLimit(orders: number[][], { largeOrders }: FitOptions, notes: string[]): number[][] {
  const kept = orders.filter((rows) => rows.length <= inputLimits.lines);
  if (kept.length === orders.length) return orders;
  const large = `${count(orders.length - kept.length, 'order')} of more than ${inputLimits.lines} lines`;
  if (largeOrders !== 'skip' || kept.length === 0) {
    const cause = `The file has ${large}, which the solver does not support. Is the order column right?`;
    if (kept.length === 0) refuseFile(cause, 'too-large');
    throw new Question(
      'largeOrders',
      cause,
      [{ value: 'skip', label: 'Yes, leave them out' }],
      'too-large',
    );
  }
  notes.push(`Left out ${large}.`);
  return kept;
}

export function orderLines(
  order: Column,
  columns: Columns,
  options: FitOptions,
  notes: string[],
): OrderLines {
  const { item, quantity } = columns;
  checkIds(order);
  if (item) checkIds(item);
  const signs = quantity?.texts.map(signOf);
  const rowsByOrder: number[][] = [];
  let [keptRows, droppedRows, unreadable] = [0, 0, 0];
  orderIds(order, options, notes).forEach((id, row) => {
    if (id === 0) return;
    const sign = signs ? signs[quantity?.ids[row] ?? 0] : 1;
    if (sign === undefined) unreadable++;
    if (sign === undefined || sign > 0) {
      keptRows++;
      (rowsByOrder[id] ??= []).push(row);
    } else {
      droppedRows++;
    }
  });
  if (keptRows === 0) refuseFile('No row has both an order number and a quantity above 0.');

  const orders = rowsByOrder.filter(Boolean).map((rows) => withoutRepeats(rows, columns));
  const mergedRows = orders.reduce((left, rows) => left - rows.length, keptRows);
  if (droppedRows > 0)
    notes.push(`Dropped ${count(droppedRows, 'row')} with a quantity of 0 or less.`);
  const doubt = item
    ? 'item and location.'
    : 'and location. If they are different items, choose the item column.';
  if (mergedRows > 0)
    notes.push(
      `Merged ${count(mergedRows, 'row')} into another with the same order${item ? ',' : ''} ${doubt}`,
    );
  if (!quantity) notes.push('No column has quantities, so every row counts, returns included.');
  if (unreadable > 0)
    notes.push(`Kept ${count(unreadable, 'row')} whose quantity is missing or not a number.`);
  if (orders.length > 3 && orders.length === keptRows) {
    notes.push(
      `Every order has one line. Check that the file has a row per line, not per order, and that ${quote(order.name)} is not a row number.`,
    );
  }
  return { orders: withinLimit(orders, options, notes), droppedRows, mergedRows };
}
