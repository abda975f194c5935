// Whether 01/02/03 has its day, its month or its year first.
import { quote } from '#text/words.ts';
import { dateOrders, parseStamp, type Readings } from '../cells/stamps.ts';
import { Question } from '../contract/refusals.ts';
import type { DateOrder, FitOptions } from '../contract/types.ts';
import type { Column } from '../reading/column.ts';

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
export function settleDateOrder(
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
