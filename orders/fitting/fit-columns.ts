import type { OrderSize } from '#solver/scenario.ts';
import { formatNumber } from '#text/numbers.ts';
import { count } from '#text/words.ts';
import { usualHours, type Fit, type FitOptions } from '../contract/types.ts';
import type { Columns } from '../guessing/guess-columns.ts';
import type { Column } from '../reading/table.ts';
import { describeArrivals } from './arrivals.ts';
import { demandFromPlaces, demandFromPopularity } from './demand.ts';
import { orderLines } from './order-lines.ts';
import { orderTimes, type OrderTimes } from './order-times.ts';

function sizeTable(orders: number[][]): OrderSize {
  const counts = new Map<number, number>();
  for (const { length } of orders) counts.set(length, (counts.get(length) ?? 0) + 1);
  const sizes = [...counts.keys()].sort((a, b) => a - b);
  return { kind: 'table', sizes, weights: sizes.map((size) => counts.get(size) ?? 0) };
}

function rateOf(
  orders: number,
  times: OrderTimes,
  hours: number,
  notes: string[],
): Pick<Fit, 'ordersPerHour' | 'arrivals'> {
  const ordersPerHour = orders / (times.days * hours);
  notes.push(
    `The rate is ${count(orders, 'order')} over ${count(times.days, 'day')} of ${count(hours, 'working hour')}.`,
  );
  if (times.arrivals.length === 0) return { ordersPerHour };

  const arrivals = describeArrivals(times);
  const busiest = `the busiest, from ${arrivals.busiestHour}:00, has ${formatNumber(arrivals.busiestOrdersPerHour)} on average`;
  notes.push(`Orders arrive in ${count(arrivals.suggestedHours, 'hour')} of the day; ${busiest}.`);
  if (arrivals.isBursty) {
    notes.push(
      'Orders come in bursts, far more than in the Poisson stream that the model assumes. Real times will be longer than calculated.',
    );
  }
  return { ordersPerHour, arrivals };
}

/** The fit, once it is known which column holds what. */
export function fitColumns(
  order: Column,
  columns: Columns,
  route: Column | undefined,
  options: FitOptions,
): Fit {
  const { item, location, date, time } = columns;
  const notes: string[] = [];
  const { orders, ...rowCounts } = orderLines(order, columns, options, notes);
  const lines = orders.reduce((sum, rows) => sum + rows.length, 0);

  const times = date && orderTimes(orders, { date, time }, options, notes);
  const rate = times && rateOf(orders.length, times, options.hoursPerDay ?? usualHours, notes);
  if (!date) notes.push('No column has dates, so there is no order rate.');

  const places = route ?? location;
  let demand = places && demandFromPlaces(orders, places, options.reverse, notes);
  if (item && options.abcClasses !== false)
    demand ??= demandFromPopularity(orders, item, options.reverse, notes);

  const used = Object.entries(columns).flatMap(([role, column]) =>
    column ? [[role, column.name] as const] : [],
  );
  return {
    summary: {
      lines,
      orders: orders.length,
      meanLines: lines / orders.length,
      ...(times && { days: times.days }),
      ...rowCounts,
    },
    orderSize: sizeTable(orders),
    ...(demand && { demand }),
    ...rate,
    columns: Object.fromEntries(used),
    notes,
  };
}
