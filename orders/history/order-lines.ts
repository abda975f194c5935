// From an order's rows to its lines: the stops that a picker makes.
import { inputLimits } from '#solver/scenario.ts';
import { count, quote } from '#text/words.ts';
import { Question, refuseFile } from '../contract/refusals.ts';
import type { FitOptions } from '../contract/types.ts';
import type { Columns } from '../guessing/evidence.ts';
import { paired, type Column } from '../reading/column.ts';
import { linesIn, type Account } from './account.ts';

/** The items, with each size or colour as one of its own. */
export function withVariants(item: Column, variants: Column[], notes: string[]): Column {
  const telling = [];
  let finest = item;
  for (const variant of variants) {
    const finer = paired(finest, variant);
    if (finer.texts.length === finest.texts.length) continue;
    finest = finer;
    telling.push(quote(variant.name));
  }
  if (telling.length > 0)
    notes.push(`Rows that differ in ${telling.join(' or ')} are different items.`);
  return finest;
}

/** Some exports give an order a row of its own, above those of its items. */
export function withoutHeadings(
  orders: number[][],
  itemColumns: Column[],
  account: Account,
): number[][] {
  const namesItem = (row: number) => itemColumns.some(({ ids }) => ids[row]);
  if (!itemColumns[0]?.ids.includes(0)) return orders;
  const blanks = linesIn(orders.map((rows) => rows.filter((row) => !namesItem(row))));
  const isHeaded = (rows: number[]) =>
    rows.length > 2 && rows.every((row, i) => namesItem(row) === i > 0);
  // With one column only, an empty item may also be a line that lacks its id.
  if (itemColumns.length === 1 && orders.filter(isHeaded).length < blanks) {
    account.notes.push(`Counted ${count(blanks, 'row')} without an item as lines.`);
    return orders;
  }
  return account.narrow(
    orders,
    (rows) => (rows.some(namesItem) ? rows.filter(namesItem) : rows),
    'noItem',
  );
}

function distinct(rows: number[], { item, location }: Columns): number[] {
  if (rows.length === 1) return rows;
  const seen = new Set<number>();
  return rows.filter((row) => {
    const line = (item?.ids[row] ?? 0) * (location?.texts.length ?? 1) + (location?.ids[row] ?? 0);
    // Rows that name neither an item nor a location cannot be known to be the same.
    return line === 0 || (!seen.has(line) && seen.add(line));
  });
}

export function withoutRepeats(orders: number[][], columns: Columns, account: Account): number[][] {
  const sameIn = columns.item
    ? 'order, item and location'
    : 'order and location. If they are different items, choose the item column';
  return account.narrow(orders, (rows) => distinct(rows, columns), 'repeat', sameIn);
}

export function withinLimit(
  orders: number[][],
  { largeOrders }: FitOptions,
  account: Account,
): number[][] {
  const fits = (rows: number[]) => rows.length <= inputLimits.lines;
  const kept = orders.filter(fits);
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
  return account.narrow(orders, (rows) => (fits(rows) ? rows : []), 'largeOrder', large);
}
