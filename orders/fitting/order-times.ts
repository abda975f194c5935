import { count, quote } from '#text/words.ts';
import { dateOrders, parseStamp, parseTime, type Stamp } from '../cells/stamps.ts';
import { asChoices, Question } from '../contract/options.ts';
import type { DateOrder, FitOptions } from '../contract/types.ts';
import type { Column } from '../reading/table.ts';

export interface OrderTimes {
  /** Distinct dates. */
  days: number;
  /** Each order's earliest moment, in seconds since 1970. Empty without times of day. */
  arrivals: number[];
}

/** The order of day and month under which most of the column reads. */
function settleDateOrder(
  name: string,
  dates: Stamp['days'][],
  wanted: DateOrder | undefined,
): DateOrder {
  if (wanted) return wanted;
  const readings = dateOrders.map((order) => {
    const days = dates.flatMap((date) => date[order] ?? []);
    return { order, read: days.length, distinct: new Set(days).size };
  });
  const most = Math.max(...readings.map(({ read }) => read));
  const [best, ...rivals] = readings.filter(({ read }) => read === most);
  // Swapping day and month in every date leaves the number of dates as it is, and is harmless.
  const isMixed =
    dates.some((date) => date['day-first'] === undefined && date['month-first'] !== undefined) &&
    dates.some((date) => date['month-first'] === undefined && date['day-first'] !== undefined);
  if (
    best &&
    (!isMixed || most === dates.length) &&
    rivals.every(({ distinct }) => distinct === best.distinct)
  )
    return best.order;
  const cause = `The dates in ${quote(name)} do not settle whether the day or the month comes first.`;
  throw new Question('dateOrder', cause, asChoices(dateOrders));
}

export function orderTimes(
  orders: number[][],
  { date, time }: { date: Column; time: Column | undefined },
  options: FitOptions,
  notes: string[],
): OrderTimes | undefined {
  const known = new Map<string, Stamp['days']>();
  const stamps = date.texts.map((text) => parseStamp(text, known));
  const dates = [...new Set(stamps.flatMap((stamp) => stamp?.days ?? []))];
  const dateOrder = settleDateOrder(date.name, dates, options.dateOrder);
  const times = time?.texts.map((text) => parseTime(text) ?? parseStamp(text, known)?.seconds);

  const days = new Set<number>();
  const arrivals = [];
  let undated = 0;
  for (const rows of orders) {
    let [earliest, hasDate] = [Infinity, false];
    for (const row of rows) {
      const stamp = stamps[date.ids[row] ?? 0];
      const day = stamp?.days[dateOrder];
      if (day === undefined) continue;
      days.add(day);
      hasDate = true;
      const seconds = times?.[time?.ids[row] ?? 0] ?? stamp?.seconds;
      if (seconds !== undefined) earliest = Math.min(earliest, 86_400 * day + seconds);
    }
    if (!hasDate) undated++;
    if (earliest < Infinity) arrivals.push(earliest);
  }

  if (undated > orders.length / 2) {
    notes.push(
      `Most orders have no readable date in ${quote(date.name)}, so there is no order rate.`,
    );
    return undefined;
  }
  if (undated > 0)
    notes.push(
      `No date could be read for ${count(undated, 'order')}; the rate counts them on the other dates.`,
    );
  // One clock time throughout, such as midnight, only pads the dates.
  const [first = 0] = arrivals;
  const hasTimes =
    arrivals.length > orders.length / 2 &&
    arrivals.some((moment) => (moment - first) % 86_400 !== 0);
  return { days: days.size, arrivals: hasTimes ? arrivals : [] };
}
