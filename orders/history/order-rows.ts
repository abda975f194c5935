// Which rows belong to which order.
import { count, quote } from '#text/words.ts';
import { isRounded } from '../cells/cleaning.ts';
import { signOf } from '../cells/quantities.ts';
import { Question, refuseFile, refuseOption } from '../contract/refusals.ts';
import type { FitOptions } from '../contract/types.ts';
import { hasOwnTimes } from '../guessing/contents.ts';
import { testOf, type Filter } from '../guessing/filters.ts';
import { rowsPerText, type Column } from '../reading/column.ts';
import type { Account } from './account.ts';

export interface RowColumns {
  order: Column;
  quantity?: Column;
  date?: Column;
  /** Those that say what a row picks: its item, its location, and their like. */
  ofLines: Column[];
  /** All columns of the table. */
  all: Column[];
  filters: Filter[];
}

/** With more rows than this share lacking an order number, they are no stray remarks. */
const strayShare = 0.1;

/** A spreadsheet keeps 15 digits of a number, and puts zeros for the rest. */
const isCutAt15Digits = (text: string) => /^\d{15}0{2,}$/.test(text);

/** Refuses rounded ids if they have run together: they have more rows than any whole id. */
export function checkRounding(column: Column, notes: string[]): void {
  const { name, texts } = column;
  const example = texts.find(isRounded);
  if (!example) {
    if (texts.length > 2 && texts.slice(1).every(isCutAt15Digits))
      notes.push(`Check ${quote(name)}: a spreadsheet may have rounded its ids after 15 digits.`);
    return;
  }
  const rows = rowsPerText(column);
  const most = (rounded: boolean) =>
    texts.reduce(
      (top, text, id) =>
        id > 0 && isRounded(text) === rounded ? Math.max(top, rows[id] ?? 0) : top,
      1,
    );
  const finding = `${quote(name)} holds ids that a spreadsheet has rounded, such as ${quote(example)}`;
  if (most(true) > most(false))
    refuseFile(`${finding}, so different ones look alike. Export that column as text.`);
  notes.push(`${finding}. Each was taken as one id.`);
}

/** Some other column is filled just where the order's number is, as its date or its customer. */
function headsOrders(
  { order, all, ofLines }: RowColumns,
  isLine: (row: number) => boolean,
): boolean {
  const isHeadCell = ({ ids }: Column) => {
    let [numbered, filled] = [0, 0];
    for (let row = 0; row < ids.length; row++) {
      if (!order.ids[row] && ids[row] && isLine(row)) return false;
      if (order.ids[row]) [numbered, filled] = [numbered + 1, filled + (ids[row] ? 1 : 0)];
    }
    return filled >= (1 - strayShare) * numbered;
  };
  return all.some((column) => column !== order && !ofLines.includes(column) && isHeadCell(column));
}

/** Each line without a number has the very moment of the row above it. */
const sharesMoments = ({ order, date }: RowColumns, isLine: (row: number) => boolean) =>
  date !== undefined &&
  hasOwnTimes(date) &&
  date.ids.every((id, row) => order.ids[row] || !isLine(row) || id === date.ids[row - 1]);

/** The order of each row, or 0. Many exports give an order's cells on its first line only. */
function orderIds(columns: RowColumns, { blankOrders }: FitOptions, notes: string[]): Uint32Array {
  const { name, ids } = columns.order;
  const blanks = ids.reduce((sum, id) => sum + (id === 0 ? 1 : 0), 0);
  if (blanks === 0 || blankOrders === 'skip') return ids;
  const isLine = (row: number) => columns.ofLines.some((column) => column.ids[row]);
  const first = ids.findIndex(Boolean);
  const further = ids.reduce(
    (sum, id, row) => sum + (!id && row > first && isLine(row) ? 1 : 0),
    0,
  );
  let above = 0;
  if (blankOrders === 'fill') return ids.map((id) => (above = id || above));
  if (further > 0 && (headsOrders(columns, isLine) || sharesMoments(columns, isLine))) {
    notes.push(
      `Took ${count(further, 'row')} with an item and no order number as further lines of the order above.`,
    );
    return ids.map((id, row) => (id || isLine(row) ? (above = id || above) : 0));
  }
  const beforeLastOrder = blanks - (ids.length - 1 - ids.findLastIndex(Boolean));
  if (beforeLastOrder <= Math.max(1, strayShare * ids.length)) return ids;
  throw new Question('blankOrders', `${quote(name)} is empty in ${count(blanks, 'row')}.`, [
    { value: 'fill', label: 'They belong to the order above' },
    { value: 'skip', label: 'Leave them out' },
  ]);
}

/** For each order number its rows, without returns and what the filters leave out. */
export function orderRows(columns: RowColumns, options: FitOptions, account: Account): number[][] {
  const { order, quantity, filters } = columns;
  checkRounding(order, account.notes);
  const signs = quantity?.texts.map(signOf);
  const tests = filters.map((filter) => ({ why: filter.why, isOut: testOf(filter) }));
  const rowsByOrder = new Array<number[] | undefined>(order.texts.length).fill(undefined);
  let [passed, unreadable] = [0, 0];
  orderIds(columns, options, account.notes).forEach((id, row) => {
    if (id === 0) return account.leaveOut('noOrder', row);
    for (const { why, isOut } of tests) if (isOut(row)) return account.leaveOut('filter', row, why);
    passed++;
    const sign = signs ? signs[quantity?.ids[row] ?? 0] : 1;
    if (sign === undefined) unreadable++;
    if (sign !== undefined && sign <= 0) account.leaveOut('quantity', row);
    else if (rowsByOrder[id]) rowsByOrder[id].push(row);
    else rowsByOrder[id] = [row];
  });
  if (passed === 0 && filters.length > 0)
    refuseOption('leaveOut', 'Every row is left out. Keep at least one of the values.');
  const orders = rowsByOrder.filter((rows) => rows !== undefined);
  if (orders.length === 0) {
    refuseFile(
      'No row has both an order number and a quantity above 0. If picks are negative in this file, choose no quantity column.',
    );
  }
  if (unreadable > 0)
    account.notes.push(
      `Kept ${count(unreadable, 'row')} whose quantity is missing or not a number.`,
    );
  return orders;
}
