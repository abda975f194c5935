// Which rows belong to which order.
import { count, quote } from '#text/words.ts';
import { isRounded } from '../cells/cleaning.ts';
import { signOf } from '../cells/quantities.ts';
import { Question, refuseFile } from '../contract/refusals.ts';
import type { FitOptions } from '../contract/types.ts';
import type { Column } from '../reading/column.ts';

/** With more rows than this share lacking an order number, they are no stray remarks. */
const strayShare = 0.1;

/** A spreadsheet keeps 15 digits of a number, and puts zeros for the rest. */
const isCutAt15Digits = (text: string) => /^\d{15}0{2,}$/.test(text);

/** Refuses rounded ids if they have run together: they have more rows than any whole id. */
export function checkRounding({ name, texts, ids }: Column, notes: string[]): void {
  const example = texts.find(isRounded);
  if (!example) {
    if (texts.length > 2 && texts.slice(1).every(isCutAt15Digits))
      notes.push(`Check ${quote(name)}: a spreadsheet may have rounded its ids after 15 digits.`);
    return;
  }
  const rows = new Uint32Array(texts.length);
  for (const id of ids) rows[id] = (rows[id] ?? 0) + 1;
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

/** For each order number its rows, without those of returns. */
export function orderRows(
  order: Column,
  quantity: Column | undefined,
  options: FitOptions,
  notes: string[],
): { orders: number[][]; droppedRows: number } {
  checkRounding(order, notes);
  const signs = quantity?.texts.map(signOf);
  const rowsByOrder = new Array<number[] | undefined>(order.texts.length).fill(undefined);
  let [droppedRows, unreadable] = [0, 0];
  orderIds(order, options, notes).forEach((id, row) => {
    if (id === 0) return;
    const sign = signs ? signs[quantity?.ids[row] ?? 0] : 1;
    if (sign === undefined) unreadable++;
    if (sign !== undefined && sign <= 0) droppedRows++;
    else if (rowsByOrder[id]) rowsByOrder[id].push(row);
    else rowsByOrder[id] = [row];
  });
  const orders = rowsByOrder.filter((rows) => rows !== undefined);
  if (orders.length === 0) {
    refuseFile(
      'No row has both an order number and a quantity above 0. If picks are negative in this file, choose no quantity column.',
    );
  }
  if (droppedRows > 0)
    notes.push(`Dropped ${count(droppedRows, 'row')} with a quantity of 0 or less.`);
  if (unreadable > 0)
    notes.push(`Kept ${count(unreadable, 'row')} whose quantity is missing or not a number.`);
  return { orders, droppedRows };
}
