import type { OrderSize } from '#solver/scenario.ts';
import type { Fit, FitOptions, Reason } from '../contract/types.ts';
import { linesIn, type Account } from '../history/account.ts';
import type { OrderLog } from '../history/order-log.ts';
import { demandOf } from './demand.ts';
import { rateOf } from './rate.ts';
import { historyFit } from './history-fit.ts';
import { togetherOf } from './together.ts';
import { calendarOf } from './working-days.ts';

function sizeTable(orders: number[][]): OrderSize {
  const counts = new Map<number, number>();
  for (const { length } of orders) counts.set(length, (counts.get(length) ?? 0) + 1);
  const sizes = [...counts.keys()].sort((a, b) => a - b);
  return { kind: 'table', sizes, weights: sizes.map((size) => counts.get(size) ?? 0) };
}

/** The numbers that describe the orders. */
export function fitLog(
  log: OrderLog,
  options: FitOptions,
  account: Account,
): Omit<Fit, 'columns' | 'notes'> {
  const { orders, times, stops } = log;
  const { notes } = account;
  const { reverse = false } = options;
  const lines = linesIn(orders);
  const rows = account.rows(lines);
  const rowsFor = (wanted: Reason) =>
    rows.leftOut.find(({ reason }) => reason === wanted)?.rows ?? 0;
  const calendar = times && calendarOf(times);
  return {
    summary: {
      lines,
      orders: orders.length,
      meanLines: lines / orders.length,
      ...(calendar && { days: calendar.worked.length }),
      droppedRows: rowsFor('quantity'),
      mergedRows: rowsFor('repeat'),
    },
    rows,
    orderSize: sizeTable(orders),
    ...(calendar && rateOf(times, calendar, options, notes)),
    ...(times?.isUtc && { isUtc: true }),
    ...(times?.timeZone && { timeZone: times.timeZone }),
    ...(stops && { demand: demandOf(stops, reverse, notes) }),
    ...(stops?.by === 'location' && { together: togetherOf(orders, stops) }),
    ...(options.history && historyFit(log, calendar, reverse, notes)),
  };
}
