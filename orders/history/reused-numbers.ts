// Many warehouses start their order numbers again each day.
import { count, quote } from '#text/words.ts';
import { daySeconds } from '../cells/stamps.ts';
import { Question } from '../contract/refusals.ts';
import type { FitOptions } from '../contract/types.ts';
import type { Columns } from '../guessing/evidence.ts';
import { nameScore, tierScore } from '../names/name-score.ts';
import { cellOf, type Column } from '../reading/column.ts';
import { naturalKey } from './places.ts';
import { momentOf, type RowTimes } from './row-times.ts';

/** Rows of one number that lie further apart are of different days, also in a night shift. */
const longestGap = 6 * 3600;
const fewestReused = 3;
/** Below this share of orders, lines that were added later are no sign of anything. */
const usualShare = 0.1;

const areApart = (first: number, second: number) =>
  Math.abs(first - second) > longestGap &&
  Math.floor(first / daySeconds) !== Math.floor(second / daySeconds);

/** The lines of one order may well be picked or shipped at several times, but it is placed at one. */
export const mayBeOrderDate = ({ givenName }: Column): boolean =>
  !givenName || nameScore('date', givenName) >= tierScore('date', 'time');

/** An order's rows, cut wherever much time passes. A row without a date goes with the one above. */
function visitsOf(rows: number[], times: RowTimes): number[][] {
  if (rows.length === 1) return [rows];
  let above = NaN;
  const moments = rows.map((row) => (above = momentOf(times, row) || above));
  if (moments.every((moment) => !areApart(moment, above))) return [rows];

  const visits: number[][] = [];
  let latest = -Infinity;
  const dated = rows.map((row, i) => ({ row, moment: moments[i] || above }));
  for (const { row, moment } of dated.sort((a, b) => a.moment - b.moment)) {
    if (areApart(latest, moment)) visits.push([]);
    visits.at(-1)?.push(row);
    latest = moment;
  }
  return visits;
}

/** Most days' numbers start from the same one. */
function startAgain(visits: number[][], order: Column, times: RowTimes): boolean {
  const lowest = new Map<number, string>();
  for (const [row = 0] of visits) {
    const [day, key] = [times.dayOf(row), naturalKey(cellOf(order, row))];
    if (key && !(key >= (lowest.get(day) ?? '\uffff'))) lowest.set(day, key);
  }
  const starts = [...lowest.values()].sort();
  return starts.length > 1 && starts[0] === starts[Math.floor(0.6 * starts.length)];
}

/** Splits the rows of a number that stands for another order on each day. */
export function withReusedNumbersApart(
  orders: number[][],
  { order, date }: Columns,
  times: RowTimes,
  { orderNumbers, history }: FitOptions,
  notes: string[],
): number[][] {
  if (orderNumbers === 'unique' || !order || !date) return orders;
  const reused = orders.filter((rows) => visitsOf(rows, times).length > 1).length;
  const isCommon = reused >= fewestReused && reused > orders.length / 2;
  if (!orderNumbers && reused <= usualShare * orders.length) return orders;

  const apart = orders.flatMap((rows) => visitsOf(rows, times)).sort(([a = 0], [b = 0]) => a - b);
  const isOrderDate = mayBeOrderDate(date);
  const isDaily = isOrderDate && reused >= fewestReused && startAgain(apart, order, times);
  if (orderNumbers || isDaily) {
    notes.push(
      `The numbers in ${quote(order.name)} are used again on other days. Such a number counts as one order for each day.`,
    );
    return apart;
  }
  const finding = `${count(reused, 'number')} of ${quote(order.name)} ${reused === 1 ? 'has' : 'have'} rows on several days`;
  const isSurelyOrderDate = nameScore('date', date.givenName) >= tierScore('date', 'someOrderDate');
  if (isCommon && (isSurelyOrderDate || (isOrderDate && history))) {
    throw new Question('orderNumbers', `${finding}.`, [
      { value: 'reused', label: 'They are different orders' },
      { value: 'unique', label: 'Each is one order' },
    ]);
  }
  notes.push(`${finding}. Each counts as one order, on its first day.`);
  return orders;
}
