import { quote } from '#text/words.ts';
import { parseTimes } from '../cells/clocks.ts';
import { dateOrders, daySeconds, parseStamp, type Readings } from '../cells/stamps.ts';
import { Question } from '../contract/refusals.ts';
import type { DateOrder, FitOptions } from '../contract/types.ts';
import { cellOf, type Column } from '../reading/column.ts';

export interface RowTimes {
  /** The row's date in days since 1970, or NaN. */
  dayOf(row: number): number;
  /** Its time of day in seconds, or NaN. */
  clockOf(row: number): number;
}

/** Days on end, read the wrong way round, lie about 30 times as far apart. */
const clearlyTighter = 8;
const fewestToCompare = 3;

const labels: Record<DateOrder, string> = {
  'day-first': 'Day first',
  'month-first': 'Month first',
  'year-first': 'Year first',
};

function summarise(order: DateOrder, dates: Readings[]) {
  const days = dates.flatMap((date) => date[order] ?? []);
  const sorted = [...new Set(days)].sort((a, b) => a - b);
  const span = (sorted.at(-1) ?? 0) - (sorted[0] ?? 0) + 1;
  return { order, read: days.length, distinct: sorted.length, span, days: days.join() };
}

/**
 * The order of day and month under which most of the column reads, and of equals the one that puts
 * the dates closest together. A fit only counts days, but a history needs the right ones.
 */
function settleDateOrder(
  { name, texts }: Column,
  dates: Readings[],
  { history }: FitOptions,
  notes: string[],
): DateOrder {
  const readings = dateOrders.map((order) => summarise(order, dates));
  const most = Math.max(...readings.map(({ read }) => read));
  const complete = readings.filter(({ read }) => read === most).sort((a, b) => a.span - b.span);
  const [best = summarise('day-first', []), ...others] = complete;
  const isMixed =
    most < dates.length &&
    dates.some((date) => date['day-first'] === undefined && date['month-first'] !== undefined) &&
    dates.some((date) => date['month-first'] === undefined && date['day-first'] !== undefined);
  const isCountOpen = others.some(({ distinct }) => distinct !== best.distinct);

  const example = texts.find((text) => parseStamp(text)) ?? '';
  const isDotted = /^\D*\d{1,2}\. ?\d{1,2}\. ?\d{2}/.test(example);
  // Hardly anybody writes a short year first, or a month first with dots.
  const rivals = others.filter(({ order, days }) => days !== best.days && order !== 'year-first');
  if (!isMixed && !isCountOpen) {
    if (rivals.length === 0) return best.order;
    if (isDotted && complete.some(({ order }) => order === 'day-first')) return 'day-first';
    const isClear = rivals.every(({ span }) => span >= clearlyTighter * best.span);
    if (!history) return best.order;
    if (isClear && best.distinct >= fewestToCompare) {
      notes.push(
        `Read dates such as ${quote(example)} ${labels[best.order].toLowerCase()}, which puts them close together.`,
      );
      return best.order;
    }
  }
  const cause = `The dates in ${quote(name)}, such as ${quote(example)}, do not settle whether the day or the month comes first.`;
  const offered = isMixed || isCountOpen ? dateOrders : complete.map(({ order }) => order);
  throw new Question(
    'dateOrder',
    cause,
    offered.map((order) => ({ value: order, label: labels[order] })),
  );
}

export function rowTimes(
  { date, time, half }: { date: Column; time?: Column; half?: Column },
  options: FitOptions,
  notes: string[],
): RowTimes {
  const known = new Map<string, Readings>();
  const ownClocks = new Float64Array(date.texts.length);
  // Millions of stamps share a few dates, so only those are kept.
  const readings = date.texts.map((text, id) => {
    const stamp = parseStamp(text, known);
    ownClocks[id] = stamp?.seconds ?? NaN;
    return stamp?.days;
  });
  const dates = [...new Set(readings)].filter((days) => days !== undefined);
  const dateOrder = options.dateOrder ?? settleDateOrder(date, dates, options, notes);
  if (/\d(Z|\s?UTC|\s?GMT|\s?\+00:?(00)?)$|^1\d{9}(\d{3})?$/.test(date.texts[1] ?? ''))
    notes.push(`The times in ${quote(date.name)} are in UTC, and were not moved to local time.`);

  const days = ownClocks.map((_, id) => readings[id]?.[dateOrder] ?? NaN);
  const clocks =
    time &&
    parseTimes(time.texts).map(
      (seconds, id) => seconds ?? parseStamp(time.texts[id] ?? '', known)?.seconds,
    );
  const clockOf = (row: number) =>
    clocks?.[time?.ids[row] ?? 0] ?? ownClocks[date.ids[row] ?? 0] ?? NaN;
  const inHalf = (row: number, word: string) =>
    word
      ? (clockOf(row) % (daySeconds / 2)) + (/p/i.test(word) ? daySeconds / 2 : 0)
      : clockOf(row);
  return {
    dayOf: (row) => days[date.ids[row] ?? 0] ?? NaN,
    clockOf: half ? (row) => inHalf(row, cellOf(half, row)) : clockOf,
  };
}

/** In seconds since 1970, or NaN. A date alone is its midnight. */
export const momentOf = (times: RowTimes, row: number): number =>
  daySeconds * times.dayOf(row) + (times.clockOf(row) || 0);
