// From a table to its orders: their lines, when they came, and where the lines lie.
import { count, quote } from '#text/words.ts';
import { daySeconds } from '../cells/stamps.ts';
import type { FitOptions } from '../contract/types.ts';
import type { Columns } from '../guessing/evidence.ts';
import type { ItemDetails } from '../guessing/item-details.ts';
import type { TimeDetails } from '../guessing/time-details.ts';
import type { Column } from '../reading/column.ts';
import type { Account } from './account.ts';
import { withinLimit, withoutHeadings, withoutRepeats, withVariants } from './order-lines.ts';
import { checkRounding, orderRows, type RowColumns } from './order-rows.ts';
import { stopsOf, type Stops } from './places.ts';
import { withReusedNumbersApart } from './reused-numbers.ts';
import { withShopsApart } from './shared-numbers.ts';
import { rowTimes, tellTimes, type RowTimes } from './row-times.ts';

export interface OrderTimes extends Pick<RowTimes, 'isUtc' | 'timeZone'> {
  /** Per order, in days since 1970, or NaN. */
  days: Float64Array;
  /** Per order, in seconds since midnight, or NaN. Absent if the file has dates only. */
  clocks: Float64Array | undefined;
}

export interface OrderLog {
  /** For each order, one row of the table per line. */
  orders: number[][];
  times: OrderTimes | undefined;
  stops: Stops | undefined;
}

export interface LogColumns
  extends Columns, ItemDetails, TimeDetails, Pick<RowColumns, 'all' | 'filters'> {
  order: Column;
  route: Column | undefined;
}

/** An order arrives with its earliest row. */
function orderTimes(
  orders: number[][],
  times: RowTimes,
  { name }: Column,
  notes: string[],
): OrderTimes | undefined {
  const days = new Float64Array(orders.length).fill(NaN);
  const clocks = days.slice();
  orders.forEach((rows, i) => {
    let earliest = Infinity;
    for (const row of rows) {
      const [day, clock] = [times.dayOf(row), times.clockOf(row)];
      const moment = daySeconds * day + (Number.isNaN(clock) ? daySeconds - 0.5 : clock);
      if (moment < earliest) [earliest, days[i], clocks[i]] = [moment, day, clock];
    }
  });

  const undated = days.filter(Number.isNaN).length;
  if (undated > orders.length / 2) {
    notes.push(`Most orders have no readable date in ${quote(name)}, so there is no order rate.`);
    return undefined;
  }
  if (undated > 0)
    notes.push(
      `No date could be read for ${count(undated, 'order')}; the rate counts them on the other dates.`,
    );
  const given = clocks.filter((clock) => !Number.isNaN(clock));
  const isTimed = given.length > orders.length / 2 && tellTimes(given);
  if (!isTimed) return { days, clocks: undefined, isUtc: false };
  const untimed = orders.length - undated - given.length;
  if (untimed > 0)
    notes.push(
      `There is no time of day for ${count(untimed, 'order')}, which a replay puts at the opening.`,
    );
  const { isUtc, timeZone } = times;
  if (timeZone) notes.push(`Moved the times from UTC to ${timeZone}, with daylight saving.`);
  else if (isUtc)
    notes.push(
      `The times in ${quote(name)} are in UTC, and were not moved to local time. Choose the warehouse’s time zone.`,
    );
  return { days, clocks, isUtc, timeZone };
}

export function orderLog(columns: LogColumns, options: FitOptions, account: Account): OrderLog {
  const { location, route = location, date, variants, synonyms } = columns;
  const { notes } = account;
  if (columns.item) checkRounding(columns.item, notes);
  const item = columns.item && withVariants(columns.item, variants, notes);
  const times = date && rowTimes({ ...columns, date }, options, notes);
  const ofLines = [item, ...synonyms, location].filter((column) => column !== undefined);

  let rows = orderRows({ ...columns, ofLines }, options, account);
  rows = withShopsApart(rows, columns, times, options, notes);
  if (times) rows = withReusedNumbersApart(rows, columns, times, options, notes);
  if (item) rows = withoutHeadings(rows, ofLines, account);
  const orders = withinLimit(withoutRepeats(rows, { item, location }, account), options, account);

  const byItem = item && options.abcClasses !== false;
  return {
    orders,
    times: times && orderTimes(orders, times, date, notes),
    stops:
      (route && stopsOf(orders, route, 'location')) ??
      (byItem ? stopsOf(orders, item, 'popularity') : undefined),
  };
}
